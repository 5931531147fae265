// Packs an app folder into app.asar. electron-builder would leave out files that it takes for a compiler's, such
// as .obj models.
import { createReadStream } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { finished } from 'node:stream/promises';
import { createPackageFromStreams, type AsarStreamType } from '@electron/asar';
import { LIMITS } from '../../electron/contract/limits.ts';
import { STEAM_FOLDER } from '../../electron/contract/app-config.ts';

/** Code stays inside at any size, where Electron checks its integrity. */
const CODE = /\.([cm]?js|html|wasm)$/i;

/**
 * Large files go beside the archive: to stream one from inside, Electron would first copy all of it out. Given a folder
 * in place of streams, asar would read each of them whole.
 */
export async function packArchive(appDir: string, archive: string): Promise<void> {
  const entries: AsarStreamType[] = [];
  for (const path of (await readdir(appDir, { recursive: true })).sort()) {
    const found = await stat(join(appDir, path));
    const unpacked =
      path.split(sep)[0] === STEAM_FOLDER || (found.size >= LIMITS.streamedBytes && !CODE.test(path));
    const streamGenerator = (): NodeJS.ReadableStream => createReadStream(join(appDir, path));
    entries.push(
      found.isDirectory()
        ? { type: 'directory', path, unpacked }
        : { type: 'file', path, unpacked, stat: found, streamGenerator },
    );
  }
  // It resolves to a stream that is still being written, and on Windows still holds the file.
  await finished(await createPackageFromStreams(archive, entries));
}
