// Timers in order of their due time (a binary heap), so that waiting timers cost nothing.

export interface Queued {
  due: number;
  /** Breaks ties by creation, which keeps the firing order the same in a replay. */
  readonly order: number;
  /** Place in the heap, or -1. */
  index: number;
  fire(): void;
}

export class TimerQueue {
  /** The present, in ticks. */
  now = 0;
  readonly #heap: Queued[] = [];

  constructor(readonly ticksPerSecond: number) {}

  get size(): number {
    return this.#heap.length;
  }

  /** Adds `timer`, or moves it after its due time has changed. */
  place(timer: Queued): void {
    if (timer.index < 0) timer.index = this.#heap.push(timer) - 1;
    this.#settle(timer, timer.index);
  }

  remove(timer: Queued): void {
    if (timer.index < 0) return;
    const last = this.#heap.pop() as Queued;
    if (last !== timer) this.#settle(last, timer.index);
    timer.index = -1;
  }

  /** Fires what is due. A timer must move or remove itself when it fires. */
  advanceTo(now: number): void {
    this.now = now;
    const heap = this.#heap;
    while (heap.length > 0 && (heap[0] as Queued).due <= now) (heap[0] as Queued).fire();
  }

  #settle(timer: Queued, from: number): void {
    const heap = this.#heap;
    let at = from;
    while (at > 0) {
      const parent = heap[(at - 1) >> 1] as Queued;
      if (!before(timer, parent)) break;
      at = this.#move(parent, at);
    }
    for (let left = 2 * at + 1; left < heap.length; left = 2 * at + 1) {
      let child = heap[left] as Queued;
      if (left + 1 < heap.length && before(heap[left + 1] as Queued, child)) child = heap[left + 1] as Queued;
      if (!before(child, timer)) break;
      at = this.#move(child, at);
    }
    this.#move(timer, at);
  }

  /** Returns the place that `timer` left. */
  #move(timer: Queued, to: number): number {
    const from = timer.index;
    this.#heap[to] = timer;
    timer.index = to;
    return from;
  }
}

function before(a: Queued, b: Queued): boolean {
  return a.due < b.due || (a.due === b.due && a.order < b.order);
}
