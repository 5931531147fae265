// How fast Starwake's rules replay, with the gun firing and a stick that moves on every step: the worst case for size.
import { createTestGame } from '../../../renderer/shell/testing/index.ts';
import { endlessStarwake } from '../endless.ts';
import { interleave, sleep } from './interleave.ts';

export async function replays() {
  const options = endlessStarwake(10);
  const game = await createTestGame(options);
  game.act('fire', true);
  await game.advance(600, () =>
    game.act('move', { x: Math.sin(game.run.time * 3), y: Math.cos(game.run.time * 1.3) }),
  );
  const resume = game.recording();
  const seconds = async () => {
    await sleep(0);
    const start = performance.now();
    await createTestGame(options, { resume });
    return (performance.now() - start) / 1000;
  };
  return { ...(await interleave({ seconds }, 15, 1)), megabytes: resume.length / 1e6 };
}
