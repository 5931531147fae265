// The pause screen.
import type { VNode } from 'preact';
import { useShell } from '../panels/mount.ts';
import type { Panel } from '../panels/panel.ts';
import { TITLE } from '../scenes/flow.ts';
import { ExtraItems } from './extra-items.tsx';
import { VolumeSlider } from './options/volume-slider.tsx';
import type { Parts } from './parts.ts';
import { confirmPanel } from './widgets/confirm.tsx';
import { Button } from './widgets/controls.tsx';

const quitRun = confirmPanel({ title: 'quit.title', message: 'quit.run', accept: 'menu.quit' });

export function pausePanel(parts: Parts, options: Panel): Panel {
  return { title: 'pause.title', holdsClock: true, create: () => <Pause parts={parts} options={options} /> };
}

function Pause({ parts, options }: { parts: Parts; options: Panel }): VNode {
  const { text, panels, run, scenes } = useShell();
  const quit = async (): Promise<void> => {
    if (await panels.open(quitRun)) scenes.go(TITLE);
  };
  return (
    <>
      <div class="cb-menu">
        <Button firstFocus back onPress={panels.back}>
          {text('pause.resume')}
        </Button>
        {!parts.replays.watching.value && (
          <Button onPress={() => run.restartLevel()}>{text('pause.restart')}</Button>
        )}
        <ExtraItems items={parts.options.menus?.pauseItems} />
        <Button onPress={() => void panels.switchTo(options)}>{text('menu.options')}</Button>
        <Button onPress={() => void quit()}>{text('menu.quit')}</Button>
      </div>
      <div class="cb-group">
        <VolumeSlider parts={parts} bus="music" />
        <VolumeSlider parts={parts} bus="effects" />
      </div>
    </>
  );
}
