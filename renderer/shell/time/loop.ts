// Drives frames from the display, with an optional cap on their rate.
import type { Scope } from '../core/scope.ts';

/** One object, reused. A fraction that is passed by itself gets boxed, which would make garbage every frame. */
export interface FrameTime {
  /** Real seconds since the last frame. */
  readonly seconds: number;
}

export interface LoopOptions {
  frame(time: FrameTime): void;
  /** Frames a second, or 0 for no limit. */
  cap(): number;
  /** Whether nothing is being drawn or animated, so that frames need not keep time with the display. */
  resting(): boolean;
}

/** Milliseconds of jitter forgiven, so that a cap equal to the refresh rate skips nothing. */
const JITTER = 2;
/** Pads still have to be polled. A timer does that without waking the compositor and the GPU process. */
const RESTING_MILLISECONDS = 16;

export function runLoop(scope: Scope, { frame, cap, resting }: LoopOptions): void {
  const time = { seconds: 0, last: NaN, due: 0 };
  const wake = (): void => void (resting() ? tick(performance.now()) : requestAnimationFrame(tick));
  requestAnimationFrame(tick);

  function tick(now: number): void {
    if (scope.ended) return;
    // A hidden page gets no animation frames, which is better still.
    if (resting() && !document.hidden) setTimeout(wake, RESTING_MILLISECONDS);
    else requestAnimationFrame(tick);
    const limit = cap();
    if (limit > 0) {
      if (now < time.due - JITTER) return;
      time.due = Math.max(time.due + 1000 / limit, now);
    }
    // An animation frame is dated from its start, which may be before the timer's last tick.
    time.seconds = now > time.last ? (now - time.last) / 1000 : 0;
    time.last = now;
    frame(time);
  }
}
