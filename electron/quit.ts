// Every way of quitting passes through here, so that pending changes are written first.
import { app, powerMonitor, type BrowserWindow } from 'electron';

/**
 * Milliseconds. A `page` that says nothing is taken to hang. A `busyPage` has said that it is storing something large.
 * A stuck `disk` is not waited for any longer either.
 */
const TIMEOUT = { page: 1500, busyPage: 30_000, disk: 3500 };

export interface ShutdownParts {
  closeDialog(): void;
  rememberBounds(): void;
  /** Resolves when the page has sent all that it has. See `handOver` in the shell. */
  askPage(onBusy: () => void): Promise<void>;
  flushFiles(): Promise<unknown>;
  sendToSteam(): void;
}

async function shutDown(parts: ShutdownParts, exit: () => void): Promise<void> {
  parts.closeDialog();
  parts.rememberBounds();
  // What is here already is not kept waiting for the page.
  void parts.flushFiles();
  await new Promise<void>((resolve) => {
    const silence = setTimeout(resolve, TIMEOUT.page);
    setTimeout(resolve, TIMEOUT.busyPage);
    void parts.askPage(() => clearTimeout(silence)).then(resolve);
  });
  setTimeout(exit, TIMEOUT.disk);
  parts.sendToSteam();
  await parts.flushFiles();
}

export function guardQuit(window: BrowserWindow, parts: ShutdownParts): void {
  let leaving = false;
  const quitInstead = (event?: { preventDefault(): void }): void => {
    event?.preventDefault();
    app.quit();
  };
  app.on('before-quit', (event) => {
    event.preventDefault();
    if (leaving) return;
    leaving = true;
    // `exit` asks the page nothing, so a hung page cannot stand in the way.
    const exit = (): void => app.exit(0);
    void shutDown(parts, exit).finally(exit);
  });
  // On macOS too: Steam Cloud uploads only once the game has ended.
  window.on('close', quitInstead);
  // Refusing this one would stop Windows from shutting down.
  window.on('query-session-end', () => app.quit());
  powerMonitor.on('shutdown', quitInstead);
  // The `cabinet` command that started the game has been stopped. On Windows a signal from it would be a kill.
  process.on('disconnect', () => app.quit());
  for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP']) process.on(signal, () => app.quit());
}
