import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { AchievementTracker } from './achievements.ts';
import { createStore } from './store.ts';

const about = { label: 'A', description: 'B' };

function track(definitions, stored = { version: 1, unlocked: {}, progress: {} }) {
  const backing = { stored, save: vi.fn(), announce: vi.fn() };
  return { ...backing, tracker: new AchievementTracker(backing, definitions) };
}

it('a count unlocks at its goal, once, however it is split over launches', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 50 }), fc.array(fc.array(fc.nat(9))), (goal, launches) => {
      let [stored, toasts, last] = [undefined, 0, undefined];
      for (const amounts of [...launches, []]) {
        const { tracker, save, announce } = track({ constructor: { ...about, goal } }, stored);
        for (const amount of amounts) tracker.service.add('constructor', amount);
        tracker.flush();
        stored = save.mock.lastCall?.[0] ?? stored;
        toasts += announce.mock.calls.length;
        last = tracker;
      }
      const total = launches.flat().reduce((sum, amount) => sum + amount, 0);
      expect([last.progress('constructor'), last.has('constructor'), toasts]).toEqual([
        Math.min(total, goal),
        total >= goal,
        Number(total >= goal),
      ]);
    }),
  );
});

it('names what a store would refuse, in a game with none', () => {
  const { service } = track({ WIN: about, MANY: { ...about, goal: 3 } }).tracker;
  expect(() => track({ 'first win': about })).toThrow('"first win" needs a name');
  expect(() => track({ WIN: { ...about, goal: 0 } })).toThrow('goal of the achievement "WIN"');
  expect(() => service.unlock('WON')).toThrow('Known: WIN, MANY');
  expect(() => service.add('WIN')).toThrow('has no goal');
  expect(() => service.add('MANY', 0.5)).toThrow('whole number');
  expect(() => createStore().submitScore('laps', NaN)).toThrow('not NaN');
});
