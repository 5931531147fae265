import { expect, it } from 'vitest';
import { anonymise, anonymiseWords } from './anonymise.ts';

const linux = { home: '/home/zoë', accounts: ['zoë'] };
const windows = { home: 'C:\\Users\\Ann Lee', accounts: ['Ann Lee'] };

it.each([
  [linux, "open '/home/zoë/.config/Game/a.json'", "open '~/.config/Game/a.json'"],
  [linux, 'at file:///home/zo%C3%AB/game/main.js:1:2', 'at file:~/game/main.js:1:2'],
  [
    linux,
    '/media/zoë/disk and steam/76561198000000001/saves',
    '/media/PLAYER/disk and steam/10000000000000000/saves',
  ],
  [windows, '{"path":"c:\\\\users\\\\Ann Lee\\\\AppData"}', '{"path":"~\\\\AppData"}'],
  [windows, 'file:///C:/Users/Ann%20Lee/x', 'file:///~/x'],
  [{ home: '/', accounts: ['root'] }, 'the root of a/b', 'the root of a/b'],
])('takes the player out of a path, case %#', (identity, text, expected) => {
  expect(anonymise(text, identity)).toBe(expected);
});

it('takes the name out of a log wherever it stands, but leaves a stack whole', () => {
  const line = 'No seat for Game at step (app://game/bundle/game-1.js:4:2)';
  expect(anonymiseWords(line, { home: '/home/game', accounts: ['game'] })).toBe(
    line.replace('Game', 'PLAYER'),
  );
});
