// Records every level as it is played, resumes from a recording, and plays one to be watched.
import { signal, type Signal } from '@preact/signals';
import type { RecordedEvent, Recording, RecordingPart } from '../../../../electron/contract/recording.ts';
import { Emitter } from '../../core/events.ts';
import { declared } from '../../core/messages.ts';
import type { Scope } from '../../core/scope.ts';
import type { Actions } from '../../input/actions.ts';
import type { ActionFrame } from '../../input/frame.ts';
import { decodeValue, encodeValue } from '../../save-slots/stored-value.ts';
import type { Settings } from '../../settings/settings.ts';
import { STEPS_PER_SECOND, type GameClock } from '../../time/clock.ts';
import type { Director } from '../director.ts';
import { TITLE, type Flow } from '../flow.ts';
import type { RunState } from '../run-state.ts';
import type { Session, Visit } from '../visit.ts';
import { RunJournal, type Journal } from './run-journal.ts';
import { SceneSettings } from './scene-settings.ts';
import { hashState, storedSession, visitOf } from './stored-run.ts';
import { ReplayReader, type Subject } from './tape.ts';

export interface ReplayOptions {
  director: Director;
  flow: Flow;
  state: RunState;
  clock: GameClock;
  frame: ActionFrame;
  settings: Settings;
  actions: Actions;
  /** Whether to hash every step. */
  traces: boolean;
  seating(): Recording['header']['seating'];
  journal: Journal;
}

export interface ReplayEnd {
  scene: string;
  /** False if the level began again instead, or a replay was cut short. */
  exact: boolean;
  differed?: ReplayReader['differed'];
}

/** Milliseconds of catching up between yields, in which the loading screen is drawn. */
const SLICE_MILLISECONDS = 50;

export class Replays {
  readonly events = new Emitter<{ resumed: ReplayEnd; watched: ReplayEnd }>();
  /** Whether what is showing is a recording rather than play. */
  readonly watching = signal(false);
  readonly journal: RunJournal;
  /** Those of the scene that is showing, or being set up. */
  settings: SceneSettings | undefined;
  readonly #options: ReplayOptions;
  readonly #signature: string;
  #replay: ReplayReader | undefined;
  #inCommand = false;
  /** What a step has asked for that can be done only between steps. */
  readonly #afterStep: (() => void)[] = [];

  constructor(options: ReplayOptions) {
    const { clock, director } = options;
    this.#options = options;
    this.journal = new RunJournal(options.journal, options.traces);
    const rate = clock.stepsPerSecond === STEPS_PER_SECOND ? [] : [`${clock.stepsPerSecond} Hz`];
    this.#signature = [
      ...Object.entries(options.actions).map(([name, { type }]) => `${name}:${type}`),
      ...rate,
    ].join();
    clock.events.on('step', () => this.#stepped());
    director.events.on('settingUp', (scope) => (this.settings = this.#settingsFor(scope)));
    director.events.on('started', (session) => {
      if (session.name === TITLE) this.journal.end();
      else if (!director.visit.peek()?.beforeShow) this.#record(session, []);
    });
    director.events.on('left', () => {
      this.journal.stop();
      this.#replay = undefined;
      this.#afterStep.length = 0;
      this.watching.value = false;
    });
  }

  /** The stored run, while it is not being played. */
  get suspended(): Signal<Recording | undefined> {
    return this.journal.suspended;
  }

  /** Whether the steps being run have been played before, so that they must not be acted on again. */
  get replaying(): boolean {
    const { visit, status } = this.#options.director;
    const arriving = status.value === 'loading' || status.value === 'starting';
    return this.#replay !== undefined || this.watching.value || (arriving && visit.value?.replays === true);
  }

  /** Writes the next step's actions if they come from a recording, and says whether they did. */
  sample(frame: ActionFrame): boolean {
    this.#replay?.read(frame.values);
    return this.#replay !== undefined;
  }

  /** Hands the journal the steps played since the last call, or a new snapshot. */
  flush(): void {
    // Once a scene has asked to leave, its last steps would resume into a scene with no way on.
    this.betweenSteps(() => {
      if (!this.#options.director.busy) this.journal.flush();
    });
  }

  /** Now, or if a step is running, as soon as that is over. */
  betweenSteps(work: () => void): void {
    if (this.#options.director.stepping) this.#afterStep.push(work);
    else work();
  }

  suspendRun(): void {
    try {
      this.flush();
    } catch (error) {
      console.error(error);
    }
    this.journal.suspend();
  }

  /** One that the rules call themselves will be called again by a replay, so only the others are recorded. */
  command(name: string, payload: unknown): void {
    const event = { command: name, payload: encodeValue(payload, name) };
    declared('command', this.#options.director.session.peek()?.instance.commands ?? {}, name);
    if (this.#inRules()) return this.#apply(event);
    if (this.replaying) return;
    this.journal.record(event, () => this.#apply(event));
    if (this.journal.takesSnapshots) this.flush();
  }

  resume(recording: Recording): void {
    const { header } = recording;
    const replays = header.actions === this.#signature && recording.parts.length > 0;
    this.#visit(recording, replays, async (session) => {
      const { snapshot } = header;
      const replay = this.#canReplay(recording, session)
        ? await this.#catchUp(recording, session)
        : undefined;
      const exact = snapshot !== undefined || (replay !== undefined && !replay.differed);
      const arrived = (): void => {
        this.settings?.catchUp();
        this.events.emit('resumed', { scene: header.scene, exact, differed: replay?.differed });
      };
      // Another version of the game may still replay it.
      if (!exact && recording.parts.length > 0) this.#options.journal.keepAside('unmatched');
      if (replay?.differed) return { ...visitOf(header), arrived };
      if (snapshot?.outcome) this.#options.flow.restoreEnding(session, snapshot.outcome, snapshot.reason);
      this.#record(session, exact ? recording.parts : [], replays ? header.settings : undefined);
      return arrived;
    });
  }

  watch(recording: Recording): void {
    this.#visit(recording, true, async (session) => {
      this.watching.value = true;
      if (this.#canReplay(recording, session))
        this.#replay = new ReplayReader(this.#subject(session), recording);
      this.#replay?.beginPart();
      return () => {
        if (!this.#replay || this.#replay.done) this.#endWatching(session);
      };
    });
  }

  #visit({ header }: Recording, replays: boolean, beforeShow: Visit['beforeShow']): void {
    const settings = replays ? header.settings : undefined;
    this.#options.flow.begin(
      { ...visitOf(header), replays, settings, beforeShow },
      header.run.players,
      header.seating,
    );
  }

  #canReplay({ header }: Recording, { instance }: Session): boolean {
    return header.actions === this.#signature && instance.state !== undefined;
  }

  #inRules(): boolean {
    const { stepping, settingUp } = this.#options.director;
    return stepping || settingUp || this.#inCommand;
  }

  #settingsFor(scope: Scope): SceneSettings {
    const { settings, director } = this.#options;
    const recorder: SceneSettings['recorder'] = {
      inRules: () => this.#inRules(),
      replaying: () => this.replaying,
      firstRead: (setting, value) => this.journal.noteEarlier({ setting, value }),
      changed: (setting, value, apply) =>
        this.betweenSteps(() => this.journal.record({ setting, value }, apply)),
    };
    return new SceneSettings(scope, settings, recorder, director.visit.peek()?.settings);
  }

