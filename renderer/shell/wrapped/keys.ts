// What a keyboard event says of each key, by its `code`, on a US keyboard.

export interface KeyInfo {
  key: string;
  keyCode: number;
  location: number;
}

const entry = (code: string, key: string, keyCode: number, location = 0): [string, KeyInfo] => [
  code,
  { key, keyCode, location },
];

const NAMED = {
  Backspace: 8,
  Tab: 9,
  Enter: 13,
  Pause: 19,
  CapsLock: 20,
  Escape: 27,
  PageUp: 33,
  PageDown: 34,
  End: 35,
  Home: 36,
  ArrowLeft: 37,
  ArrowUp: 38,
  ArrowRight: 39,
  ArrowDown: 40,
  Insert: 45,
  Delete: 46,
};

export const KEYS: ReadonlyMap<string, KeyInfo> = new Map([
  ...[...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].map((letter) =>
    entry(`Key${letter}`, letter.toLowerCase(), letter.charCodeAt(0)),
  ),
  ...[...'0123456789'].map((digit) => entry(`Digit${digit}`, digit, digit.charCodeAt(0))),
  ...Array.from({ length: 24 }, (_, at) => entry(`F${at + 1}`, `F${at + 1}`, 112 + at)),
  ...Object.entries(NAMED).map(([code, keyCode]) => entry(code, code, keyCode)),
  ...['Shift', 'Control', 'Alt'].flatMap((key, at) => [
    entry(`${key}Left`, key, 16 + at, 1),
    entry(`${key}Right`, key, 16 + at, 2),
  ]),
  entry('Space', ' ', 32),
  entry('Semicolon', ';', 186),
  entry('Equal', '=', 187),
  entry('Comma', ',', 188),
  entry('Minus', '-', 189),
  entry('Period', '.', 190),
  entry('Slash', '/', 191),
  entry('Backquote', '`', 192),
  entry('BracketLeft', '[', 219),
  entry('Backslash', '\\', 220),
  entry('BracketRight', ']', 221),
  entry('Quote', "'", 222),
  ...[...'0123456789'].map((digit) => entry(`Numpad${digit}`, digit, 96 + Number(digit), 3)),
  entry('NumpadAdd', '+', 107, 3),
  entry('NumpadSubtract', '-', 109, 3),
  entry('NumpadEnter', 'Enter', 13, 3),
]);

/** What a pad can do with the mouse, besides moving it. */
export const MOUSE_TARGETS = ['LeftClick', 'MiddleClick', 'RightClick', 'WheelUp', 'WheelDown'] as const;

/** What a pad's button can open in place of pressing a key. */
export const SHELL_TARGETS = ['PageButtons', 'KeyWheel'] as const;

export const SIDES = ['Up', 'Left', 'Down', 'Right'] as const;
export const WASD: readonly string[] = ['KeyW', 'KeyA', 'KeyS', 'KeyD'];
export const ARROWS: readonly string[] = SIDES.map((side) => `Arrow${side}`);
