// For `cabinet package` and `cabinet publish`: ends the game as soon as its page has come up or has failed to.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { app, type BrowserWindow } from 'electron';
import { START_CHECK_FILE, type StartCheck } from './contract/app-config.ts';
import { flushLog } from './log.ts';
import { isOwnAddress } from './protocol.ts';

const POLL_MILLISECONDS = 100;

/** Gives `true` once the game shows, and the text of any panel that says that it cannot. */
const LOOK = `document.querySelector('[role=alertdialog], [data-fault]')?.innerText
  ?? document.querySelector('.cb-curtain[data-open]') !== null`;

export function checkStart({ webContents }: BrowserWindow): void {
  const finish = (result: StartCheck): void => {
    writeFileSync(join(app.getPath('userData'), START_CHECK_FILE), JSON.stringify(result));
    void flushLog().then(() => app.exit(0));
  };
  webContents.setAudioMuted(true);
  webContents.on('render-process-gone', (_event, { reason }) =>
    finish({ problem: `Its page ended: ${reason}.` }),
  );
  webContents.on('did-fail-load', (_event, _code, cause, address) => {
    // Not a frame from another origin, which a game may well do without.
    if (isOwnAddress(address) && cause !== 'ERR_ABORTED' && cause !== '')
      finish({ problem: `${address} did not load: ${cause}.` });
  });
  setInterval(() => {
    webContents.mainFrame.executeJavaScript(LOOK).then(
      (seen) => seen && finish(seen === true ? {} : { problem: String(seen) }),
      () => {},
    );
  }, POLL_MILLISECONDS);
}
