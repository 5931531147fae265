import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { scratchFolder } from '../../../e2e/support/scratch.ts';
import { cached, verifyDownload } from './cache.ts';

it('keeps nothing of a download that does not match its pinned hash, and makes a good one only once', async () => {
  const home = scratchFolder();
  vi.stubEnv('XDG_CACHE_HOME', home);
  const make = (hash) =>
    vi.fn(async (work) => {
      mkdirSync(join(work, 'bin'));
      writeFileSync(join(work, 'bin/electron'), '');
      await verifyDownload(join(work, 'bin/electron'), 'sha256', hash);
      return join(work, 'bin');
    });
  await expect(cached('1.0.0', make('00'))).rejects.toThrow('does not match its pinned hash');
  expect(readdirSync(join(home, 'cabinet'))).toEqual([]);

  const good = make('e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855');
  await cached('1.0.0', good);
  expect(existsSync(await cached('1.0.0', good))).toBe(true);
  expect(good).toHaveBeenCalledOnce();
});
