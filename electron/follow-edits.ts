// Under `cabinet dev`: reloads the page after each build, and opens the developer tools on F12.
import { watch } from 'node:fs';
import { app, type BrowserWindow } from 'electron';
import { BUILT_FILE } from './contract/app-config.ts';

export function followEdits(window: BrowserWindow, reload: () => void): void {
  let soon: NodeJS.Timeout | undefined;
  watch(app.getAppPath(), (_event, file) => {
    if (file !== BUILT_FILE) return;
    // One write is several events.
    clearTimeout(soon);
    soon = setTimeout(reload, 50);
  });
  window.webContents.on('before-input-event', (_event, { type, code }) => {
    if (type === 'keyDown' && code === 'F12') window.webContents.toggleDevTools();
  });
}
