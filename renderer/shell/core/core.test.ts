import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { Emitter } from './events.ts';
import { Pool } from './pool.ts';
import { Random } from './random.ts';
import { Scope } from './scope.ts';

describe('Scope', () => {
  it('cleans up once, newest first, children included, even past an error', () => {
    const scope = new Scope();
    const log = [];
    scope.add(() => log.push('first'));
    scope.add(() => log.push('early'))();
    scope.child().own({ dispose: () => log.push('child') });
    scope.add(() => JSON.parse('{'));
    expect(() => scope.end()).toThrow(SyntaxError);
    scope.end();
    scope.add(() => log.push('late'));
    expect(log).toEqual(['early', 'child', 'first', 'late']);
  });
});

describe('Emitter', () => {
  it('does not call a listener that left, or one that joined, during the emit', () => {
    const events = new Emitter();
    const scope = new Scope();
    const [left, joined] = [vi.fn(), vi.fn()];
    events.on('ping', () => [scope.end(), events.on('ping', joined)]);
    events.within(scope).on('ping', left);
    events.emit('ping', 1);
    events.emit('ping', 2);
    expect([left.mock.calls, joined.mock.calls]).toEqual([[], [[2]]]);
  });
});

describe('Pool', () => {
  it('holds exactly what was taken and not released, and never makes more', () => {
    const property = fc.property(fc.array(fc.option(fc.nat())), (moves) => {
      let made = 0;
      const pool = new Pool(5, () => ({ id: made++ }));
      const live = new Set();
      for (const move of moves) {
        if (move !== null && pool.count > 0 && move % 2 === 0) {
          live.delete(pool.at(move % pool.count));
          pool.releaseAt(move % pool.count);
        } else if (live.size === 5) expect(pool.take()).toBeUndefined();
        else live.add(pool.take());
      }
      expect([new Set(pool.toJSON()), pool.count, made]).toEqual([live, live.size, 5]);
    });
    fc.assert(property);
  });
});

describe('Random', () => {
  it('spreads evenly, and repeats for a seed', () => {
    const [random, twin] = [new Random(5), new Random(5)];
    const bins = Array(10).fill(0);
    for (let i = 0; i < 20_000; i++) bins[Math.floor(random.range(0, 10))]++;
    for (const bin of bins) expect(Math.abs(bin - 2000)).toBeLessThan(150);
    expect(new Random(5).next()).toBe(twin.next());
  });
});
