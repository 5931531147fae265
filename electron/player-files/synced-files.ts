// The files that belong to a player, not to a machine: those that go along to another account's or edition's folder.
import { cpSync, existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ACHIEVEMENTS } from '../contract/achievements.ts';
import { PROFILE, PROGRESS, SETTINGS } from '../contract/documents.ts';
import { RESUME } from '../contract/recording.ts';
import { SLOT } from '../contract/slots.ts';
import { COPIES_FOLDER } from '../contract/store-copies.ts';
import { WEB_STORAGE, WEB_STORAGE_CHANGES } from '../contract/wrap.ts';
import { filesIn } from './disk.ts';

const FILES = [SETTINGS, PROGRESS, PROFILE, ACHIEVEMENTS, RESUME, WEB_STORAGE, WEB_STORAGE_CHANGES];

/** Paths from `folder`, with forward slashes. */
export function listSyncedFiles(folder: string): string[] {
  const within = (name: string): string[] =>
    filesIn(join(folder, name)).flatMap((file) =>
      /\.json(\.pending)?$/.test(file) ? `${name}/${file}` : [],
    );
  return [
    ...FILES.map(({ file }) => file).filter((file) => existsSync(join(folder, file))),
    ...[SLOT.file, COPIES_FOLDER].flatMap(within),
  ];
}

/** The originals stay, and so does whatever `to` has already. */
export function copyMissing(names: readonly string[], from: string, to: string): void {
  for (const name of names.filter((each) => existsSync(join(from, each)) && !existsSync(join(to, each))))
    replace(join(to, name), (path) =>
      cpSync(join(from, name), path, { recursive: true, preserveTimestamps: true }),
    );
}

/** All or nothing. */
export function replace(path: string, write: (partial: string) => void): void {
  const partial = `${path}.partial`;
  mkdirSync(dirname(path), { recursive: true });
  rmSync(partial, { recursive: true, force: true });
  write(partial);
  renameSync(partial, path);
}