  #apply(event: RecordedEvent): void {
    if ('setting' in event) return this.settings?.apply(event.setting, event.value);
    const commands = this.#options.director.session.peek()?.instance.commands ?? {};
    const before = this.#inCommand;
    this.#inCommand = true;
    try {
      declared('command', commands, event.command)?.(decodeValue(event.payload));
    } finally {
      this.#inCommand = before;
    }
  }

  #subject({ instance, start }: Session): Subject {
    const { flow, frame } = this.#options;
    return {
      width: frame.stride * start.players,
      pointer: frame.pointer,
      hash: () => hashState(instance.state?.(), flow),
      apply: (event) => this.#apply(event),
    };
  }

  #record(
    session: Session,
    parts: RecordingPart[],
    settings = parts.length > 0 ? undefined : this.settings?.read,
  ): void {
    const { flow, state, seating } = this.#options;
    const bySteps = session.instance.state !== undefined && !session.instance.snapshot;
    const header = (): Recording['header'] => ({
      ...storedSession(
        session,
        { run: () => state.snapshot(), outcome: flow.outcome, reason: flow.reason },
        bySteps ? settings : undefined,
      ),
      seating: seating(),
      actions: bySteps ? this.#signature : null,
    });
    this.journal.begin({ header, subject: bySteps ? this.#subject(session) : undefined }, parts);
  }

  async #catchUp(recording: Recording, session: Session): Promise<ReplayReader> {
    const { clock, director } = this.#options;
    const replay = new ReplayReader(this.#subject(session), recording);
    this.#replay = replay;
    try {
      replay.beginPart();
      while (!replay.done) {
        const until = performance.now() + SLICE_MILLISECONDS;
        while (!replay.done && (replay.steps % 64 !== 63 || performance.now() < until)) clock.step();
        if (replay.done) break;
        director.progress.value = 0.9 + 0.1 * replay.share;
        await new Promise((resolve) => setTimeout(resolve));
      }
    } catch (error) {
      // An updated game may not even survive the old actions.
      console.error(error);
      replay.differed = { from: replay.steps + 1, to: replay.steps + 1 };
    }
    this.#replay = undefined;
    return replay;
  }

  #stepped(): void {
    const { frame, director, flow } = this.#options;
    this.journal.stepped(frame.values);
    this.#replay?.stepped();
    while (this.#afterStep.length > 0) this.#afterStep.shift()?.();
    const session = director.session.value;
    const over = this.#replay?.done || flow.finished;
    if (this.watching.value && over && session && !director.busy) this.#endWatching(session);
  }

  #endWatching({ name }: Session): void {
    const differed = this.#replay?.differed;
    this.events.emit('watched', { scene: name, exact: this.#replay !== undefined && !differed, differed });
    this.#options.flow.go(TITLE);
  }
}
