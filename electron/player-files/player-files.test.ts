// Stored files on a real disk.
import {
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { SETTINGS } from '../contract/documents.ts';
import { SLOT } from '../contract/slots.ts';
import { ResumeFile } from './resume-file.ts';
import { SlotFiles } from './slot-files.ts';
import { StoredFile } from './stored-file.ts';

function setUp() {
  const folder = mkdtempSync(join(tmpdir(), 'cabinet-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const notices = [];
  return { folder, notices, notify: (notice) => notices.push(notice) };
}

const slot = (name, data, dataVersion = 1) => ({ version: 1, name, savedAt: 1, dataVersion, data });

it('keeps a copy of a hand-edited file, and its unknown keys, when writing over it', async () => {
  const { folder, notify } = setUp();
  const path = join(folder, 'settings.json');
  const edited = '{ "mod": 1 } // my note';
  writeFileSync(path, edited);
  const file = new StoredFile({ path, format: SETTINGS, initial: {}, notify });
  file.update({ language: 'de' });
  await file.flush();
  expect(readFileSync(`${path}.edited-1`, 'utf8')).toBe(edited);
  expect(JSON.parse(readFileSync(path, 'utf8'))).toMatchObject({ mod: 1, language: 'de' });
});

it.runIf(existsSync('/dev/full'))(
  'on a full disk keeps the old save, says so, and writes the new one later',
  async () => {
    const { folder, notify, notices } = setUp();
    const slots = new SlotFiles(folder, notify);
    await slots.write(slot('a', 1));
    symlinkSync('/dev/full', join(folder, `${readdirSync(folder).sort()[0]}.partial`));
    expect(await slots.write(slot('a', 2))).toBe(false);
    expect([notices, new SlotFiles(folder, notify).read('a').data]).toMatchObject([
      [{ detail: 'the disk is full' }],
      1,
    ]);
    await slots.flush();
    expect(new SlotFiles(folder, notify).read('a').data).toBe(2);
  },
);

it('restores a damaged save from its last good copy, and never replaces a newer one', async () => {
  const { folder, notify, notices } = setUp();
  await new SlotFiles(folder, notify).write(slot('a', 'good', 5));
  writeFileSync(join(folder, readdirSync(folder).sort()[0]), '\0\0\0');
  const slots = new SlotFiles(folder, notify);
  expect([slots.read('a').data, notices[0].kind]).toEqual(['good', 'restored']);
  expect(() => slots.write(slot('a', 'older', 4))).toThrow('from a newer version');
  await slots.flush();
});

it('writes the whole recording again when an append fails', async () => {
  const { folder, notify } = setUp();
  const path = join(folder, 'resume.replay');
  const { header, parts } = new ResumeFile('electron/player-files/fixtures/v1/resume.replay', notify).value;
  const file = new ResumeFile(path, notify);
  file.replace({ header, parts: [] });
  for (const part of parts) {
    await file.flush();
    rmSync(path, { force: true });
    file.append(part);
  }
  await file.flush();
  expect(new ResumeFile(path, notify).value).toEqual({ header, parts });
});

it('carries out removes and saves in the order that they were called', async () => {
  const { folder, notify } = setUp();
  const slots = new SlotFiles(folder, notify);
  await slots.write(slot('a', 1));
  await Promise.all([
    slots.remove('a'),
    slots.write(slot('a', 2)),
    slots.write(slot('b', 1)),
    slots.remove('b'),
  ]);
  for (const each of [slots, new SlotFiles(folder, notify)])
    expect([each.read('a')?.data, each.list().length, readdirSync(folder).length]).toEqual([2, 1, 2]);
});

it('lists saves from the start of their files, and finds damage further in when one is read', async () => {
  const { folder, notify, notices } = setUp();
  const { header } = new ResumeFile('electron/player-files/fixtures/v1/resume.replay', notify).value;
  const run = { playTime: 9, thumbnail: `data:image/jpeg;base64,${'A'.repeat(90_000)}` };
  const name = 'a,"data":1} é';
  const writer = new SlotFiles(folder, notify);
  await writer.write(SLOT.schema.parse(slot(name, ['good'])));
  await writer.write(SLOT.schema.parse({ ...slot('run', null), recording: { header, parts: [] }, ...run }));
  for (const file of readdirSync(folder).filter((each) => each.endsWith('.json'))) {
    const path = join(folder, file);
    writeFileSync(path, readFileSync(path, 'utf8').replace(/..\}$/, '\0\0}'));
  }
  const slots = new SlotFiles(folder, notify);
  expect(slots.list()).toEqual(expect.arrayContaining(writer.list()));
  expect(notices).toEqual([]);
  expect([slots.read(name).data, notices]).toMatchObject([['good'], [{ kind: 'restored' }]]);
  await slots.flush();
});
