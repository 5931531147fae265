// Replaces a file so that a power cut leaves either the old content or the new.
import { existsSync } from 'node:fs';
import { mkdir, open, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** Milliseconds between tries. */
const PAUSES = [10, 30, 60, 150, 300, 500];

/** On Windows a virus scanner or a sync client holds a file for a moment after each change, and other calls on it fail meanwhile. */
export async function retryWhileBusy<T>(work: () => Promise<T>): Promise<T> {
  for (const pause of PAUSES) {
    try {
      return await work();
    } catch (error) {
      if (!['EPERM', 'EACCES', 'EBUSY'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      await sleep(pause);
    }
  }
  return work();
}

export function removeFile(path: string): Promise<void> {
  return retryWhileBusy(() => rm(path, { force: true }));
}

/** Writes to one path must not overlap: they share a temporary name, so that killed writes do not pile up files. */
export async function writeAtomic(path: string, text: string): Promise<void> {
  const partial = `${path}.partial`;
  // Windows refuses to make the root of a drive, although it is there.
  if (!existsSync(dirname(path))) await mkdir(dirname(path), { recursive: true });
  try {
    const file = await retryWhileBusy(() => open(partial, 'w'));
    try {
      await file.writeFile(text);
      await file.sync();
    } finally {
      await file.close();
    }
    await retryWhileBusy(() => rename(partial, path));
  } catch (error) {
    await rm(partial, { force: true }).catch(() => {});
    throw error;
  }
  // The rename lasts only once the folder is on disk. Windows cannot open a folder, and need not.
  const folder = await open(dirname(path), 'r').catch(() => undefined);
  await folder?.sync().catch(() => {});
  await folder?.close();
}
