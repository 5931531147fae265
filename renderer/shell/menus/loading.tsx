// The curtain between scenes, its loading screen, and what to do when loading fails.
import type { VNode } from 'preact';
import { useShell } from '../panels/mount.ts';
import type { Panel } from '../panels/panel.ts';
import { TITLE } from '../scenes/flow.ts';
import type { Parts } from './parts.ts';
import { Button } from './widgets/controls.tsx';

export function Loading({ parts: { director, scenes, options } }: { parts: Parts }): VNode | null {
  const { text } = useShell();
  const visit = director.visit.value;
  if (!director.busy || director.status.value === 'leaving' || !visit || visit.again) return null;
  const percent = Math.round(director.progress.value * 100);
  return (
    <div class="cb-loading">
      <b>{text(scenes[visit.name]?.label ?? options.title)}</b>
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

export function loadFailedPanel({ director, flow, host }: Parts): Panel {
  return {
    title: 'loading.failed',
    dismissible: false,
    create({ text }) {
      const visit = director.visit.peek();
      return (
        <>
          <p class="cb-detail">{director.failure.peek()}</p>
          <div class="cb-actions">
            <Button firstFocus onPress={() => visit && director.enter(visit)}>
              {text('menu.retry')}
            </Button>
            {visit?.name !== TITLE && <Button onPress={() => flow.go(TITLE)}>{text('menu.title')}</Button>}
            {visit?.name === TITLE && host.desktop && (
              <Button onPress={() => void host.request('quit')}>{text('menu.quit')}</Button>
            )}
          </div>
        </>
      );
    },
  };
}
