// Keeps each fallback in Cabinet's cache, and checks what is downloaded for one.
import { createHash } from 'node:crypto';
import { createReadStream, existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { cacheFolder, FALLBACK_PREFIX } from '../paths.ts';
import { Failure } from '../process.ts';

/** Resolves to the executable. The first time, `make` gets an empty folder to work in, and returns the one to keep. */
export async function cached(version: string, make: (work: string) => Promise<string>): Promise<string> {
  const home = join(cacheFolder(), FALLBACK_PREFIX + version);
  const executable = join(home, 'electron');
  if (existsSync(executable)) return executable;

  await mkdir(cacheFolder(), { recursive: true });
  const work = await mkdtemp(join(cacheFolder(), 'partial-'));
  try {
    // One rename publishes it, so an interrupted or parallel run never leaves half a runtime.
    await rename(await make(work), home).catch((error: unknown) => {
      if (!existsSync(executable)) throw error;
    });
  } finally {
    await rm(work, { recursive: true, force: true });
  }
  return executable;
}

export async function verifyDownload(
  file: string,
  algorithm: 'sha256' | 'sha512',
  hex: string,
): Promise<void> {
  const hash = createHash(algorithm);
  await pipeline(createReadStream(file), hash);
  const found = hash.digest('hex');
  if (found !== hex)
    throw new Failure(
      `${basename(file)} does not match its pinned hash, so it was not used. Found ${found}.`,
    );
}
