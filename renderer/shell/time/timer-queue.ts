// A timing wheel: one list of timers for each tick. Adding and firing take constant time, and a timer that
// waits is looked at only once a turn of the wheel.

export interface Queued {
  /** A whole tick, no earlier than the one being fired. */
  due: number;
  /** Its list, or -1. */
  slot: number;
  previous: Queued | undefined;
  next: Queued | undefined;
  fire(): void;
}

/** A turn is four and a half minutes of steps, or 16 s of milliseconds. */
const SLOTS = 1 << 14;

export class TimerQueue {
  /** The present, in ticks. */
  now = 0;
  size = 0;
  readonly #first = new Array<Queued | undefined>(SLOTS).fill(undefined);
  readonly #last = new Array<Queued | undefined>(SLOTS).fill(undefined);
  /** The list being fired, and the timer in it to look at next. A callback may change either. */
  #firing = -1;
  #cursor: Queued | undefined;

  constructor(readonly ticksPerSecond: number) {}

  /** Whether any timer is in the next tick's list. */
  get hasNext(): boolean {
    return this.#first[(this.now + 1) & (SLOTS - 1)] !== undefined;
  }

  /** Adds `timer`, or moves it after its due time has changed. */
  place(timer: Queued): void {
    this.remove(timer);
    const slot = (timer.slot = timer.due & (SLOTS - 1));
    const last = (timer.previous = this.#last[slot]);
    if (last) last.next = timer;
    else this.#first[slot] = timer;
    this.#last[slot] = timer;
    if (slot === this.#firing) this.#cursor ??= timer;
    this.size++;
  }

  remove(timer: Queued): void {
    const { slot, previous, next } = timer;
    if (slot < 0) return;
    if (timer === this.#cursor) this.#cursor = next;
    if (previous) previous.next = next;
    else this.#first[slot] = next;
    if (next) next.previous = previous;
    else this.#last[slot] = previous;
    timer.previous = timer.next = undefined;
    timer.slot = -1;
    this.size--;
  }

  /** Fires what is due, even past a callback that throws. A timer must move or remove itself when it fires. */
  advanceTo(now: number): void {
    const from = Math.max(this.now, now - SLOTS) + 1;
    let errors: unknown[] | undefined;
    this.now = now;
    for (let tick = from; tick <= now; tick++) {
      this.#cursor = this.#first[(this.#firing = tick & (SLOTS - 1))];
      for (let timer = this.#cursor; timer; timer = this.#cursor) {
        this.#cursor = timer.next;
        try {
          if (timer.due <= tick) timer.fire();
        } catch (error) {
          (errors ??= []).push(error);
        }
      }
    }
    this.#firing = -1;
    if (errors) throw errors[0];
  }
}
