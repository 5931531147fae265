// The Windows icon and zip. electron-builder would download tools for both; these work on any system.
import { createWriteStream } from 'node:fs';
import { readdir, writeFile } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { pipeline } from 'node:stream/promises';
import pngToIco from 'png-to-ico';
import { ZipFile } from 'yazl';
import type { Game } from '../bundle/config.ts';
import { slugOf } from '../bundle/names.ts';
import { Failure } from '../runtime/process.ts';

export async function writeIco(png: string, file: string): Promise<void> {
  const ico = await pngToIco(png).catch((error: Error) => {
    throw new Failure(
      `${png} cannot be made into a Windows icon (${error.message}). Use a square PNG of 512 pixels or more.`,
    );
  });
  await writeFile(file, ico);
}

export async function makeZip(game: Game, unpacked: string, arch: string): Promise<string> {
  const file = join(dirname(unpacked), `${slugOf(game)}-${game.version}-win-${arch}.zip`);
  const zip = new ZipFile();
  for (const entry of await readdir(unpacked, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (entry.isFile()) zip.addFile(path, relative(unpacked, path));
  }
  zip.end();
  await pipeline(zip.outputStream, createWriteStream(file));
  return file;
}
