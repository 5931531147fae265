// One timer in its queue, and what a game holds of it.
import type { Queued, TimerQueue } from './timer-queue.ts';

/** In ticks: keeps 0.1 s at six steps although 0.1 * 60 is not exactly 6. */
export const EPSILON = 1e-6;
/** Real seconds of missed repeats that are made up; after a longer gap (sleep) they are skipped. */
const LONGEST_CATCH_UP = 1;

export class Entry implements Queued {
  due = 0;
  slot = -1;
  previous: Queued | undefined;
  next: Queued | undefined;
  start = 0;
  #round = 1;

  constructor(
    readonly queue: TimerQueue,
    /** In ticks; 0 means at the next advance. */
    readonly interval: number,
    readonly repeats: boolean,
    readonly everyAdvance: boolean,
    readonly callback: () => void,
    readonly owner: Set<Entry>,
  ) {
    owner.add(this);
    this.restart();
  }

  get active(): boolean {
    return this.slot >= 0;
  }

  restart(): void {
    this.start = this.queue.now;
    this.#round = 1;
    this.#schedule();
  }

  /** Makes it next due in so many ticks. */
  resume(left: number): void {
    this.start =
      this.queue.now + Math.max(1, Math.round(left)) - Math.max(1, Math.ceil(this.interval - EPSILON));
    this.#schedule();
  }

  cancel(): void {
    this.queue.remove(this);
    this.owner.delete(this);
  }

  fire(): void {
    if (this.repeats) {
      const { now, ticksPerSecond } = this.queue;
      const slept = this.interval > 0 && now - this.due > LONGEST_CATCH_UP * ticksPerSecond;
      this.#round = 1 + (slept ? Math.floor((now - this.start) / this.interval) : this.#round);
      this.#schedule();
    } else {
      this.cancel();
    }
    this.callback();
  }

  #schedule(): void {
    this.due =
      this.interval > 0
        ? this.start + Math.max(1, Math.ceil(this.#round * this.interval - EPSILON))
        : this.queue.now + 1;
    this.queue.place(this);
  }
}

/** What a game holds of a timer. */
export class TimerHandle {
  readonly #entry: Entry;

  constructor(entry: Entry) {
    this.#entry = entry;
  }

  get active(): boolean {
    return this.#entry.active;
  }

  readonly cancel = (): void => this.#entry.cancel();
}
