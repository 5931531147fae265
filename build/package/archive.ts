// Packs an app folder into app.asar. electron-builder would leave out files that it takes for a compiler's, such
// as .obj models.
import { readdir, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { finished } from 'node:stream/promises';
import { createPackageWithOptions } from '@electron/asar';
import { LIMITS } from '../../electron/contract/limits.ts';
import { STEAM_FOLDER } from '../../electron/contract/app-config.ts';

/** Code stays inside at any size, where Electron checks its integrity. */
const CODE = /\.([cm]?js|html|wasm)$/i;

/** Large files go beside the archive: to stream one from inside, Electron would first copy all of it out. */
export async function packArchive(appDir: string, archive: string): Promise<void> {
  const patterns: string[] = [];
  for (const path of await readdir(appDir, { recursive: true })) {
    const { size } = await stat(join(appDir, path));
    if (size >= LIMITS.streamedBytes && !CODE.test(path))
      patterns.push(basename(path).replace(/[^\w.]/g, '?'));
  }
  const unpack = patterns.length > 0 ? `{${patterns.join()},}` : undefined;
  // It resolves to a stream that is still being written, and on Windows still holds the file.
  await finished(await createPackageWithOptions(appDir, archive, { unpackDir: STEAM_FOLDER, unpack }));
}
