// The main process: it owns the window, what is stored, and quitting.
import { join, resolve } from 'node:path';
import { app } from 'electron';
import { channels } from './contract/channels.ts';
import { createDispatcher } from './contract/dispatch.ts';
import type { Notice } from './contract/documents.ts';
import { parseFlags } from './contract/flags.ts';
import { announcer, answerRequests } from './ipc.ts';
import { declareScheme, ORIGIN, serveFolder } from './protocol.ts';
import { guardQuit } from './quit.ts';
import { lockDownApp, lockDownSession } from './security.ts';
import { openStorage } from './storage/storage.ts';
import { createWindow, listDisplays, reportPresence, setMode } from './window.ts';

const userData = app.commandLine.getSwitchValue('user-data-dir');
if (userData) app.setPath('userData', resolve(userData));

if (app.requestSingleInstanceLock()) {
  declareScheme();
  lockDownApp();
  // Not awaited: Electron becomes ready only after this module has finished loading.
  void app.whenReady().then(start);
} else {
  app.exit(0);
}

function start(): void {
  lockDownSession();
  serveFolder(join(app.getAppPath(), 'renderer'));

  // Notices wait here until there is a page to show them.
  const waiting: Notice[] = [];
  let tell = (notice: Notice): void => void waiting.push(notice);
  const storage = openStorage(app.getPath('userData'), (notice) => tell(notice));
  const window = createWindow(storage.window);
  const announce = announcer(window);
  reportPresence(window, announce);
  guardQuit(window, () => storage.flush());
  app.on('second-instance', () => {
    if (window.isMinimized()) window.restore();
    window.show();
  });

  answerRequests(
    window,
    createDispatcher(channels, {
      launch() {
        tell = (notice) => announce('notice', notice);
        return {
          flags: parseFlags(process.argv),
          settings: storage.settings.value,
          video: storage.window.value.video ?? {},
          progress: storage.progress.value,
          notices: waiting.splice(0),
        };
      },
      quit: () => app.quit(),
      'settings:save': (settings) => storage.settings.save(settings),
      'video:save': (video) => storage.window.update({ video }),
      'progress:save'(progress) {
        storage.progress.save(progress);
        void storage.progress.flush();
      },
      'window:activate': async () => void (await window.webContents.executeJavaScript('0', true)),
      'window:displays': () => listDisplays(window),
      'window:set': ({ mode, display }) => setMode(window, mode === 'fullScreen', display),
    }),
  );
  void window.loadURL(`${ORIGIN}/`);
}
