import { Canvas } from '@react-three/fiber';
import { useState, useSyncExternalStore } from 'react';
import { createRoot } from 'react-dom/client';
import { newGame } from './rules.ts';
import { shell } from './shell.ts';
import { World } from './world.tsx';

const saved = await shell.saves.load('Best');
const onPrompts = (listener: () => void) => shell.events.on('prompts', listener);

function App() {
  const [{ game, best }, setState] = useState({ game: newGame(), best: saved?.best ?? 0 });
  const jumpControl = useSyncExternalStore(onPrompts, () => shell.promptText('jump'));

  const onChange = (event: string) => {
    const gems = game.taken.size;
    if (gems > best) void shell.saves.save('Best', { best: gems });
    setState({ game: event === 'fall' ? newGame() : game, best: Math.max(best, gems) });
  };

  return (
    <>
      <Canvas camera={{ fov: 55 }}>
        <World game={game} onChange={onChange} />
      </Canvas>
      <header>
        <span>Gems {game.taken.size}</span>
        <span>Best {best}</span>
      </header>
      {!game.started && <footer>Press {jumpControl} to start and to jump</footer>}
    </>
  );
}

createRoot(document.querySelector('#game') as Element).render(<App />);
