// When something goes wrong: an exception in game code, or a lost WebGL context.
import { causeOf } from '../core/messages.ts';
import type { Release } from '../core/scope.ts';
import type { Panel } from '../panels/panel.ts';
import type { Stage } from '../scenes/stage.ts';
import type { Menus } from './menus.ts';
import type { Parts } from './parts.ts';
import { Button } from './widgets/controls.tsx';

/** Real seconds to wait for a lost context before starting the page again. */
const CONTEXT_SECONDS = 8;

/** Returns the function to call with an exception from game code. */
export function wireFaults(parts: Parts, stage: Stage, menus: Menus): (error: unknown) => void {
  const { root, host, clock } = parts;
  const { scope, panels, timers } = root;

  let open = false;
  const fail = (error: unknown): void => {
    if (open) return;
    open = true;
    console.error(error);
    void panels.open(faultPanel(parts, causeOf(error))).then(() => (open = false));
  };
  // Errors without an object are the browser's own remarks, such as ResizeObserver's.
  scope.listen(window, 'error', (event) => event.error && (event.preventDefault(), fail(event.error)));
  scope.listen(window, 'unhandledrejection', (event) => (event.preventDefault(), fail(event.reason)));

  let recover: Release | undefined;
  scope.listen(stage.canvas, 'webglcontextlost', () => {
    menus.pause();
    const waiting = scope.child();
    waiting.add(clock.hold());
    const giveUp = (): void => void host.request('restart', 'The WebGL context did not come back.');
    const timer = timers.after(CONTEXT_SECONDS, giveUp, { time: 'real' });
    waiting.add(() => timer.cancel());
    recover = () => waiting.end();
    root.toast(root.text('fault.graphicsLost'));
  });
  scope.listen(stage.canvas, 'webglcontextrestored', () => {
    stage.warmUp();
    recover?.();
  });
  return fail;
}

function faultPanel({ host, flow, replays }: Parts, cause: string): Panel {
  return {
    title: 'fault.title',
    holdsClock: true,
    dismissible: false,
    create: ({ text, close }) => (
      <>
        <p class="cb-detail">{cause.slice(0, 400)}</p>
        <div class="cb-menu">
          {flow.level && !replays.watching.value && (
            <Button onPress={() => flow.restartLevel()}>{text('pause.restart')}</Button>
          )}
          <Button onPress={close}>{text('fault.carryOn')}</Button>
          {host.desktop && <Button onPress={() => void host.request('log:open')}>{text('fault.log')}</Button>}
          {host.desktop && <Button onPress={() => void host.request('quit')}>{text('menu.quit')}</Button>}
        </div>
      </>
    ),
  };
}
