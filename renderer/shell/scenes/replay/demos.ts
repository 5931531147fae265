// Plays the game's demos while the title is left idle.
import { causeOf } from '../../core/messages.ts';
import { TITLE, type Flow } from '../flow.ts';
import type { Director } from '../director.ts';
import type { Replays } from './replays.ts';
import type { InputSystem } from '../../input/input-system.ts';
import type { PanelStack } from '../../panels/stack.ts';
import type { Services } from '../services.ts';
import type { ReadonlySignal } from '@preact/signals';
import type { Release } from '../../core/scope.ts';

export interface DemoDeps {
  director: Director;
  flow: Flow;
  replays: Replays;
  input: InputSystem;
  stack: PanelStack;
  root: Services;
  focused: ReadonlySignal<boolean>;
}

const IDLE_SECONDS = 30;

/** Returns a function that keeps any more from playing. */
export function playDemos(files: readonly string[], deps: DemoDeps): Release {
  const { replays, root, input, flow, stack, focused, director } = deps;
  if (files.length === 0) return () => {};
  let idle = 0;
  let played = 0;
  const onTitle = (): boolean => flow.current === TITLE && !director.busy && !stack.top && focused.value;
  const stop = (): boolean => {
    idle = 0;
    const isDemo = director.visit.peek()?.mode === 'demo';
    // One that is still behind the curtain cannot be turned back yet.
    if (isDemo) void director.settled.then(() => director.visit.peek()?.mode === 'demo' && flow.toTitle());
    return isDemo || director.mode.peek() === 'demo';
  };
  root.scope.add(input.intercept(stop));
  root.scope.listen(window, 'mousemove', () => (idle = 0));

  const play = async (file: string): Promise<void> => {
    const recording = await (await import('../../host/read-blob.ts')).fetchRecording(file);
    if (!onTitle() || idle < IDLE_SECONDS) return;
    replays.watch(recording, 'demo');
  };
  const tick = (): void => {
    idle = onTitle() ? idle + 1 : 0;
    if (idle !== IDLE_SECONDS) return;
    const file = files[played++ % files.length] as string;
    play(file).catch((error: unknown) => console.error(`A demo did not play: ${causeOf(error)}`));
  };
  return root.timers.every(1, tick, { time: 'real' }).cancel;
}
