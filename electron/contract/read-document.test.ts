import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { PROGRESS, SETTINGS, WINDOW } from './documents.ts';
import { checkLink } from './links.ts';
import { readDocument } from './read-document.ts';
import { RESUME, writeRecording } from './recording.ts';
import { SLOT } from './slots.ts';

const fixture = (file) => readFileSync(`electron/player-files/fixtures/v1/${file}`);
const FORMATS = [
  ['settings.json', SETTINGS],
  ['window.json', WINDOW],
  ['progress.json', PROGRESS],
  ['saves/0123456789abcdef.json', SLOT],
  ['resume.replay', RESUME],
];

describe.each(FORMATS)('%s', (file, format) => {
  it('from version 1 reads whole', () => {
    const { status, value, dropped } = readDocument(fixture(file), format);
    expect([status, dropped]).toEqual(['read', []]);
    if (format === RESUME) expect(writeRecording(value)).toBe(String(fixture(file)));
    else expect(value).toEqual(JSON.parse(fixture(file)));
  });

  it('never throws on damage, and gives only values that fit', () => {
    const junk = fc.oneof(
      fc.uint8Array({ maxLength: 6 }),
      fc.json({ maxDepth: 2 }).map(Buffer.from),
      fc.constantFrom('"__proto__":{"a":1},', '1e999', '"', '/*').map(Buffer.from),
    );
    const edit = fc.tuple(fc.nat(fixture(file).length), fc.nat(12), junk);
    const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
      const bytes = edits.reduce(
        (old, [at, cut, put]) => Buffer.concat([old.subarray(0, at), put, old.subarray(at + cut)]),
        fixture(file),
      );
      const reading = readDocument(bytes, format);
      expect(
        reading.status === 'read' ? format.schema.safeParse(reading.value).success : reading.cause.length > 0,
      ).toBe(true);
    });
    fc.assert(property, { numRuns: 1000 });
  });

  it('refuses what is too large or too deep', () => {
    expect(readDocument(Buffer.alloc(format.bytes + 1, ' '), format).cause).toContain('larger than');
    expect(readDocument('['.repeat(500_000), format).cause).toContain('nested more than 64');
  });
});

describe('settings edited by hand', () => {
  const plain =
    '{\n"version": 1,\n"volume": { "music": -12 },\n"game": { "name": "Zoë" },\n"audio": { "mono": true }\n}\n';
  const utf16 = Buffer.from(plain, 'utf16le');

  it.each([
    ['a byte-order mark', `\ufeff${plain}`],
    ['UTF-16', Buffer.concat([Buffer.from([0xff, 0xfe]), utf16])],
    ['UTF-16 with no mark', utf16],
    ['UTF-16 big-endian', Buffer.from(`\ufeff${plain}`, 'utf16le').swap16()],
    ['a Western code page', Buffer.from(plain, 'latin1')],
    ['Windows line ends', plain.replaceAll('\n', '\r\n')],
    ['old Mac line ends and a comment', plain.replace('1,', '1, // mine').replaceAll('\n', '\r')],
    ['a block comment', `/* mine */${plain}`],
    ['a trailing comma', plain.replace('-12', '-12,')],
    ['values in quotes', plain.replace('-12', '" -12.0"').replace('true', '"true"').replace('1,', '"1",')],
    ['no version', plain.replace('"version": 1,', '')],
  ])('read the same with %s', (_name, content) => {
    expect(readDocument(Buffer.from(content), SETTINGS)).toMatchObject({
      value: readDocument(plain, SETTINGS).value,
      dropped: [],
    });
  });

  it('lose only the field that is wrong, and name its line', () => {
    const { value, dropped, lossy } = readDocument(plain.replace('-12', '"loud", "effects": -3'), SETTINGS);
    expect(value).toMatchObject({ volume: { music: -6, effects: -3 }, audio: { mono: true } });
    expect([dropped, lossy]).toEqual([
      [expect.stringMatching(/^line 3: volume.music: .*expected number/)],
      true,
    ]);
  });

  it('name the line and cause of what is not JSON', () => {
    expect(readDocument(plain.replace('"music"', '“music”'), SETTINGS).cause).toBe(
      'line 3: "“music”" is not JSON',
    );
  });
});

it('a recording torn by a kill reads up to its last whole line', () => {
  const text = String(fixture('resume.replay'));
  expect(readDocument(text.slice(0, -9), RESUME)).toMatchObject({
    value: { parts: { length: 2 } },
    dropped: [],
  });
});

it('a link must be https and lie under an allowed address', () => {
  const allowed = ['https://example.com/game'];
  expect(checkLink('https://example.com/game/news?x=1', allowed)).toBe('https://example.com/game/news?x=1');
  const others = [
    'https://example.com/games',
    'https://example.com/game/../x',
    'https://example.com.example.org/game',
    'http://example.com/game',
    'file:///game',
    'x',
  ];
  for (const address of others) expect(() => checkLink(address, allowed)).toThrow('not opened');
});
