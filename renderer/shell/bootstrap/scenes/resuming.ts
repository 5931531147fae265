// Keeps the recording on disk fresh, and tells the player how a resume or a replay went.
import { effect } from '@preact/signals';
import type { AudioEngine } from '../../audio/engine.ts';
import type { PanelStack } from '../../panels/stack.ts';
import type { Director } from '../../scenes/director.ts';
import type { SceneMenus } from '../../scenes/menus/scene-menus.tsx';
import type { Replays } from '../../scenes/replay/replays.ts';
import { describeDifference } from '../../scenes/replay/tape.ts';
import type { Services } from '../../scenes/services.ts';
import type { ReplayEnd } from '../../scenes/visit.ts';
import type { GameClock } from '../../time/clock.ts';

export interface ResumingDeps {
  replays: Replays;
  director: Director;
  root: Services;
  clock: GameClock;
  stack: PanelStack;
  engine: AudioEngine | undefined;
  menus: Pick<SceneMenus, 'pause'>;
  developing: boolean;
  /** After an edit under `cabinet dev`, the state is expected to differ and play just goes on. */
  edited: boolean;
}

/** Real seconds. A kill loses at most the first, and the time that the disk takes. */
const FLUSH_SECONDS = 1;
/** A snapshot costs more. With the tick above, one is taken every three or four seconds of play. */
const SNAPSHOT_SECONDS = 3;

export function wireResuming(deps: ResumingDeps): void {
  const { replays, root, clock, director, engine, menus, developing } = deps;
  const { scope, events, timers, text, toast } = root;
  let lastSnapshot = { time: 0, steps: 0 };
  const tick = (): void => {
    const { realTime: time, steps } = clock;
    if (
      replays.journal.takesSnapshots &&
      (time - lastSnapshot.time < SNAPSHOT_SECONDS || steps === lastSnapshot.steps)
    )
      return;
    lastSnapshot = { time, steps };
    replays.flush();
  };
  timers.every(FLUSH_SECONDS, tick, { time: 'real' });
  // After whatever the code that waited for the panel does with its result.
  let panels = 0;
  const panelsChanged = ({ length }: readonly unknown[]): void => {
    if (length < panels && replays.journal.takesSnapshots)
      timers.after(0, () => replays.flush(), { time: 'real' });
    panels = length;
  };
  scope.add(deps.stack.panels.subscribe(panelsChanged));
  // A frame later, since a pause may begin inside a step.
  events.on('pause', () => timers.after(0, () => replays.flush(), { time: 'real' }));
  const isUnseen = (): boolean =>
    director.visit.value?.recording !== undefined &&
    ['starting', 'catchingUp'].includes(director.phase.value);
  scope.add(effect(() => engine?.setSkipping(isUnseen())));

  const report = ({ scene, differed }: ReplayEnd): void => {
    if (differed) console[developing ? 'error' : 'warn'](describeDifference(scene, differed));
    if (differed && developing) toast(describeDifference(scene, differed));
  };
  replays.events.on('resumed', (end) => {
    if (deps.edited) return;
    report(end);
    if (!end.exact) toast(text('resume.fromStart'));
    menus.pause();
  });
  replays.events.on('watched', (end) => {
    report(end);
    if (director.mode.peek() !== 'demo') toast(text(end.exact ? 'replay.ended' : 'replay.differs'));
  });
}
