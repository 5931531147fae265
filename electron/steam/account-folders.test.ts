import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { loadFile } from '../contract/load-file.ts';
import { diskFolder } from '../player-files/disk.ts';
import { openAccountFolders } from './account-folders.ts';
import { OUTBOX } from './outbox.ts';

let folder;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'cabinet-'));
  cpSync('electron/player-files/fixtures/v1', folder, { recursive: true });
});
afterEach(() => rmSync(folder, { recursive: true }));

it('opens version 1 of the account note and the outbox', () => {
  expect(openAccountFolders(folder, undefined).player).toBe(join(folder, 'steam/76561197960265729'));
  expect(loadFile(diskFolder(folder), OUTBOX.file, OUTBOX).value).toEqual({
    version: 1,
    statistics: { kills: 12 },
    scores: { 'high-scores': 4200 },
  });
});

it('carries over beside what the cloud has brought, and finishes a copy that was cut short', () => {
  rmSync(join(folder, 'steam-account.json'));
  mkdirSync(join(folder, 'steam/1'), { recursive: true });
  writeFileSync(join(folder, 'steam/1/progress.json'), 'from the cloud');
  writeFileSync(join(folder, 'steam/1/resume.replay.partial'), 'half');
  const { player } = openAccountFolders(folder, '1');
  const read = (...path) => readFileSync(join(...path), 'utf8');
  expect(read(player, 'progress.json')).toBe('from the cloud');
  for (const file of ['resume.replay', 'settings.json', 'web-storage.json', 'saves/0123456789abcdef.json'])
    expect(read(player, file)).toBe(read(folder, file));
  expect(() => read(player, 'window.json')).toThrow('ENOENT');
});
