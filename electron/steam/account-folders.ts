// Gives each Steam account its own folders, and the first one a copy of what was stored before Steam.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import type { Format } from '../contract/documents.ts';
import { LIMITS } from '../contract/limits.ts';
import { loadFile } from '../contract/load-file.ts';
import { CHROMIUM_STORAGE, diskFolder } from '../player-files/disk.ts';
import { copyMissing, listSyncedFiles, replace } from '../player-files/synced-files.ts';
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

/** Any file that Steam Cloud has brought from another machine stays. */
function copyPreSteamFiles(userData: string, { player, local }: AccountFolders): void {
  copyMissing(listSyncedFiles(userData), userData, player);
  copyMissing([OUTBOX.file, ...CHROMIUM_STORAGE], userData, local);
}
