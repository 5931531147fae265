// Closes a page as a browser would close its tab, but while it can still finish what it stores then.
import { real, replaceMethod, swallow } from './patch.ts';

/** Within the time for which the main process waits at quit. */
const LONGEST_WAIT_MILLISECONDS = 1000;

export function controlClosing(): () => Promise<void> {
  const inFlight = new Set<Promise<unknown>>();
  const track = (target: EventTarget, ends: string[]): void => {
    const ended = new Promise((resolve) => ends.forEach((type) => target.addEventListener(type, resolve)));
    inFlight.add(ended);
    void ended.then(() => inFlight.delete(ended));
  };
  const open = replaceMethod(IDBFactory.prototype, 'open', (factory, ...args): IDBOpenDBRequest => {
    const request = open.apply(factory, args);
    track(request, ['success', 'error']);
    return request;
  });
  const begin = replaceMethod(IDBDatabase.prototype, 'transaction', (database, ...args): IDBTransaction => {
    const transaction = begin.apply(database, args);
    track(transaction, ['complete', 'abort']);
    return transaction;
  });

  let closed = false;
  // Removing the frame would send them a second time.
  for (const type of ['pagehide', 'visibilitychange', 'unload'])
    addEventListener(type, (event) => closed && event.isTrusted && swallow(event), true);

  const wait = (milliseconds: number): Promise<unknown> =>
    new Promise((resolve) => real.setTimeout(resolve, milliseconds));
  const settle = async (): Promise<void> => {
    // One write often begins as another ends.
    do await Promise.all(inFlight).then(() => wait(0));
    while (inFlight.size > 0);
  };
  return async () => {
    closed = true;
    dispatchEvent(new Event('beforeunload', { cancelable: true }));
    dispatchEvent(new PageTransitionEvent('pagehide'));
    Object.defineProperties(document, { hidden: { value: true }, visibilityState: { value: 'hidden' } });
    document.dispatchEvent(new Event('visibilitychange', { bubbles: true }));
    dispatchEvent(new Event('unload'));
    await Promise.race([settle(), wait(LONGEST_WAIT_MILLISECONDS)]);
  };
}
