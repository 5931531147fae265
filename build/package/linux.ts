// The .deb and the tar.gz. electron-builder would download tools for both; these need only Debian's own.
import { copyFile, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import type { Game } from '../bundle/config.ts';
import { slugOf } from '../bundle/names.ts';
import { packageRoot } from '../runtime/paths.ts';
import { Failure, runCommand } from '../runtime/process.ts';
import { requirePackages } from '../runtime/system-packages.ts';

type Installer = (options: object) => Promise<{ packagePaths: string[] }>;

export async function makeDeb(game: Game, unpacked: string, electronVersion: string): Promise<string> {
  await requirePackages({ fakeroot: 'fakeroot', dpkg: 'dpkg-deb' });
  let installer: Installer;
  try {
    installer = createRequire(import.meta.url)('electron-installer-debian') as Installer;
  } catch {
    throw new Failure('A .deb needs an optional dependency. Run: npm install --include=optional');
  }
  // The installer reads these two from the folder.
  const extras = ['LICENSE', 'version'].map((name) => join(unpacked, name)) as [string, string];
  await copyFile(join(unpacked, 'LICENSE.electron.txt'), extras[0]);
  await writeFile(extras[1], electronVersion);
  // It refuses to run under a mask that would leave the installed files unreadable.
  const mask = process.umask(0o022);
  try {
    const { packagePaths } = await installer({
      src: unpacked,
      dest: dirname(unpacked),
      name: slugOf(game),
      bin: slugOf(game),
      genericName: 'Game',
      ...desktopText(game),
      arch: process.arch === 'x64' ? 'amd64' : process.arch,
      icon: { '512x512': game.icon },
      section: 'games',
      categories: ['Game'],
      desktopTemplate: join(packageRoot, 'build/package/desktop-entry.ejs'),
      depends: ['libasound2'],
      compression: 'gzip',
    });
    return packagePaths[0] as string;
  } finally {
    process.umask(mask);
    for (const file of extras) await rm(file);
  }
}

/** For desktop-entry.ejs. In a desktop entry a backslash begins an escape, and white space around a value is dropped. */
export function desktopText({ name, description = name }: Game): {
  desktopName: string;
  desktopComment: string;
} {
  const escape = (text: string): string => text.replaceAll('\\', '\\\\').replace(/\s+/g, ' ').trim();
  return { desktopName: escape(name), desktopComment: escape(description) };
}

export async function makeTarball(game: Game, unpacked: string): Promise<string> {
  const file = join(dirname(unpacked), `${slugOf(game)}-${game.version}-linux-${process.arch}.tar.gz`);
  const rename = `--transform=s/^${basename(unpacked)}/${slugOf(game)}/`;
  await runCommand('tar', [
    '-czf',
    file,
    '--owner=0',
    '--group=0',
    rename,
    '-C',
    dirname(unpacked),
    basename(unpacked),
  ]);
  return file;
}
