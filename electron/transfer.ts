// Every way into the player's own folders. Each takes the player's act: in the system's file dialog, or with a pad in a
// panel that the game's page cannot reach. The page never learns a path.
import { existsSync, mkdirSync, statSync } from 'node:fs';
import { basename, extname, join, parse } from 'node:path';
import { app, dialog, type BrowserWindow } from 'electron';
import type { ListedFile } from './contract/dialog.ts';
import { safeFileName } from './contract/file-names.ts';
import type { Dialogs } from './dialogs.ts';
import { describeFileError, filesIn } from './player-files/disk.ts';

/** Says how a file is listed for a pad, or leaves it out. */
type Describe = (path: string) => Promise<ListedFile | undefined> | ListedFile | undefined;

const MOST_LISTED = 100;

export const plainName = (text: string): string => text.replace(/[^\p{L}\p{N}]+/gu, '-');

const exportFolder = (): string => join(app.getPath('documents'), plainName(`${app.name} saves`));

const filtersFor = (extensions: string[]): Electron.FileFilter[] =>
  extensions.length > 0 ? [{ name: extensions.join(', ').toUpperCase(), extensions }] : [];

const byName: Describe = (path) => {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats?.isFile() ? { label: basename(path), date: stats.mtimeMs } : undefined;
};

export class FileTransfer {
  byPad = false;

  constructor(
    readonly window: BrowserWindow,
    readonly dialogs: Dialogs,
  ) {}

  /** Resolves to false if the player cancels. */
  async export(wanted: string, write: (path: string) => Promise<void>): Promise<boolean> {
    const name = safeFileName(wanted);
    const path = await (this.byPad ? this.#placeByPad(name) : this.#placeByDialog(name));
    if (path === undefined) return false;
    await write(path).catch((error: unknown) => {
      throw new Error(`${basename(path)}: ${describeFileError(error)}`);
    });
    return true;
  }

  /** Resolves to the path of the file that the player chooses. With no `extensions`, it may be any. */
  async import(extensions: string[], describe: Describe = byName): Promise<string | undefined> {
    if (!this.byPad) {
      const options = { properties: ['openFile' as const], filters: filtersFor(extensions) };
      return (await dialog.showOpenDialog(this.window, options)).filePaths[0];
    }
    const fits = (name: string): boolean =>
      !name.startsWith('.') &&
      (extensions.length === 0 || extensions.some((each) => name.toLowerCase().endsWith(`.${each}`)));
    const found: (ListedFile & { path: string })[] = [];
    for (const folder of [exportFolder(), app.getPath('downloads')]) {
      for (const name of filesIn(folder).filter(fits)) {
        const path = join(folder, name);
        const listed = await (async () => describe(path))().catch(() => undefined);
        if (listed) found.push({ ...listed, path });
      }
    }
    const newest = found.sort((a, b) => b.date - a.date).slice(0, MOST_LISTED);
    const files = newest.map(({ label, date }) => ({ label, date }));
    const answer = await this.dialogs.ask({ kind: 'import', folder: exportFolder(), files });
    return answer === null ? undefined : newest[Number(answer)]?.path;
  }

  async #placeByDialog(name: string): Promise<string | undefined> {
    const { canceled, filePath } = await dialog.showSaveDialog(this.window, {
      title: name,
      defaultPath: join(app.getPath('documents'), name),
      filters: filtersFor([extname(name).slice(1)].filter(Boolean)),
    });
    return canceled ? undefined : filePath;
  }

  /** An earlier export is never replaced. */
  async #placeByPad(name: string): Promise<string | undefined> {
    const folder = exportFolder();
    const { name: stem, ext } = parse(name);
    const freeName = (): string => {
      let free = name;
      for (let copy = 2; existsSync(join(folder, free)); copy++) free = `${stem}-${copy}${ext}`;
      return free;
    };
    if ((await this.dialogs.ask({ kind: 'export', name: freeName(), folder })) === null) return undefined;
    mkdirSync(folder, { recursive: true });
    return join(folder, freeName());
  }
}
