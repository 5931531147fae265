// A fixed set of reusable objects, so that a steady step allocates nothing.

/** Live items are packed at the front: loop from 0 to `count`, or downwards when releasing as you go. */
export class Pool<T> {
  readonly #items: T[];
  #count = 0;

  constructor(
    readonly capacity: number,
    create: () => T,
  ) {
    this.#items = Array.from({ length: capacity }, create);
  }

  get count(): number {
    return this.#count;
  }

  /** The live item at `index`. */
  at(index: number): T {
    if (!(index >= 0 && index < this.#count)) {
      throw new RangeError(`Pool index ${index} is outside its ${this.#count} live items.`);
    }
    return this.#items[index] as T;
  }

  /** An item that still holds its last values, or `undefined` when all are in use. */
  take(): T | undefined {
    return this.#count < this.capacity ? this.#items[this.#count++] : undefined;
  }

  /** Frees the item at `index`; the last live item takes its place. */
  releaseAt(index: number): void {
    const item = this.at(index);
    this.#items[index] = this.#items[--this.#count] as T;
    this.#items[this.#count] = item;
  }

  clear(): void {
    this.#count = 0;
  }

  /** The live items, so that `JSON.stringify` sees a pool's state. */
  toJSON(): T[] {
    return this.#items.slice(0, this.#count);
  }
}
