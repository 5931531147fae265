// Windows' own refusals, which cannot be had here, are raised by the file functions that would raise them there.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { writeAtomic } from './write-atomic.ts';

const scanner = vi.hoisted(() => ({ holds: 0 }));
vi.mock('node:fs/promises', async (original) => {
  const real = await original();
  const refuse = () => Promise.reject(Object.assign(new Error('operation not permitted'), { code: 'EPERM' }));
  return {
    ...real,
    mkdir: refuse,
    rename: (...paths) => (scanner.holds-- > 0 ? refuse() : real.rename(...paths)),
  };
});

it("writes to a drive's root, which cannot be made, and waits out a scanner, but not for ever", async () => {
  const folder = mkdtempSync(join(tmpdir(), 'cabinet-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'save.json');
  scanner.holds = 3;
  await writeAtomic(path, 'first');
  scanner.holds = Infinity;
  await expect(writeAtomic(path, 'second')).rejects.toThrow('not permitted');
  expect(readFileSync(path, 'utf8')).toBe('first');
});
