// Every way of quitting passes through here, so that pending changes are written first.
import { setTimeout as sleep } from 'node:timers/promises';
import { app, powerMonitor, type BrowserWindow } from 'electron';

/** Milliseconds. A hung page is not waited for any longer than the first, nor a stuck disk than the second. */
const TIMEOUT = { page: 1500, quit: 5000 };

export interface ShutdownParts {
  closeDialog(): void;
  rememberBounds(): void;
  /** Resolves when the page has sent all that it has. See `handOver` in the shell. */
  askPage(): Promise<void>;
  flushFiles(): Promise<unknown>;
  sendToSteam(): void;
}

async function shutDown(parts: ShutdownParts): Promise<void> {
  parts.closeDialog();
  parts.rememberBounds();
  // What is here already is not kept waiting for the page.
  await Promise.all([Promise.race([parts.askPage(), sleep(TIMEOUT.page)]), parts.flushFiles()]);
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
    setTimeout(exit, TIMEOUT.quit);
    void shutDown(parts).finally(exit);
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
