// Names, ids and folders as people write them, for property tests.
import fc from 'fast-check';

const PIECES = [
  ...[
    'Café',
    'Noir',
    'Zoe\u0308',
    '星の航跡',
    '별',
    'Звезда',
    'ग्रह',
    '🚀',
    'İ',
    'ß',
    'Con',
    'NUL',
    'S.T.A.R.',
    'my.app',
  ],
  ...[
    ' ',
    '  ',
    ':',
    '®',
    "'",
    '"',
    '&',
    '.',
    '/',
    '\\',
    '$HOME',
    '${name}',
    '$&',
    '`',
    '%MODE%',
    '%20',
    ';',
  ],
  ...['<b>', '*', '?', '|', '#', '(1)', '[x]', '{a,b}', '!', '-', '=', ',', '\u00a0'],
];
const text = (pieces, maxLength) =>
  fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength, size: 'max' })
    .map((each) => each.join(''))
    .filter((each) => each.trim() !== '');

export const names = fc.oneof(text(PIECES, 6), text(PIECES, 20), text(['🚀', '星'], 200));

const idPart = fc.constantFrom(
  'app',
  'game',
  'x',
  'meadow',
  'moon-walk',
  'dash-',
  'example',
  'resources',
  'a1',
);
export const ids = fc
  .array(idPart, { minLength: 1, maxLength: 3 })
  .map((parts) => ['com', ...parts].join('.'));

/** Only what Windows and Vite take too. */
export const folders = text(
  PIECES.filter((piece) => !/[\\/:*?"<>|#]|^(Con|NUL)$/.test(piece)),
  5,
).map((name) => `a ${name} z`);
