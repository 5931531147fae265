// What a game can count on from the services, on a hand-stepped clock.
import { Camera, Scene, Vector3 } from 'three';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { createTestGame } from '../testing/index.ts';

const scene = (setup = () => {}, extra = {}) => ({
  ...extra,
  setup: (context) => ({
    world: new Scene(),
    camera: new Camera(),
    context,
    state: () => 0,
    ...setup(context),
  }),
});
const options = (scenes = {}, rest = {}) => ({
  title: 'Test',
  scenes: { one: scene(), two: scene(), ...scenes },
  ...rest,
});
const go = async (game, name) => (game.scenes.go(name), game.advance(0.1));

describe('run.data', () => {
  it('keeps what JSON loses through a change of scene and a Continue', async () => {
    const data = {
      bag: new Map([['sword', 1n]]),
      seen: new Set([new Date(3)]),
      best: Infinity,
      pet: undefined,
    };
    const game = await createTestGame(options());
    Object.assign(game.run.data, data);
    await go(game, 'two');
    expect((await createTestGame(options(), { resume: game.recording() })).run.data).toStrictEqual(data);
    game.run.data.at = new Vector3();
    await expect(go(game, 'one')).rejects.toThrow('run.data.at is an instance of Vector3');
  });

  it('keeps a key deleted, and gains only what an update added', async () => {
    const game = await createTestGame(
      options({}, { run: { data: { key: 1, ships: Array(2).fill({ hits: 0 }) } } }),
    );
    delete game.run.data.key;
    game.run.data.ships[0].hits++;
    await go(game, 'two');
    game.run.restartLevel();
    await game.advance(0);
    const updated = options({}, { run: { data: { key: 1, added: 2 } } });
    const { run } = await createTestGame(updated, { resume: game.recording() });
    expect(run.data).toEqual({ added: 2, ships: [{ hits: 1 }, { hits: 0 }] });
  });
});

it('scenes.play takes only its documented fields, and only those with a value', async () => {
  const game = await createTestGame(options());
  game.run.score = 9;
  game.scenes.play({ score: undefined, lives: 7, statistics: { kills: 3 }, seed: 5, steps: 99 });
  await game.advance(0);
  await go(game, 'two');
  expect([game.run.score, game.run.lives, game.run.seed, game.run.time]).toEqual([0, 7, 1, 0.1]);
  expect(() => game.scenes.play({ score: NaN })).toThrow('run.score cannot be NaN');
});

it('a save comes back the same, under a schema with dates', async () => {
  const schema = z.object({ when: z.date(), bag: z.map(z.string(), z.number()) });
  const { saves } = await createTestGame(options({}, { saves: { version: 1, schema } }));
  const data = { when: new Date(1), bag: new Map([['sword', 1]]) };
  expect([await saves.save('a', data), await saves.load('a')]).toEqual([true, data]);
  await expect(saves.save('a', { ...data, run() {} })).rejects.toThrow('data.run is a function');
});

it('a large save leaves time for frames, holds the data as it was, and keeps its place in line', async () => {
  let checks = 0;
  const schema = { parse: (data) => (checks++, data) };
  const { saves } = await createTestGame(options({}, { saves: { version: 1, schema } }));
  const data = { gold: 1, map: 'x'.repeat(200_000) };
  const saving = saves.save('a', data);
  data.gold = 2;
  expect(checks).toBe(0);
  expect([await saving, (await saves.load('a')).gold]).toEqual([true, 1]);

  void saves.save('a', data);
  expect((await saves.load('a')).gold).toBe(2);
  await Promise.all([saves.save('a', data), saves.save('a', { gold: 3 })]);
  expect(await saves.load('a')).toEqual({ gold: 3 });
  await Promise.all([saves.save('a', data), saves.remove('a')]);
  expect(await saves.list()).toEqual([]);
});

describe('the flow', () => {
  it('follows scenes.go and endings that are called in setup', async () => {
    const door = scene(({ scenes, run }) => void (run.score++, scenes.go('two')));
    const pit = scene(({ run }) => run.gameOver());
    const circle = scene(({ scenes }) => scenes.go('circle'));
    const game = await createTestGame(options({ door, pit, circle }), { scene: 'door' });
    expect([game.scenes.current, game.run.score]).toEqual(['two', 1]);
    await go(game, 'pit');
    expect(game.run.outcome).toBe('gameOver');
    await expect(go(game, 'circle')).rejects.toThrow('keeps going on to another scene');
  });

  it.each([
    ['levelComplete', 'completeLevel', ['two', 3]],
    ['lifeLost', 'loseLife', ['one', 2]],
  ])('goes on past a %s listener that throws', async (event, ending, after) => {
    const game = await createTestGame(options());
    const heard = [];
    game.events.on(event, () => JSON.parse('{'));
    game.events.on(event, () => heard.push(event));
    expect(game.run[ending]).toThrow(SyntaxError);
    await game.advance(4);
    expect([game.scenes.current, game.run.lives, game.run.outcome, heard]).toEqual([
      ...after,
      undefined,
      [event],
    ]);
  });

  it('lets a scene name what comes next; without that, one outside the levels wins the game', async () => {
    const scenes = { bonus: scene(undefined, { next: 'two' }), secret: scene() };
    const game = await createTestGame(options(scenes, { levels: ['one', 'two'] }), { scene: 'bonus' });
    game.run.completeLevel();
    await game.advance(4);
    expect(game.scenes.current).toBe('two');
    await go(game, 'secret');
    game.run.completeLevel();
    await game.advance(4);
    expect(game.run.outcome).toBe('victory');
    await expect(createTestGame(options({ one: scene(undefined, { next: 'tow' }) }))).rejects.toThrow(
      'no scene named "tow"',
    );
  });
});

it('every function works detached, and no service shows its internals', async () => {
  const game = await createTestGame(options({}, { saves: { version: 1, schema: z.number() } }));
  const { context } = game.instance;
  const { run, scenes, saves, audio, timers, random, scope } = context;
  const made = { countdown: timers.countdown(1), timer: timers.after(1, () => {}) };
  expect(Object.keys(scenes)).toEqual(['current', 'go', 'play', 'preload']);
  expect(Object.keys(saves)).toEqual(['list', 'save', 'trySave', 'load', 'remove']);
  expect(Object.keys(audio.music)).toEqual(['state', 'play', 'fadeDown', 'stop']);
  expect([run.begin, run.level, made.timer.queue, made.countdown.step]).toEqual(Array(4).fill(undefined));

  const detached = (object, name, ...args) => (0, object[name])(...args);
  for (const name of ['pause', 'resume', 'reset', 'cancel']) detached(made.countdown, name);
  detached(made.timer, 'cancel');
  detached(audio.music, 'stop');
  detached(scope, 'add', () => {});
  await detached(saves, 'save', 'a', detached(random, 'range', 2, 2));
  expect([made.timer.active, await detached(saves, 'load', 'a')]).toEqual([false, 2]);
  detached(run, 'restartLevel');
  await game.advance(0);
  expect(game.instance.context).not.toBe(context);
  detached(scenes, 'go', 'two');
  await game.advance(0);
  expect(scenes.current).toBe('two');
});

it('code that awaits a timer in a loop runs as in the app', async () => {
  const game = await createTestGame(options());
  const times = [];
  const nested = async () => await game.timers.wait(1);
  void (async () => {
    for (;;) await nested().then(() => times.push(game.clock.time));
  })();
  await game.advance(3);
  expect(times).toEqual([1, 2, 3]);
});
