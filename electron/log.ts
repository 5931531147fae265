// The log: logs/main.log in the user-data folder, and the terminal. At 1 MB it becomes main.old.log.
import { join } from 'node:path';
import { app, shell } from 'electron';

const logPath = (): string => join(app.getPath('userData'), 'logs', 'main.log');

/** Most launches log nothing, so the logger is loaded when it is first needed. */
export async function log(message: string): Promise<void> {
  // The Node entry, which unlike the Electron one opens no IPC channels of its own.
  const { default: logger } = await import('electron-log/node');
  // It wants a name even though it is given the path, and would look for one in the working folder.
  logger.transports.file.setAppName(app.name);
  Object.assign(logger.transports.file, { resolvePathFn: logPath, maxSize: 1024 * 1024 });
  logger.error(message);
}

export async function openLog(): Promise<void> {
  // With no program for .log files, at least show where it is.
  const error = await shell.openPath(logPath());
  if (error) shell.showItemInFolder(logPath());
}
