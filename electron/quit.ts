// Every way of quitting passes through here, so that pending changes are written first.
import { app, powerMonitor, type BrowserWindow } from 'electron';

/** Milliseconds before a stuck disk is given up on. */
const QUIT_TIMEOUT = 5000;

export function guardQuit(window: BrowserWindow, finish: () => Promise<unknown>): void {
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
    setTimeout(exit, QUIT_TIMEOUT);
    // After the other listeners, which may have a last change to make.
    setImmediate(() => void finish().finally(exit));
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
