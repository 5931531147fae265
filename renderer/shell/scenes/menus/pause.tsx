// The pause screen of a level.
import type { Host } from '../../host/host.ts';
import { ExtraItems } from '../../menus/extra-items.tsx';
import { PauseMenu, pausePanel } from '../../menus/pause.tsx';
import type { Panel } from '../../panels/panel.ts';
import { confirmPanel } from '../../widgets/confirm.tsx';
import { Button } from '../../widgets/controls.tsx';
import { useShell } from '../services.ts';
import type { Director } from '../director.ts';
import type { ShellOptions } from '../options.ts';
import type { VolumeDeps } from '../../menus/options/volume-slider.tsx';

export interface PauseDeps {
  volume: VolumeDeps;
  host: Host;
  director: Director;
  options: Pick<ShellOptions, 'menus' | 'saveSlots' | 'achievements'>;
  levels: readonly string[];
}

const quitRun = confirmPanel({ title: 'quit.title', message: 'quit.run', accept: 'menu.quit' });
const restartLevel = confirmPanel({
  title: 'pause.restartTitle',
  message: 'pause.restartQuestion',
  accept: 'restart.accept',
});

export function levelPausePanel(
  deps: PauseDeps,
  menus: Record<'options' | 'saves' | 'saveGame' | 'achievements', Panel>,
): Panel {
  return pausePanel(() => {
    const { text, panels, run } = useShell();
    const { watching } = deps.director;
    const hasSlots = !watching && Boolean(deps.options.saveSlots);
    const quit = async (): Promise<void> => {
      if (watching || (await panels.open(quitRun))) run.quit();
    };
    const restart = async (): Promise<void> => {
      if (await panels.open(restartLevel)) run.restartLevel();
    };
    return (
      <PauseMenu deps={deps.volume} buses={['music', 'effects']}>
        {!watching && deps.levels.length > 0 && (
          <Button onPress={() => void restart()}>{text('pause.restart')}</Button>
        )}
        {hasSlots && (
          <Button onPress={() => void panels.switchTo(menus.saveGame)}>{text('saveGame.title')}</Button>
        )}
        {hasSlots && <Button onPress={() => void panels.switchTo(menus.saves)}>{text('saves.title')}</Button>}
        <ExtraItems items={deps.options.menus?.pauseItems} />
        <Button onPress={() => void panels.switchTo(menus.options)}>{text('menu.options')}</Button>
        {deps.options.achievements && (
          <Button onPress={() => void panels.switchTo(menus.achievements)}>
            {text('achievements.title')}
          </Button>
        )}
        {!watching && <Button onPress={run.saveAndQuit}>{text('pause.saveAndQuit')}</Button>}
        {deps.host.desktop && (
          <Button onPress={() => void deps.host.request('quit')}>{text('pause.exit')}</Button>
        )}
        <Button onPress={() => void quit()}>{text('menu.quit')}</Button>
      </PauseMenu>
    );
  });
}
