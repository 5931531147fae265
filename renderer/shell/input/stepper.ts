// Turns a held direction into single steps that repeat, as a held key does in a menu.
import type { Reading } from './frame.ts';

/** Real seconds before a held direction repeats, and between repeats. */
const REPEAT = { delay: 0.35, interval: 0.1 };
/** How far a stick has to go along an axis to count, and to come back to stop counting. */
const TILT = { on: 0.5, off: 0.3 };

const signOf = (value: number, before: number): number =>
  Math.abs(value) >= (Math.sign(value) === before ? TILT.off : TILT.on) ? Math.sign(value) : 0;

export class Stepper {
  readonly #step: Reading = { first: 0, second: 0 };
  #x = 0;
  #y = 0;
  #wait = 0;
  #wasRead = false;

  /** Once a step, before `step`. One in which nothing is read, as under a menu, counts as letting go. */
  advance(seconds: number): void {
    if (!this.#wasRead) this.#x = this.#y = 0;
    this.#wasRead = false;
    this.#wait -= Math.min(seconds, REPEAT.interval);
  }

  /** The object is reused. */
  step({ first, second }: Reading): Reading {
    const [x, y] = [signOf(first, this.#x), signOf(second, this.#y)];
    const [isNewX, isNewY] = [x !== 0 && x !== this.#x, y !== 0 && y !== this.#y];
    const repeats = !isNewX && !isNewY && this.#wait <= 1e-6;
    if (isNewX || isNewY) this.#wait = REPEAT.delay;
    else if (repeats) this.#wait = REPEAT.interval;
    this.#step.first = isNewX || repeats ? x : 0;
    this.#step.second = isNewY || repeats ? y : 0;
    this.#x = x;
    this.#y = y;
    this.#wasRead = true;
    return this.#step;
  }
}
