// The one clock: it turns real time into fixed steps, and stands still while anyone holds it.
import { Emitter } from '../core/events.ts';
import { clamp, requireAmount } from '../core/numbers.ts';
import type { Release, Scope } from '../core/scope.ts';
import type { FrameTime } from './loop.ts';

/** Unless a game sets its own. */
export const STEPS_PER_SECOND = 60;
/** A longer frame (a stall, a laptop's sleep) counts as this many seconds, which bounds the catching up. */
const LONGEST_FRAME = 0.25;
const MAX_SPEED = 64;
/** Absorbs rounding, so that sixty frames of 1/60 s are sixty steps. */
const EPSILON = 1e-6;

/**
 * The clock as a scene or panel sees it. Holds and speed changes end with their owner.
 *
 * @example
 * ```ts
 * // One real second of slow motion.
 * timers.after(1, clock.scale(0.25), { time: 'real' });
 * ```
 */
export interface Clock {
  /** Game seconds since launch: scaled, and still while held. */
  readonly time: number;
  /** Real seconds since launch. */
  readonly realTime: number;
  /** Whether anyone holds it: a pause, a change of scene, the end of the game, or a call of `hold`. */
  readonly held: boolean;
  /** Game seconds per real second: the product of all speed changes in force, up to 64. A hold does not change it. */
  readonly speed: number;
  /** Stops game time until released. Any number of owners can hold at once. */
  hold(): Release;
  /** Multiplies the speed until released. Steps come less or more often; each is as long as ever. */
  scale(factor: number): Release;
}

export class GameClock implements Clock {
  readonly events = new Emitter<{ step: void; frame: void; held: boolean }>();
  steps = 0;
  /** Those of them in which game time stood still, for a tactical pause. */
  stillSteps = 0;
  realTime = 0;
  speed = 1;
  readonly #holds = new Set<object>();
  readonly #scales = new Set<{ factor: number }>();
  /** Steps earned but not yet run. */
  #accumulator = 0;

  /** The seconds in a step. */
  readonly stepSeconds: number;

  constructor(readonly stepsPerSecond: number = STEPS_PER_SECOND) {
    if (!Number.isInteger(stepsPerSecond) || stepsPerSecond < 1 || stepsPerSecond > 1000)
      throw new RangeError(`stepsPerSecond must be a whole number from 1 to 1000, not ${stepsPerSecond}.`);
    this.stepSeconds = 1 / stepsPerSecond;
  }

  get time(): number {
    return (this.steps - this.stillSteps) * this.stepSeconds;
  }

  get held(): boolean {
    return this.#holds.size > 0;
  }

  /** How far the present is between the last two steps, from 0 to 1. */
  get alpha(): number {
    return clamp(this.#accumulator, 0, 1);
  }

  hold(): Release {
    const hold = {};
    this.#holds.add(hold);
    if (this.#holds.size === 1) this.events.emit('held', true);
    return () => {
      if (this.#holds.delete(hold) && !this.held) this.events.emit('held', false);
    };
  }

  scale(factor: number): Release {
    const scale = { factor: requireAmount('A speed factor', factor) };
    const multiply = (): void => {
      this.speed = Math.min(
        MAX_SPEED,
        [...this.#scales].reduce((product, each) => product * each.factor, 1),
      );
    };
    this.#scales.add(scale);
    multiply();
    return () => {
      if (this.#scales.delete(scale)) multiply();
    };
  }

  /** Lets `seconds` of real time pass: one frame, and the steps that fall in it. */
  advance(seconds: number): void {
    this.frame({ seconds });
  }

  frame({ seconds }: FrameTime): void {
    const elapsed = seconds > 0 ? seconds : 0;
    this.realTime += elapsed;
    this.events.emit('frame');
    if (this.held) return;
    this.#accumulator += Math.min(elapsed, LONGEST_FRAME) * this.speed * this.stepsPerSecond;
    while (this.#accumulator >= 1 - EPSILON && !this.held) {
      this.#accumulator -= 1;
      this.step();
    }
    // A step that took a hold forfeits the rest of its frame, or play would resume with a jump.
    if (this.#accumulator > 1 - EPSILON) this.#accumulator = 1 - 2 * EPSILON;
  }

  /** Runs one step, held or not. */
  step(): void {
    this.steps++;
    this.events.emit('step');
  }

  within(scope: Scope): Clock {
    return scopedClock(this, scope);
  }
}

function scopedClock(clock: Clock, scope: Scope): Clock {
  return {
    get time() {
      return clock.time;
    },
    get realTime() {
      return clock.realTime;
    },
    get held() {
      return clock.held;
    },
    get speed() {
      return clock.speed;
    },
    hold: () => scope.add(clock.hold()),
    scale: (factor) => scope.add(clock.scale(factor)),
  };
}
