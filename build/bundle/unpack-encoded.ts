// Some exports, such as Unity's, count on their server to send .gz and .br files with `Content-Encoding`. Chromium
// decodes nothing that comes from disk, so the build unpacks them.
import { createReadStream, createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createBrotliDecompress, createGunzip } from 'node:zlib';

/**
 * A game that unpacks a file itself must get it as it is. No page can do that for a script, though, so a packed script
 * with no plain twin shows that its folder counts on the server.
 */
export function findEncoded(files: readonly string[]): string[] {
  const all = new Set(files);
  const packed = files.filter((path) => /\.(gz|br)$/.test(path) && !all.has(path.slice(0, -3)));
  const folders = new Set(packed.filter((path) => /\.m?js\.\w+$/.test(path)).map(posix.dirname));
  return packed.filter((path) => folders.has(posix.dirname(path)));
}

/** Each keeps its name. One that is not packed after all stays as it is. */
export async function unpackEncoded(folder: string, paths: readonly string[]): Promise<void> {
  for (const path of paths.map((each) => join(folder, each))) {
    const decoder = path.endsWith('.gz') ? createGunzip() : createBrotliDecompress();
    await pipeline(createReadStream(path), decoder, createWriteStream(`${path}.partial`)).then(
      () => rename(`${path}.partial`, path),
      (error: NodeJS.ErrnoException) => {
        if (error.syscall) throw error;
        return rm(`${path}.partial`, { force: true });
      },
    );
  }
}
