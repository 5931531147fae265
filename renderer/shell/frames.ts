// What happens in a frame, and how often one is needed.
import { signal, type ReadonlySignal } from '@preact/signals';
import type { Parts } from './menus/parts.ts';
import type { Stage } from './scenes/stage.ts';
import { runLoop, type FrameTime } from './time/loop.ts';

/** A pause rests after this many real seconds without input. Then it polls a pad, or only looks for one. */
const REST = { after: 2, withPadMilliseconds: 16, withoutMilliseconds: 50 };

/** `fail` gets any exception from game code. Returns the frames a second. */
export function runFrames(
  parts: Parts,
  stage: Stage,
  fail: (error: unknown) => void,
): ReadonlySignal<number> {
  const { options, root, input, clock, timers, engine, settings, director, replays } = parts;
  const frameRate = signal(0);
  let frames = 0;
  const count = (): void => {
    frameRate.value = frames;
    frames = 0;
  };
  root.timers.every(1, count, { time: 'real' });

  const drawing = (): boolean => !clock.held || stage.stale || options.drawWhilePaused === true;
  const frame = (time: FrameTime): void => {
    frames++;
    try {
      input.poll(time);
      clock.frame(time);
      if (!clock.held) stage.pace(time);
      if (drawing() && director.status.value === 'showing') stage.draw(clock);
      engine?.update();
    } catch (error) {
      // A step that broke off half done cannot be replayed.
      replays.stopRecording();
      fail(error);
    }
  };
  const rest = (): number => {
    if (drawing() || timers.animating || input.idleSeconds < REST.after) return 0;
    return input.pads.list.length > 0 ? REST.withPadMilliseconds : REST.withoutMilliseconds;
  };
  const wake = runLoop(root.scope, { frame, rest, cap: () => settings.get('video.frameCap') });
  clock.events.on('held', wake);
  return frameRate;
}
