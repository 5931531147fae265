// Closes every door that a game does not need.
import { app, Menu, session } from 'electron';
import { ORIGIN } from './protocol.ts';

const PERMISSIONS = new Set(['pointerLock', 'fullscreen']);

/** Must run before the app is ready, or Electron builds its default menu. */
export function lockDownApp(): void {
  // With no menu, Ctrl+W, Ctrl+R, the zoom keys and Alt have nothing to trigger. macOS keeps Cmd+Q, Cmd+H and Cmd+M.
  Menu.setApplicationMenu(
    process.platform === 'darwin'
      ? Menu.buildFromTemplate([{ role: 'appMenu' }, { role: 'editMenu' }, { role: 'windowMenu' }])
      : null,
  );
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-frame-navigate', (event) => event.preventDefault());
    contents.on('will-redirect', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp');
  });
}

export function lockDownSession(): void {
  const own = session.defaultSession;
  own.setPermissionRequestHandler((_contents, permission, answer, { requestingUrl }) =>
    answer(PERMISSIONS.has(permission) && requestingUrl.startsWith(`${ORIGIN}/`)),
  );
  own.setPermissionCheckHandler((_contents, permission) => PERMISSIONS.has(permission));
  own.setDevicePermissionHandler(() => false);
  // The spell checker would download dictionaries.
  own.setSpellCheckerEnabled(false);
  own.setSpellCheckerLanguages([]);
  own.on('will-download', (event) => event.preventDefault());
  own.webRequest.onBeforeRequest(
    { urls: ['*://*/*', 'ws://*/*', 'wss://*/*', 'file:///*'] },
    (_request, answer) => answer({ cancel: true }),
  );
}
