// One timer service for game time and real time. Each scope gets a view whose timers end with it.
import { facade } from '../core/bind.ts';
import { requireAmount } from '../core/numbers.ts';
import type { Scope } from '../core/scope.ts';
import type { GameClock } from './clock.ts';
import { SteppedCountdown, type Countdown, type CountdownOptions } from './countdown.ts';
import { SavedTimers } from './saved-timers.ts';
import { Entry, EPSILON, TimerHandle } from './timer-entry.ts';
import { TimerQueue } from './timer-queue.ts';

/** A delay, repeat or tween that has been started. */
export interface Timer {
  /** True until it has fired for the last time, is cancelled, or its owner ends. */
  readonly active: boolean;
  /** Stops it for good. Calling it again, or after it has fired, does nothing. */
  cancel(): void;
}

/** Which clock a timer runs on. */
export interface TimerOptions {
  /** Real time ignores pause and speed. The default is game time. */
  time?: 'game' | 'real';
  /**
   * Keeps it in the scene's snapshots. After Continue, the timer that `setup` starts with this key has the time that was
   * left, and does not fire if it had ended.
   */
  key?: string;
}

/** A tween's clock and curve. */
export interface TweenOptions extends TimerOptions {
  /**
   * Maps the share of time gone, from 0 to 1, to what `update` gets; linear by default. The last call always gets 1.
   */
  ease?: (progress: number) => number;
}

/**
 * Delays, repeats, tweens and countdowns, all in seconds. They run on game time, and so stand still in a pause, unless
 * given `{ time: 'real' }`. They end with the scene or panel that made them.
 *
 * @example
 * ```ts
 * const beat = timers.every(0.5, () => audio.play('tick'));
 * await timers.wait(2);
 * await timers.tween(1, (progress) => (door.position.y = 3 * progress));
 * beat.cancel();
 * ```
 */
export interface Timers {
  /** Game timers fire on steps, of which there are this many in a second. */
  readonly stepsPerSecond: number;
  /** Calls `callback` once, `seconds` from now. With 0 that is at the next step, or in real time the next frame. */
  after(seconds: number, callback: () => void, options?: TimerOptions): Timer;
  /**
   * Repeats without drift: the nth call is due n intervals after the start. An interval of 0 means every step, or in
   * real time every frame.
   */
  every(seconds: number, callback: () => void, options?: TimerOptions): Timer;
  /**
   * Resolves after `seconds`. It never settles if the owner ends first, so code after the `await` cannot touch a scene
   * that is gone.
   */
  wait(seconds: number, options?: TimerOptions): Promise<void>;
  /** Calls `update` with progress from 0 to exactly 1. Await it, or cancel it (it then never settles). */
  tween(seconds: number, update: (progress: number) => void, options?: TweenOptions): Timer & Promise<void>;
  /** Starts a time limit of `seconds`, always on game time. */
  countdown(seconds: number, options?: CountdownOptions): Countdown;
  /** Starts this owner's running timers, and all its countdowns, over from now. */
  reset(): void;
}

export type SceneTimers = Timers & { resetCountdowns(): void; saved: SavedTimers };

export class TimerService {
  readonly #game: TimerQueue;
  readonly #real = new TimerQueue(1000);

  constructor(clock: GameClock) {
    this.#game = new TimerQueue(clock.stepsPerSecond);
    clock.events.on('frame', () => this.#real.advanceTo(Math.floor(clock.realTime * 1000 + EPSILON)));
  }

  /** How many timers are waiting. */
  get count(): number {
    return this.#game.size + this.#real.size;
  }

  /** Whether a real-time timer wants the very next frame, as a tween does. */
  get animating(): boolean {
    return this.#real.hasNext;
  }

  /** Advances game time by one step. */
  step(): void {
    this.#game.advanceTo(this.#game.now + 1);
  }

  within(scope: Scope): SceneTimers {
    const stepsPerSecond = this.#game.ticksPerSecond;
    const entries = new Set<Entry>();
    const countdowns = new Set<Countdown>();
    scope.add(() => entries.forEach((entry) => entry.cancel()));

    const add = (seconds: number, repeats: boolean, callback: () => void, options?: TimerOptions): Entry => {
      const queue = options?.time === 'real' ? this.#real : this.#game;
      const interval = requireAmount("A timer's seconds", seconds) * queue.ticksPerSecond;
      // Game time advances a tick at a time, and real time by a frame's worth.
      const everyAdvance = repeats && (interval === 0 || (interval === 1 && queue === this.#game));
      const entry = new Entry(queue, interval, repeats, everyAdvance, callback, entries);
      if (scope.ended) entry.cancel();
      return entry;
    };
    const saved = new SavedTimers();
    /** `endOf` gives the tick at which it is next due, and `resume` makes that so many ticks from now. */
    const keep = (
      entry: Entry,
      key: string | undefined,
      endOf = (): number => entry.due,
      resume = (left: number): void => entry.resume(left),
    ): Entry => {
      if (key === undefined) return entry;
      const { queue } = entry;
      const before = saved.track(key, () =>
        entry.active
          ? { left: (endOf() - queue.now) / queue.ticksPerSecond }
          : { left: 0, ended: 'finished' },
      );
      if (before?.ended) entry.cancel();
      else if (before && entry.active) resume(before.left * queue.ticksPerSecond);
      return entry;
    };
    const start = (seconds: number, repeats: boolean, callback: () => void, options?: TimerOptions): Entry =>
      keep(add(seconds, repeats, callback, options), options?.key);
    const resetCountdowns = (): void => countdowns.forEach((countdown) => countdown.reset());

    return {
      stepsPerSecond,
      after: (seconds, callback, options) => new TimerHandle(start(seconds, false, callback, options)),
      every: (seconds, callback, options) => new TimerHandle(start(seconds, true, callback, options)),
      wait: (seconds, options) => new Promise((resolve) => start(seconds, false, resolve, options)),
      tween(seconds, update, options) {
        requireAmount("A tween's seconds", seconds);
        let finish: () => void;
        const entry = add(0, true, advance, options);
        const length = seconds * entry.queue.ticksPerSecond;
        keep(
          entry,
          options?.key,
          () => entry.start + length,
          (left) => (entry.start = entry.queue.now + Math.min(0, left - length)),
        );
        function advance(): void {
          const elapsed = entry.queue.now - entry.start;
          if (elapsed < length - EPSILON)
            return update(options?.ease?.(elapsed / length) ?? elapsed / length);
          entry.cancel();
          update(1);
          finish();
        }
        return Object.defineProperties(new Promise<void>((resolve) => (finish = resolve)), {
          active: { get: () => entry.active },
          cancel: { value: () => entry.cancel() },
        }) as Timer & Promise<void>;
      },
      countdown(seconds, options) {
        let entry: Entry | undefined;
        const countdown: SteppedCountdown = new SteppedCountdown(
          seconds,
          options,
          (state) => {
            if (state !== 'running') entry?.cancel();
            else if (!entry?.active) entry = add(0, true, () => countdown.step());
            if (state === 'cancelled') countdowns.delete(countdown);
          },
          stepsPerSecond,
        );
        countdowns.add(countdown);
        const before =
          options?.key === undefined ? undefined : saved.track(options.key, () => countdown.save());
        if (before) countdown.restore(before);
        return facade(
          countdown,
          'remaining',
          'text',
          'paused',
          'finished',
          'pause',
          'resume',
          'reset',
          'add',
          'cancel',
          'onFinished',
          'onText',
        );
      },
      reset() {
        entries.forEach((entry) => entry.restart());
        resetCountdowns();
      },
      resetCountdowns,
      saved,
    };
  }
}
