// Where the game keeps a player's files, and what it calls itself on the web. Both are set before the app is ready.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { app } from 'electron';
import { dataFolderOn } from './contract/file-names.ts';

/** `chosen` is the value of --user-data-dir. */
export function setDataFolder(chosen: string | undefined): void {
  const within = (name: string): string => join(app.getPath('appData'), name);
  const folder = chosen
    ? resolve(chosen)
    : within(dataFolderOn(process.platform, CABINET_CONFIG.dataFolder, (name) => existsSync(within(name))));
  app.setPath('userData', folder);
}

/**
 * Chrome's own. Electron's holds the game's name, which no header can carry if it has an accent, and the word Electron,
 * which makes some libraries ask for Node.
 */
export function setUserAgent(): void {
  const [system] = app.userAgentFallback.split('(KHTML, like Gecko)');
  app.userAgentFallback = `${system}(KHTML, like Gecko) Chrome/${parseInt(process.versions.chrome)}.0.0.0 Safari/537.36`;
}
