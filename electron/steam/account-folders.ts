// Gives each Steam account its own folders, and the first one a copy of what was stored before Steam.
import { cpSync, existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import { ACHIEVEMENTS } from '../contract/achievements.ts';
import { PROGRESS, SETTINGS, type Format } from '../contract/documents.ts';
import { LIMITS } from '../contract/limits.ts';
import { RESUME } from '../contract/recording.ts';
import { SLOT } from '../contract/slots.ts';
import { COPIES_FOLDER } from '../contract/store-copies.ts';
import { WEB_STORAGE, WEB_STORAGE_CHANGES } from '../contract/wrap.ts';
import { loadFile } from '../contract/load-file.ts';
import { CHROMIUM_STORAGE, diskFolder, filesIn } from '../player-files/disk.ts';
import { OUTBOX } from './outbox.ts';

export interface AccountFolders {
  /** What Steam Cloud may sync. */
  player: string;
  /** What it must not: Chromium's own storage, and what is waiting to be sent. */
  local: string;
}

const lastAccount = z.looseObject({ version: z.literal(1), account: z.string().regex(/^\d{1,20}$/) });

export const LAST_ACCOUNT: Format<z.output<typeof lastAccount>> = {
  file: 'steam-account.json',
  version: 1,
  schema: lastAccount,
  bytes: LIMITS.documentBytes,
  forgiving: false,
};

/** With no `account`, as when Steam is not running, they are those of the last one that played here. */
export function openAccountFolders(userData: string, account: string | undefined): AccountFolders {
  const note = join(userData, LAST_ACCOUNT.file);
  const last = loadFile(diskFolder(userData), LAST_ACCOUNT.file, LAST_ACCOUNT).value?.account;
  const id = account ?? last;
  if (id === undefined) return { player: userData, local: userData };
  const folders = { player: join(userData, 'steam', id), local: join(userData, 'steam-local', id) };
  for (const folder of Object.values(folders)) mkdirSync(folder, { recursive: true });
  if (last === undefined) copyPreSteamFiles(userData, folders);
  // Written last, so that an interrupted copy is finished by the next launch.
  if (id !== last) replace(note, (path) => writeFileSync(path, JSON.stringify({ version: 1, account: id })));
  return folders;
}

/** The originals stay, and so does any file that Steam Cloud has brought from another machine. */
function copyPreSteamFiles(userData: string, { player, local }: AccountFolders): void {
  const copy = (name: string, folder: string): void => {
    const [from, to] = [join(userData, name), join(folder, name)];
    if (existsSync(from) && !existsSync(to))
      replace(to, (path) => cpSync(from, path, { recursive: true, preserveTimestamps: true }));
  };
  for (const { file } of [SETTINGS, PROGRESS, ACHIEVEMENTS, RESUME, WEB_STORAGE, WEB_STORAGE_CHANGES])
    copy(file, player);
  for (const folder of [SLOT.file, COPIES_FOLDER])
    for (const name of filesIn(join(userData, folder))) copy(join(folder, name), player);
  for (const name of [OUTBOX.file, ...CHROMIUM_STORAGE]) copy(name, local);
}

function replace(path: string, write: (partial: string) => void): void {
  const partial = `${path}.partial`;
  mkdirSync(dirname(path), { recursive: true });
  rmSync(partial, { recursive: true, force: true });
  write(partial);
  renameSync(partial, path);
}
