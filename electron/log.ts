// The log: logs/main.log in the user-data folder, and the terminal. At 1 MB it becomes main.old.log.
import { join } from 'node:path';
import { app, shell } from 'electron';
// The Node entry, which unlike the Electron one opens no IPC channels of its own.
import logger from 'electron-log/node';

const logPath = (): string => join(app.getPath('userData'), 'logs', 'main.log');

logger.transports.file.resolvePathFn = logPath;
logger.transports.file.maxSize = 1024 * 1024;

export function log(message: string): void {
  logger.error(message);
}

export async function openLog(): Promise<void> {
  // With no program for .log files, at least show where it is.
  if (await shell.openPath(logPath())) shell.showItemInFolder(logPath());
}
