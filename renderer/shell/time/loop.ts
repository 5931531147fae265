// Drives frames from the display, with an optional cap on their rate.
import type { Scope } from '../core/scope.ts';

/** Milliseconds of jitter forgiven, so that a cap equal to the refresh rate skips nothing. */
const JITTER = 2;

/** Calls `frame` with the real seconds since the last call. `cap` gives frames a second, or 0 for no limit. */
export function runLoop(scope: Scope, frame: (seconds: number) => void, cap: () => number): void {
  let last: number | undefined;
  let due = 0;
  let request = requestAnimationFrame(tick);
  scope.add(() => cancelAnimationFrame(request));

  function tick(now: number): void {
    request = requestAnimationFrame(tick);
    const limit = cap();
    if (limit > 0) {
      if (now < due - JITTER) return;
      due = Math.max(due + 1000 / limit, now);
    }
    const seconds = (now - (last ?? now)) / 1000;
    last = now;
    frame(seconds);
  }
}
