import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { Scope } from '../core/scope.ts';
import { GameClock } from './clock.ts';
import { TimerService } from './timers.ts';

function setUp() {
  const clock = new GameClock();
  const service = new TimerService(clock);
  clock.events.on('step', () => service.step());
  const scope = new Scope();
  const run = (seconds, hertz = 60) => {
    for (let i = 0; i < Math.round(seconds * hertz); i++) clock.advance(1 / hertz);
  };
  return { clock, service, scope, timers: service.within(scope), run };
}

describe('the clock', () => {
  it.each([30, 60, 144])('runs 600 steps in ten seconds at %i Hz', (hertz) => {
    const { clock, run } = setUp();
    run(10, hertz);
    expect(clock.steps).toBe(600);
  });

  it('accounts for all time in steps and alpha, however frames fall', () => {
    const property = fc.property(fc.array(fc.double({ min: 0, max: 0.2, noNaN: true })), (frames) => {
      const { clock } = setUp();
      frames.forEach((seconds) => clock.advance(seconds));
      expect(clock.steps + clock.alpha).toBeCloseTo(clock.realTime * 60, 4);
    });
    fc.assert(property);
  });

  it("advances a bounded number of steps over an hour's sleep, and none for nonsense", () => {
    const { clock } = setUp();
    [3600, NaN, -5].forEach((seconds) => clock.advance(seconds));
    expect([clock.steps, clock.realTime]).toEqual([15, 3600]);
  });

  it('stands still until every hold is released, while real time goes on', () => {
    const { clock, scope, run } = setUp();
    const release = clock.hold();
    clock.within(scope).hold();
    release();
    release();
    run(1);
    expect([clock.time, Math.round(clock.realTime)]).toEqual([0, 1]);
    scope.end();
    run(1);
    expect(clock.time).toBeCloseTo(1);
  });

  it('stops in the middle of a frame when a step takes a hold, and does not jump afterwards', () => {
    const { clock, timers } = setUp();
    let release;
    timers.after(2 / 60, () => (release = clock.hold()));
    clock.advance(0.2);
    release();
    clock.advance(1 / 60);
    expect(clock.steps).toBe(3);
  });

  it('multiplies speed changes', () => {
    const { clock, run } = setUp();
    clock.scale(0.5);
    const release = clock.scale(4);
    run(1);
    release();
    run(1);
    expect(clock.steps).toBe(150);
    expect(() => clock.scale(NaN)).toThrow('A speed factor must be');
  });
});

describe('timers', () => {
  it('fire on the step that they are due, in order, unless cancelled', () => {
    const property = fc.property(
      fc.array(fc.tuple(fc.integer({ min: 1, max: 100 }), fc.boolean())),
      (plans) => {
        const { clock, timers, run, service } = setUp();
        const fired = [];
        const made = plans.map(([steps], at) =>
          timers.after(steps / 60, () => fired.push([clock.steps, at])),
        );
        made.forEach((timer, at) => plans[at][1] && timer.cancel());
        run(2);
        const expected = plans.flatMap(([steps, cancelled], at) => (cancelled ? [] : [[steps, at]]));
        expect([fired, service.count]).toEqual([expected.sort((a, b) => a[0] - b[0]), 0]);
      },
    );
    fc.assert(property);
  });

  it('repeat without drift, even faster than a step', () => {
    const { timers, run } = setUp();
    const [slow, fast] = [vi.fn(), vi.fn()];
    timers.every(0.07, slow);
    timers.every(0.01, fast);
    run(70);
    expect([slow.mock.calls.length, fast.mock.calls.length]).toEqual([1000, 7000]);
  });

  it('on real time run through a pause, and skip what a sleep missed', () => {
    const { clock, timers, run } = setUp();
    const [game, real] = [vi.fn(), vi.fn()];
    timers.every(0.5, game);
    timers.every(0.5, real, { time: 'real' });
    clock.hold();
    run(2);
    clock.advance(3600);
    expect([game.mock.calls.length, real.mock.calls.length]).toEqual([0, 5]);
  });

  it('wait and tween to exactly 1, and end with their scope', async () => {
    const { timers, run, scope, service } = setUp();
    const values = [];
    const tween = timers.tween(4 / 60, (value) => values.push(value), { ease: (value) => value * value });
    const wait = timers.wait(0.05);
    const never = vi.fn();
    void timers.wait(5).then(never);
    run(1);
    await Promise.all([tween, wait]);
    scope.end();
    timers.after(0, never);
    run(10);
    await null;
    expect([values, tween.active, never.mock.calls, service.count]).toEqual([
      [1 / 16, 1 / 4, 9 / 16, 1],
      false,
      [],
      0,
    ]);
  });

  it('start over on a soft reset', () => {
    const { timers, run } = setUp();
    const fired = vi.fn();
    timers.after(1, fired);
    const countdown = timers.countdown(10);
    run(0.9);
    timers.reset();
    run(0.9);
    expect([fired.mock.calls.length, countdown.remaining]).toEqual([0, 9.1]);
  });

  it('wait out several turns of the wheel, and still fire past one that throws', () => {
    const { timers, run, service } = setUp();
    const [late, next] = [vi.fn(), vi.fn()];
    timers.after(600, late);
    timers.after(0, () => JSON.parse('{'));
    timers.after(0, next);
    expect(() => run(1 / 60)).toThrow(SyntaxError);
    run(600 - 2 / 60);
    expect([late.mock.calls.length, next.mock.calls.length]).toEqual([0, 1]);
    run(1 / 60);
    expect([late.mock.calls.length, service.count]).toEqual([1, 0]);
  });

  it('refuse a length that is no length', () => {
    expect(() => setUp().timers.after(NaN, () => {})).toThrow("A timer's seconds must be");
  });
});

describe('a countdown', () => {
  it.each([
    [125, 0, '02:05'],
    [60, 0, '01:00'],
    [59.5, 0, '01:00'],
    [0.2, 0, '00:01'],
    [0, 0, '00:00'],
    [59.95, 1, '01:00.0'],
    [61.25, 2, '01:01.25'],
  ])('shows %d s with %i fractions as %s', (seconds, fractions, text) => {
    expect(setUp().timers.countdown(seconds, { fractions }).text).toBe(text);
  });

  it("is the same after its own pause or the game's as before", () => {
    const { clock, timers, run } = setUp();
    const countdown = timers.countdown(10);
    run(1);
    countdown.pause();
    run(1);
    countdown.resume();
    const release = clock.hold();
    run(1);
    release();
    expect(countdown.remaining).toBe(9);
  });

  it('finishes exactly once, never below zero, and again after a reset', () => {
    const { timers, run } = setUp();
    const finished = vi.fn();
    const countdown = timers.countdown(1);
    countdown.onFinished(finished);
    countdown.add(1);
    run(119 / 60);
    expect(finished).not.toHaveBeenCalled();
    run(5);
    countdown.add(5);
    expect([finished.mock.calls.length, countdown.remaining]).toEqual([1, 0]);
    countdown.reset();
    countdown.add(-99);
    run(1);
    expect([finished.mock.calls.length, countdown.text]).toEqual([2, '00:00']);
  });
});
