// The storage policy against a model: whatever fails, and whenever the game restarts, nothing acknowledged is lost.
import fc from 'fast-check';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { ACHIEVEMENTS } from './achievements.ts';
import { PROGRESS, SETTINGS } from './documents.ts';
import { RESUME } from './recording.ts';
import { SLOT } from './slots.ts';
import { Notifier, StoredFile } from './stored-file.ts';
import { WEB_STORAGE } from './wrap.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** `unreadable` is a pattern of names. Once `writesLeft` changes have been made, every further one fails. */
function flakyMedium(files = {}) {
  const faults = { unreadable: /$^/, writesLeft: Infinity };
  const change = (work) => {
    if (faults.writesLeft-- <= 0) throw new Error('the disk is full');
    work();
  };
  const copy = (from, to) => change(() => from in files && (files[to] = files[from]));
  let asides = 0;
  return {
    files,
    faults,
    keepsBackups: true,
    read(name) {
      if (name in files && faults.unreadable.test(name)) throw new Error('access was denied');
      return files[name];
    },
    write: async (name, text) => change(() => (files[name] = text)),
    append: async (name, text) => change(() => (files[name] += text)),
    remove: async (name) => change(() => delete files[name]),
    asideName: (name, reason) => `${name}.${reason}-${++asides}`,
    copy,
    move: (from, to) => (copy(from, to), delete files[from]),
    describe: ({ message }) => message,
  };
}

const open = (medium, format, initial, tell = () => {}) =>
  new StoredFile({ medium, format, initial, notifier: new Notifier(tell) });

const move = fc.oneof(
  { weight: 4, arbitrary: fc.constant({ change: true }) },
  { weight: 4, arbitrary: fc.constant({ flush: true }) },
  { weight: 2, arbitrary: fc.constant({ restart: true }) },
  { weight: 1, arbitrary: fc.constant({ remove: true }) },
  { weight: 1, arbitrary: fc.constant({ checkOut: true }) },
  {
    weight: 3,
    arbitrary: fc.record({ unreadable: fc.constantFrom(/$^/, /$^/, /(json|replay)$/, /pending$/, /./) }),
  },
  { weight: 2, arbitrary: fc.record({ writesLeft: fc.constantFrom(0, 1, 2, Infinity, Infinity) }) },
);

/** `game.change` gives the next whole value from the one that the game holds, with the number of the change in it. */
function playOut(format, game, check) {
  const property = fc.asyncProperty(fc.array(move, { maxLength: 40, size: 'max' }), async (moves) => {
    const medium = flakyMedium();
    const history = { acknowledged: [], unconfirmed: [], sinceAcknowledged: [] };
    let file, held;
    const start = () => {
      vi.clearAllTimers();
      file = open(medium, format, game.initial);
      held = file.checkOut();
      history.unconfirmed = [];
    };
    start();
    for (const [at, step] of moves.entries()) {
      if (step.change || (step.remove && game.initial === undefined)) {
        file.save((held = step.change ? game.change(held, at) : undefined));
        for (const list of [history.unconfirmed, history.sinceAcknowledged])
          list.push(step.change ? at : undefined);
      }
      if (step.flush && (await file.flush()) === 'saved' && history.unconfirmed.length > 0) {
        history.acknowledged.push(...history.unconfirmed.splice(0));
        history.sinceAcknowledged = [];
      }
      if (step.restart) start();
      if (step.checkOut) held = file.checkOut();
      if ('unreadable' in step || 'writesLeft' in step) Object.assign(medium.faults, step);
    }
    Object.assign(medium.faults, flakyMedium().faults);
    start();
    check(held, history);
  });
  return fc.assert(property, { numRuns: 1500 });
}

const keepsEvery =
  (numbersOf) =>
  (value, { acknowledged }) =>
    expect(numbersOf(value).map(Number)).toEqual(expect.arrayContaining(acknowledged));

it.each([
  [PROGRESS, (old, at) => ({ ...old, reached: [...old.reached, String(at)] }), (value) => value.reached],
  [
    SETTINGS,
    (old, at) => ({ ...old, game: { ...old.game, [at]: true } }),
    (value) => Object.keys(value.game ?? {}),
  ],
  [
    ACHIEVEMENTS,
    (old, at) => ({ ...old, unlocked: { ...old.unlocked, [at]: 1 } }),
    (value) => Object.keys(value.unlocked),
  ],
  [
    WEB_STORAGE,
    (old, at) => ({ ...old, localStorage: [...old.localStorage, [String(at), '']] }),
    (value) => value.localStorage.map(([key]) => key),
  ],
])('$file keeps every change that was acknowledged', (format, change, numbersOf) => {
  const initial = format.schema.parse(format === WEB_STORAGE ? { version: 1, localStorage: [] } : {});
  return playOut(format, { initial, change }, keepsEvery(numbersOf));
});

const run = { score: 0, lives: 3, data: {}, players: 1, seed: 1, steps: 0, counts: {} };
let recording;

it.each([
  [
    SLOT,
    (_old, at) => ({ version: 1, name: 'a', savedAt: at, dataVersion: 1, data: at }),
    (value) => value?.data,
  ],
  [
    RESUME,
    (old, at) => {
      // Only a recording that this launch has begun is ever appended to.
      const { header, parts } =
        old && old === recording && at % 4
          ? old
          : { header: { version: 1, scene: 'a', run, actions: '' }, parts: [] };
      return (recording = { header, parts: [...parts, { steps: 1, hash: at, inputs: '' }] });
    },
    (value) => value?.parts.at(-1).hash,
  ],
])('$file holds what was last acknowledged, or something later', (format, change, numberOf) =>
  playOut(format, { initial: undefined, change }, (value, { acknowledged, sinceAcknowledged }) =>
    expect([acknowledged.at(-1), ...sinceAcknowledged]).toContain(numberOf(value)),
  ),
);

it('a file that is read late keeps what the player did not change, and a copy of itself', async () => {
  const stored = JSON.stringify({ version: 1, volume: { music: -30 }, language: 'de' });
  const medium = flakyMedium({ 'settings.json': stored });
  medium.faults.unreadable = /./;
  const notices = [];
  const file = open(medium, SETTINGS, SETTINGS.schema.parse({}), ({ kind }) => notices.push(kind));
  const held = file.checkOut();
  expect([file.state, notices]).toEqual(['unavailable', ['unreadable']]);
  medium.faults.unreadable = /$^/;
  file.save({ ...held, language: 'fr' });
  expect([await file.flush(), file.state]).toEqual(['saved', 'ready']);
  expect(JSON.parse(medium.files['settings.json'])).toMatchObject({ volume: { music: -30 }, language: 'fr' });
  expect(medium.files['settings.json.unread-1']).toBe(stored);
});

it('a full disk is told once, and again for each save that the player asks for, and when it fills again', async () => {
  const medium = flakyMedium();
  const notices = [];
  const file = open(medium, PROGRESS, PROGRESS.schema.parse({}), ({ file: name }) => notices.push(name));
  const reach = (level, writesLeft) => {
    medium.faults.writesLeft = writesLeft;
    file.update({ reached: [level] });
    return file.flush();
  };
  expect([await reach('a', 0), await reach('b', 0), await file.confirm('Camp')]).toEqual(
    Array(3).fill('retrying'),
  );
  medium.faults.writesLeft = Infinity;
  await vi.advanceTimersByTimeAsync(2000);
  expect(medium.files['progress.json']).toContain('"b"');
  await reach('c', 0);
  expect(notices).toEqual(['progress.json', 'Camp', 'progress.json']);
});
