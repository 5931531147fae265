// A clock that runs down on game time, and its MM:SS text.
import { Emitter } from '../core/events.ts';
import { requireAmount } from '../core/numbers.ts';
import type { Release } from '../core/scope.ts';
import { STEPS_PER_SECOND } from './clock.ts';
import type { SavedTimer } from './saved-timers.ts';

/** How a countdown writes its time, and whether it is saved. */
export interface CountdownOptions {
  /** Digits after the seconds in `text`; none by default. */
  fractions?: 0 | 1 | 2;
  /** Keeps it in the scene's snapshots, as a timer's `key` does. One that had finished does not finish again. */
  key?: string;
}

/**
 * A time limit that runs down on game time. `CountdownView` shows it.
 *
 * @example
 * ```ts
 * const limit = timers.countdown(90);
 * limit.onFinished(() => run.gameOver('Time ran out.'));
 * events.on('checkpoint', () => limit.add(15));
 * ```
 */
export interface Countdown {
  /** Seconds left; never below zero. */
  readonly remaining: number;
  /** MM:SS, rounded up, so that only zero reads 00:00. */
  readonly text: string;
  /** Whether its own `pause` has stopped it. A pause of the game does not set this. */
  readonly paused: boolean;
  /** True from reaching zero until the next `reset`. */
  readonly finished: boolean;
  /** Stops it while the game goes on, until `resume` or `reset`. */
  pause(): void;
  /** Undoes `pause`, and runs on from the time that was left. */
  resume(): void;
  /** Runs again from `seconds`, or from the length it had last. */
  reset(seconds?: number): void;
  /** Adds time, or takes it if negative. Once finished, only `reset` starts it again. */
  add(seconds: number): void;
  /** Stops it for good. Neither `reset` nor a quick retry starts it again. */
  cancel(): void;
  /** Called once on reaching zero, and once more after each reset. */
  onFinished(listener: () => void): Release;
  /** Called only when `text` changes. */
  onText(listener: (text: string) => void): Release;
}

const EPSILON = 1e-6;

export class SteppedCountdown implements Countdown {
  text = '';
  paused = false;
  finished = false;
  readonly #events = new Emitter<{ finished: void; text: string }>();
  readonly #fractions: number;
  #length: number;
  /** Whole steps subtract exactly, where sixtieths of a second would drift. */
  #steps = 0;
  #shown = -1;

  #cancelled = false;

  /** `onChange` is told when it needs steps, when it has finished, and when it is cancelled. */
  constructor(
    seconds: number,
    options?: CountdownOptions,
    readonly onChange: (state: 'running' | 'finished' | 'cancelled') => void = () => {},
    readonly stepsPerSecond: number = STEPS_PER_SECOND,
  ) {
    this.#fractions = options?.fractions ?? 0;
    this.#length = seconds;
    this.reset();
  }

  get remaining(): number {
    return this.#steps / this.stepsPerSecond;
  }

  pause(): void {
    this.paused = true;
  }

  resume(): void {
    this.paused = false;
  }

  cancel(): void {
    this.#cancelled = true;
    this.onChange('cancelled');
  }

  reset(seconds = this.#length): void {
    if (this.#cancelled) return;
    this.#length = requireAmount("A countdown's seconds", seconds);
    this.paused = this.finished = false;
    this.onChange('running');
    this.#set(seconds * this.stepsPerSecond);
  }

  add(seconds: number): void {
    if (!Number.isFinite(seconds)) throw new RangeError(`Cannot add ${seconds} seconds to a countdown.`);
    if (!this.finished && !this.#cancelled) this.#change(seconds * this.stepsPerSecond);
  }

  onFinished(listener: () => void): Release {
    return this.#events.on('finished', listener);
  }

  onText(listener: (text: string) => void): Release {
    return this.#events.on('text', listener);
  }

  save(): SavedTimer {
    const ended = this.#cancelled ? 'cancelled' : this.finished ? 'finished' : undefined;
    return { left: this.remaining, length: this.#length, paused: this.paused, ended };
  }

  restore({ left, length = this.#length, paused = false, ended }: SavedTimer): void {
    this.#length = length;
    this.paused = paused;
    this.finished = ended === 'finished';
    this.#set(left * this.stepsPerSecond);
    if (ended === 'cancelled') this.cancel();
    else if (ended) this.onChange('finished');
  }

  step(): void {
    if (!this.paused && !this.finished) this.#change(-1);
  }

  #change(steps: number): void {
    this.#set(this.#steps + steps);
    if (this.#steps > 0) return;
    this.finished = true;
    this.onChange('finished');
    this.#events.emit('finished');
  }

  #set(steps: number): void {
    this.#steps = steps > EPSILON ? steps : 0;
    const perSecond = 10 ** this.#fractions;
    const units = this.#steps > 0 ? Math.max(1, Math.ceil(this.remaining * perSecond - EPSILON)) : 0;
    if (units === this.#shown) return;
    this.#shown = units;
    const seconds = Math.floor(units / perSecond);
    const fraction = this.#fractions > 0 ? `.${pad(units % perSecond, this.#fractions)}` : '';
    this.text = `${pad(Math.floor(seconds / 60), 2)}:${pad(seconds % 60, 2)}${fraction}`;
    this.#events.emit('text', this.text);
  }
}

function pad(value: number, digits: number): string {
  return String(value).padStart(digits, '0');
}
