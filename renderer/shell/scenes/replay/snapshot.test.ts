// Continue for games that input alone cannot replay: snapshots, commands, settings and the pointer.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { PerspectiveCamera, Scene } from 'three';
import { expect, it } from 'vitest';
import { Random } from '../../core/random.ts';
import { createTestGame } from '../../testing/test-game.ts';

const stage = () => ({ world: new Scene(), camera: new PerspectiveCamera() });
const gameOf = (scene, more = {}) => ({ title: 'Test', scenes: { camp: scene }, ...more });
const resumed = (game, play) => createTestGame(game, { resume: play.recording(), seed: 99 });

const camp = {
  setup({ restored, random, params }) {
    const state = restored ?? { wood: 0, tools: new Set(['axe']) };
    return {
      ...stage(),
      held: state,
      random,
      params,
      step: () => (state.wood += Math.random()),
      snapshot: () => state,
    };
  },
};

it('resumes from a snapshot with no determinism, with the run and the random sequence as they were', async () => {
  const game = gameOf(camp, { run: { data: { gold: 0 } } });
  const play = await createTestGame(game);
  play.scenes.go('camp', { from: 'river' });
  await play.advance(2);
  Object.assign(play.run, { score: 7 }).data.gold = 3;
  play.instance.random.range(0, 1);
  const again = await resumed(game, play);
  const read = ({ instance, run }) => [
    instance.held,
    instance.params,
    run.score,
    run.data,
    instance.random.range(0, 1),
  ];
  expect(again.instance.params).toEqual({ from: 'river' });
  expect(read(again)).toEqual(read(play));
});

it('opens the stored snapshot of version 2, through the migrations of a newer scene', async () => {
  const migrations = { 1: (old) => ({ ...old, stone: 1 }), 2: (old) => ({ ...old, stone: old.stone * 5 }) };
  const game = gameOf({ ...camp, snapshot: { version: 3, migrations } });
  const resume = readFileSync('electron/player-files/fixtures/v2/snapshot.replay', 'utf8');
  const { instance } = await createTestGame(game, { resume });
  expect([instance.held, instance.params]).toEqual([
    { wood: 12, stone: 5, tools: new Set(['axe']) },
    { from: 'river' },
  ]);
});

it('brings a save slot back whole', async () => {
  const play = await createTestGame(gameOf(camp, { saveSlots: 1 }));
  await play.advance(3);
  const held = structuredClone(play.instance.held);
  expect(await play.run.saveTo('1')).toBe(true);
  await play.advance(1);
  expect(await play.saves.list()).toMatchObject([{ name: '1', playTime: 3 }]);
  expect([await play.run.loadFrom('2'), await play.run.loadFrom('1')]).toEqual([false, true]);
  await play.advance(0);
  expect(play.instance.held).toEqual(held);
});

it('replays any mix of commands, changed settings and pointing to the same state', async () => {
  const shop = {
    setup({ settings, input }) {
      let total = 0;
      return {
        ...stage(),
        step: () => (total += settings.get('pace') + input.pointer.x + Number(input.pointer.pressed)),
        commands: { buy: (price) => (total = total / 2 - price) },
        state: () => total,
      };
    },
  };
  const settings = { pace: { type: 'slider', label: 'Pace', default: 1, min: 1, max: 5, step: 1 } };
  const game = gameOf(shop, { settings });
  const moves = {
    buy: (play, amount) => play.run.command('buy', amount),
    pace: (play, amount) => play.settings.set('pace', amount),
    point: (play, amount) => play.point({ x: amount / 7, y: 0 }, amount % 2 === 0),
    wait: (play, amount) => play.advance(amount / 4),
  };
  const move = fc.tuple(fc.constantFrom(...Object.keys(moves)), fc.integer({ min: 1, max: 5 }));
  await fc.assert(
    fc.asyncProperty(fc.array(move, { minLength: 4 }), async (list) => {
      const play = await createTestGame(game);
      for (const [name, amount] of list) await moves[name](play, amount);
      expect((await resumed(game, play)).instance.state()).toBe(play.instance.state());
    }),
    { numRuns: 60 },
  );
});

it('saves and restores a random sequence', () => {
  const [first, second] = [new Random(1), new Random(2)];
  first.range(0, 1);
  second.restore(first.save());
  expect(second.range(0, 1)).toBe(first.range(0, 1));
});

it.each([
  ['run', 1],
  ['visit', 2],
])('with reseed %s, two visits have %i sequences', async (reseed, count) => {
  const play = await createTestGame(gameOf({ ...camp, reseed }));
  const first = play.instance.random.range(0, 1);
  await play.advance(1);
  play.scenes.go('camp');
  await play.advance(0);
  expect(new Set([first, play.instance.random.range(0, 1)]).size).toBe(count);
});

it('steps at the rate that the game sets, and timers keep their seconds', async () => {
  const [steps, fired] = [[], []];
  const scene = {
    setup({ timers }) {
      timers.after(0.5, () => fired.push(steps.length));
      return { ...stage(), step: (dt) => steps.push(dt) };
    },
  };
  await (await createTestGame(gameOf(scene, { stepsPerSecond: 120 }))).advance(1);
  expect(steps).toEqual(Array(120).fill(1 / 120));
  expect(fired).toEqual([expect.closeTo(60, -0.5)]);
});
