// Keeps the recording on disk fresh, tells the player how a resume went, and plays demos on an idle title.
import { causeOf } from '../core/messages.ts';
import type { ReplayEnd } from '../replay/replays.ts';
import { describeDifference } from '../replay/tape.ts';
import { TITLE } from '../scenes/flow.ts';
import type { Menus } from './menus.ts';
import type { Parts } from './parts.ts';

/** Real seconds. A kill loses at most the first, and the time that the disk takes. */
const FLUSH_SECONDS = 1;
const IDLE_SECONDS = 30;

/** After an `edit` under `cabinet dev`, the state is expected to differ and play just goes on. */
export function wireResuming(parts: Parts, menus: Menus, edit: boolean): void {
  const { replays, root, host, clock, director, engine, developing } = parts;
  const { scope, events, timers, text, toast } = root;
  timers.every(FLUSH_SECONDS, () => replays.flush(), { time: 'real' });
  // A frame later, since a pause may begin inside a step; a hidden page gets no frames, so it is done at once there.
  events.on('pause', () => timers.after(0, () => replays.flush(), { time: 'real' }));
  scope.add(host.events.on('away', () => replays.flush()));
  const lastWord = (): void => {
    if (host.desktop) clock.hold();
    replays.flush();
    void host.request('quit:ready');
  };
  scope.add(host.events.on('quitting', lastWord));
  if (engine)
    scope.add(director.status.subscribe((status) => (engine.skipping.value = status === 'starting')));

  const report = ({ scene, differed }: ReplayEnd): void => {
    if (differed) console[developing ? 'error' : 'warn'](describeDifference(scene, differed));
    if (differed && developing) toast(describeDifference(scene, differed));
  };
  replays.events.on('resumed', (end) => {
    if (edit) return;
    report(end);
    if (!end.exact) toast(text('resume.fromStart'));
    menus.pause();
  });
  const demos = playDemos(parts);
  replays.events.on('watched', (end) => {
    report(end);
    if (!demos.playing) toast(text(end.exact ? 'replay.ended' : 'replay.differs'));
  });
}

function playDemos({ options, replays, root, input, flow, stack, focused, director }: Parts): {
  playing: boolean;
} {
  const demos = { playing: false };
  const files = options.demos ?? [];
  if (files.length === 0) return demos;
  let idle = 0;
  let played = 0;
  let stopping = false;
  const onTitle = (): boolean => flow.current === TITLE && !stack.top && focused.value;
  const stop = (): boolean => {
    idle = 0;
    stopping = demos.playing;
    if (stopping) flow.go(TITLE);
    return stopping;
  };
  root.scope.add(input.intercept(stop));
  root.scope.listen(window, 'mousemove', () => (idle = 0));
  root.events.on('start', ({ scene }) => {
    if (scene === TITLE) demos.playing = stopping = false;
  });
  // A press while the demo was still loading.
  root.timers.every(0, () => stopping && flow.go(TITLE));

  const play = async (file: string): Promise<void> => {
    const recording = await (await import('../host/read-blob.ts')).fetchRecording(file);
    if (!onTitle() || idle < IDLE_SECONDS) return;
    replays.watch(recording);
    demos.playing = director.busy;
  };
  const tick = (): void => {
    idle = onTitle() ? idle + 1 : 0;
    if (idle !== IDLE_SECONDS) return;
    const file = files[played++ % files.length] as string;
    play(file).catch((error: unknown) => console.error(`A demo did not play: ${causeOf(error)}`));
  };
  root.timers.every(1, tick, { time: 'real' });
  return demos;
}
