// Seeded random numbers: the same seed gives the same game on every machine.
import { bindMethods } from './bind.ts';

/**
 * Seeded random numbers: the same seed gives the same sequence on every machine. A scene gets one as `random`.
 *
 * @example
 * ```ts
 * const random = new Random(7);
 * const x = random.range(-10, 10);
 * const loot = random.pick(['coin', 'gem', 'heart']);
 * ```
 */
export class Random {
  #state: number;

  /** A seed between -1 and 1, such as `Math.random()`, counts by its fraction. Any other is cut to 32 whole bits. */
  constructor(seed: number) {
    this.#state = (Math.abs(seed) < 1 ? seed * 2 ** 32 : seed) | 0;
    bindMethods(this, 'next', 'range', 'pick', 'save', 'restore');
  }

  /** Its place in the sequence, as a whole number that can be stored. */
  save(): number {
    return this.#state;
  }

  /** Returns to a place that `save` gave, so that the same numbers follow. It throws unless that is a whole number. */
  restore(saved: number): void {
    if (!Number.isInteger(saved))
      throw new RangeError(`Random.restore takes what save() gave, not ${saved}.`);
    this.#state = saved | 0;
  }

  /** From 0 up to, but not including, 1. A Weyl sequence through an integer hash; the period is 2^32. */
  next(): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    let bits = this.#state;
    bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  }

  /** From `min` up to, but not including, `max`. */
  range(min: number, max: number): number {
    return min + (max - min) * this.next();
  }

  /** One of `items`, each as likely as the others. It throws if there are none. */
  pick<T>(items: readonly T[]): T {
    if (items.length === 0) throw new RangeError('Cannot pick from an empty list.');
    return items[Math.floor(this.next() * items.length)] as T;
  }
}
