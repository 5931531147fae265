// The curtain between scenes, its loading screen, and what to do when loading fails.
import type { VNode } from 'preact';
import { useShell } from '../services.ts';
import type { CommonServices } from '../../panels/services.ts';
import { confirmPanel } from '../../widgets/confirm.tsx';
import type { Panel } from '../../panels/panel.ts';
import { TITLE, type Flow } from '../flow.ts';
import { Button } from '../../widgets/controls.tsx';
import type { Director } from '../director.ts';
import type { Host } from '../../host/host.ts';
import type { Scene } from '../scene.ts';

export interface LoadingProps {
  director: Director;
  scenes: Readonly<Record<string, Scene>>;
  /** For a scene with no label. */
  title: string;
}

export function Loading({ director, scenes, title }: LoadingProps): VNode | null {
  const { text } = useShell();
  const visit = director.visit.value;
  if (!director.busy || director.phase.value === 'leaving' || !visit || visit.again) return null;
  const percent = Math.round(director.progress.value * 100);
  return (
    <div class="cb-loading">
      <b>{text(scenes[visit.name]?.label ?? title)}</b>
      <div
        role="progressbar"
        aria-label={text('loading.title')}
        aria-valuenow={percent}
        style={{ '--fill': `${percent}%` }}
      />
      <span>{text('loading.title')}</span>
    </div>
  );
}

export function loadFailedPanel({
  director,
  flow,
  host,
}: {
  director: Director;
  flow: Flow;
  host: Host;
}): Panel {
  return {
    title: 'loading.failed',
    dismissible: false,
    create({ text }) {
      const visit = director.visit.peek();
      return (
        <>
          <p class="cb-detail" data-fault>
            {director.failure.peek()}
          </p>
          <div class="cb-actions">
            <Button
              firstFocus
              onPress={() => {
                if (visit) director.enter(visit);
              }}
            >
              {text('menu.retry')}
            </Button>
            {visit?.name !== TITLE && <Button onPress={() => flow.toTitle()}>{text('menu.title')}</Button>}
            {visit?.name === TITLE && (
              <Button onPress={() => flow.toTitle({ plain: true })}>{text('fault.carryOn')}</Button>
            )}
            {visit?.name === TITLE && host.desktop && (
              <Button onPress={() => void host.request('quit')}>{text('menu.quit')}</Button>
            )}
          </div>
        </>
      );
    },
  };
}

/** Real seconds without progress before the player is told. */
const STALL_SECONDS = 15;

const stalledPanel = confirmPanel({
  title: 'loading.slow',
  message: 'loading.slowQuestion',
  accept: 'loading.giveUp',
  cancel: 'loading.wait',
});

/** A slow load is never cut short, but one that gets nowhere says so, and can be given up. */
export function watchLoading({ director, root }: { director: Director; root: CommonServices }): void {
  let stalledSeconds = 0;
  const moved = (): void => {
    stalledSeconds = 0;
    root.panels.close(stalledPanel);
  };
  for (const each of [director.progress, director.phase]) root.scope.add(each.subscribe(moved));
  const ask = async (): Promise<void> => {
    const stage =
      director.phase.peek() === 'settingUp'
        ? 'its setup has not finished'
        : 'one of its files has not arrived or decoded';
    const cause = `The scene "${director.visit.peek()?.name}" made no progress for ${STALL_SECONDS} s: ${stage}.`;
    console.warn(cause);
    if (await root.panels.open(stalledPanel)) director.abandon(cause);
    stalledSeconds = 0;
  };
  const tick = (): void => {
    if (['loading', 'settingUp'].includes(director.phase.peek()) && ++stalledSeconds === STALL_SECONDS)
      void ask();
  };
  root.timers.every(1, tick, { time: 'real' });
}
