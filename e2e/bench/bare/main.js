// A plain Electron window, with the Chromium switches that Cabinet sets. Its page opens an AudioContext.
import { app, BrowserWindow, Menu } from 'electron';

app.setPath('userData', app.commandLine.getSwitchValue('user-data-dir'));
app.commandLine.appendSwitch('enable-features', 'NetworkServiceInProcess2');
app.commandLine.appendSwitch('disable-features', 'HardwareMediaKeyHandling,MediaSessionService,PaintHolding');
app.commandLine.appendSwitch('force_high_performance_gpu');
app.commandLine.appendSwitch(
  'js-flags',
  '--concurrent-maglev-max-threads=1,--concurrent-turbofan-max-threads=1,--no-concurrent-sparkplug',
);
Menu.setApplicationMenu(null);
void app.whenReady().then(() => {
  const window = new BrowserWindow({ width: 1280, height: 720, useContentSize: true });
  return window.loadFile('index.html', { hash: app.commandLine.getSwitchValue('page') });
});
