// Keeps the recording on disk fresh, and tells the player how a resume or a replay went.
import type { ReplayEnd } from '../replay/replays.ts';
import { describeDifference } from '../replay/tape.ts';
import { playDemos } from './demos.ts';
import type { Menus } from './menus.ts';
import type { Parts } from './parts.ts';

/** Real seconds. A kill loses at most the first, and the time that the disk takes. */
const FLUSH_SECONDS = 1;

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
