// Where a game's builds go. Each is emptied before it is written, so none may overlap the developer's own files.
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { LICENCES_FILE } from '../../electron/contract/app-config.ts';
import { cacheFolder, isWithin } from '../runtime/paths.ts';
import { Failure } from '../runtime/process.ts';
import type { Game } from './config.ts';

/** Not `dist`, which a wrapped game's own build empties. */
export const WRAPPED_OUTPUT = 'dist-cabinet';

export function outputFolder({ root, id, wrap, edition }: Game, kind: string): string {
  const name = edition ? `${kind}-${edition}` : kind;
  if (!wrap) return join(root, 'dist', name);
  const folder = join(root, WRAPPED_OUTPUT);
  // Where the project's folder is the site, there is no place in it for builds.
  if (isWithin(folder, wrap.site) || isWithin(wrap.site, folder))
    return join(cacheFolder(), 'games', id, name);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, '.gitignore'), '*\n');
  return join(folder, name);
}

/** In a folder named with --out: says that Cabinet made it, and so may empty it. */
const MARK = '.cabinet-build';

/** Checks a folder that the developer has named with --out, and marks it as Cabinet's. */
export function claimFolder({ root, wrap, assets }: Game, given: string): string {
  const folder = resolve(given);
  const refuse = (cause: string): never => {
    throw new Failure(
      `Nothing was built, because ${folder} ${cause}. Name a new or empty folder with --out.`,
    );
  };
  const source = wrap?.site ?? assets;
  if (isWithin(source, folder) || isWithin(folder, source))
    refuse(`overlaps the game's ${wrap ? 'site' : 'assets'}, ${source}`);
  if (isWithin(root, folder)) refuse("holds the game's own files");
  if (existsSync(folder) && !statSync(folder).isDirectory()) refuse('is a file');
  mkdirSync(folder, { recursive: true });
  const isFree = visibleNames(folder).length === 0;
  if (!isFree && !existsSync(join(folder, MARK)) && !isUnmarkedBuild(folder)) refuse('has other files in it');
  writeFileSync(join(folder, MARK), 'Cabinet empties this folder before each build.\n');
  return folder;
}

/** A build by a release that wrote no mark still names Cabinet in its list of licences. */
function isUnmarkedBuild(folder: string): boolean {
  const lists = [LICENCES_FILE, `renderer/${LICENCES_FILE}`].map((path) => join(folder, path));
  return lists.some(
    (list) => existsSync(list) && readFileSync(list, 'utf8').includes('"name":"cabinet-shell"'),
  );
}

/** Hidden files stay: no build writes them, and one may be the `.git` that the folder is published from. */
export async function emptyFolder(folder: string): Promise<void> {
  mkdirSync(folder, { recursive: true });
  for (const name of visibleNames(folder)) await rm(join(folder, name), { recursive: true, force: true });
}

function visibleNames(folder: string): string[] {
  return readdirSync(folder).filter((name) => !name.startsWith('.'));
}
