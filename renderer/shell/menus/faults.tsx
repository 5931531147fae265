// When something goes wrong: an exception in game code, a lost WebGL context, or a game that cannot start.
import { render } from 'preact';
import { causeOf } from '../core/messages.ts';
import type { Release } from '../core/scope.ts';
import type { Host } from '../host/host.ts';
import type { Panel } from '../panels/panel.ts';
import type { Stage } from '../scenes/stage.ts';
import type { Text } from '../text/translator.ts';
import type { Menus } from './menus.ts';
import type { Page } from './page.ts';
import type { Parts } from './parts.ts';
import { Button } from './widgets/controls.tsx';

/** Real seconds to wait for a lost context before starting the page again. */
const CONTEXT_SECONDS = 8;

/** Sends the console's errors to the log as well. */
export function logErrors(host: Host): void {
  const print = console.error;
  console.error = (...values: unknown[]): void => {
    print(...values);
    const text = values.map((value) => (value instanceof Error && value.stack) || String(value)).join(' ');
    host.request('log:write', text.slice(0, 8000)).catch(() => {});
  };
}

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

/** Needs none of the shell's parts, since one of them is what failed. */
export function showFatal(page: Page, host: Host, text: Text, message: string, detail: string): void {
  const quit = (): void => void host.request('quit');
  render(
    <div class="cb-layer">
      <div class="cb-panel" role="alertdialog" aria-label={text('fault.cannotStart')}>
        <h2 class="cb-heading">{text('fault.cannotStart')}</h2>
        <div class="cb-body">
          <p>{text(message)}</p>
          <p class="cb-detail">{detail}</p>
          {host.desktop && <Button onPress={quit}>{text('menu.quit')}</Button>}
        </div>
      </div>
    </div>,
    page.panels,
  );
  page.panels.querySelector('button')?.focus();
  if (host.desktop)
    setInterval(() => navigator.getGamepads().some((pad) => pad?.buttons[0]?.pressed) && quit(), 50);
}
