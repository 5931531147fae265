// Tells the player of an exception, and offers ways to recover.
import { causeOf } from '../core/messages.ts';
import type { Host } from '../host/host.ts';
import type { Panel } from '../panels/panel.ts';
import type { CommonServices } from '../panels/services.ts';
import { Button } from '../widgets/controls.tsx';
import { ExtraItems } from './extra-items.tsx';
import { ReportButton, type SaveReport } from './report.tsx';

export interface FaultDeps {
  root: CommonServices;
  host: Host;
  saveReport: SaveReport;
  /** The choices besides carrying on and quitting, each with a string key for its label. */
  waysOn?(): { label: string; press(): void }[];
  /** Resolves when a panel that is opened will stay open. Nothing is needed where that is always so. */
  ready?(): Promise<void> | undefined;
}

/** Returns the function to call with an exception that was caught. */
export function catchFaults(deps: FaultDeps): (error: unknown) => void {
  const { scope, panels } = deps.root;
  let shown: Panel | undefined;
  let waiting = false;
  const show = async (panel: Panel): Promise<void> => {
    waiting = true;
    for (let wait = deps.ready?.(); wait; wait = deps.ready?.()) await wait;
    waiting = false;
    shown = panel;
    await panels.open(panel);
  };
  const fail = (error: unknown): void => {
    // One fault often brings others, every frame.
    if (waiting || (shown && panels.stack.includes(shown))) return;
    console.error(error instanceof Error ? error : new Error(String(error)));
    void show(faultPanel(deps, causeOf(error)));
  };
  scope.listen(window, 'error', (event) => {
    // Errors without an object are the browser's own remarks, such as ResizeObserver's.
    if (!event.error) return;
    event.preventDefault();
    fail(event.error);
  });
  scope.listen(window, 'unhandledrejection', (event) => {
    event.preventDefault();
    fail(event.reason);
  });
  return fail;
}

function faultPanel({ host, saveReport, waysOn }: FaultDeps, cause: string): Panel {
  return {
    title: 'fault.title',
    holdsClock: true,
    dismissible: false,
    create({ text, close }) {
      return (
        <>
          <p class="cb-detail" data-fault>
            {cause.slice(0, 400)}
          </p>
          <div class="cb-menu">
            <ExtraItems items={waysOn?.()} />
            <Button onPress={close}>{text('fault.carryOn')}</Button>
            <ReportButton save={saveReport} />
            {host.desktop && (
              <Button onPress={() => void host.request('log:open')}>{text('fault.log')}</Button>
            )}
            {host.desktop && <Button onPress={() => void host.request('quit')}>{text('menu.quit')}</Button>}
          </div>
        </>
      );
    },
  };
}
