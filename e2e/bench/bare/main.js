// A bare Electron window, as Electron's own tutorial makes one.
import { app, BrowserWindow, Menu } from 'electron';

app.setPath('userData', app.commandLine.getSwitchValue('user-data-dir'));
Menu.setApplicationMenu(null);
void app.whenReady().then(() => new BrowserWindow({ width: 1280, height: 720 }).loadFile('index.html'));
