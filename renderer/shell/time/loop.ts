// Drives frames from the display, with an optional cap on their rate.
import type { Scope } from '../core/scope.ts';

/** One object, reused. A fraction that is passed by itself gets boxed, which would make garbage every frame. */
export interface FrameTime {
  /** Real seconds since the last frame. */
  readonly seconds: number;
}

/** Milliseconds of jitter forgiven, so that a cap equal to the refresh rate skips nothing. */
const JITTER = 2;

/** `cap` gives frames a second, or 0 for no limit. */
export function runLoop(scope: Scope, frame: (time: FrameTime) => void, cap: () => number): void {
  const time = { seconds: 0, last: NaN, due: 0 };
  let request = requestAnimationFrame(tick);
  scope.add(() => cancelAnimationFrame(request));

  function tick(now: number): void {
    request = requestAnimationFrame(tick);
    const limit = cap();
    if (limit > 0) {
      if (now < time.due - JITTER) return;
      time.due = Math.max(time.due + 1000 / limit, now);
    }
    time.seconds = (now - time.last) / 1000 || 0;
    time.last = now;
    frame(time);
  }
}
