// Brings the page back after a crash, unless that keeps happening. When it hangs, the player chooses.
import { app, dialog, type BrowserWindow } from 'electron';
import type { Dialogs } from './dialogs.ts';
import { log } from './log.ts';

const CRASH_LIMIT = { most: 3, withinMilliseconds: 120_000 };
/** Counted in pings, not by the time of day, so that a laptop's sleep is no hang. */
const HANG = { pingMilliseconds: 1000, pings: 15 };

export interface RecoveryDeps {
  window: BrowserWindow;
  dialogs: Dialogs;
  /** Loads the page afresh. */
  reload(): void;
  /** Has the page pause, as soon as it answers again. */
  pause(): void;
}

/** Returns a function that kills the renderer, so that the page is reloaded. */
export function guardRenderer({ window, dialogs, reload, pause }: RecoveryDeps): (reason: string) => void {
  const contents = window.webContents;
  let crashTimes: number[] = [];
  let unanswered = 0;
  let state: 'watching' | 'asking' | 'restarting' | 'givenUp' = 'watching';

  contents.on('render-process-gone', (_event, { reason }) => {
    void log(`The renderer ended: ${reason}.`);
    dialogs.cancel();
    unanswered = 0;
    // A restart that the player chose is no crash.
    if (state !== 'restarting') crashTimes.push(Date.now());
    crashTimes = crashTimes.filter((time) => Date.now() - time < CRASH_LIMIT.withinMilliseconds);
    state = crashTimes.length > CRASH_LIMIT.most ? 'givenUp' : 'watching';
    // Navigating from inside this event would take the main process down too.
    if (state === 'watching') return void setImmediate(reload);
    const detail = `Your progress is saved. Updating the graphics driver may help. The log is in ${app.getPath('userData')}.`;
    const message = `${app.name} keeps stopping, and has to close.`;
    void log(message);
    void dialog
      .showMessageBox(window, { type: 'error', title: app.name, message, detail })
      .finally(() => app.quit());
  });

  const abandon = (reason: string): void => {
    void log(reason);
    contents.forcefullyCrashRenderer();
  };
  const askToRestart = async (): Promise<void> => {
    state = 'asking';
    pause();
    const restarts = (await dialogs.ask({ kind: 'hung' })) !== null;
    unanswered = 0;
    if (state === 'asking') state = restarts ? 'restarting' : 'watching';
    if (restarts) abandon('The renderer stopped answering, and the player restarted it.');
  };
  const answered = (): void => {
    unanswered = 0;
    if (state === 'asking') dialogs.cancel();
  };
  // Electron's own `unresponsive` needs keyboard or mouse input to notice, which a pad player never gives.
  setInterval(() => {
    // A page that waits for the answer to its own question is not hung.
    if (state !== 'watching' || contents.isDestroyed() || contents.isDevToolsOpened() || dialogs.isOpen)
      return;
    if (++unanswered > HANG.pings) void askToRestart();
    contents.mainFrame.executeJavaScript('0').then(answered, () => {});
  }, HANG.pingMilliseconds);
  return abandon;
}
