// A run as a recording holds it, and the hash that says whether a replay has kept to it.
import type { Recording, RecordingHeader } from '../../../../electron/contract/recording.ts';
import { hashText } from '../../core/hash.ts';
import type { ActionFrame } from '../../input/frame.ts';
import { decodeValue, encodeValue, migrate } from '../../save-slots/stored-value.ts';
import type { RunSnapshot, RunState } from '../run-state.ts';
import type { Run } from '../run.ts';
import { currentName, type Scene } from '../scene.ts';
import type { Session, Visit } from '../visit.ts';
import type { Subject } from './tape.ts';

type Header = RecordingHeader;

/** Of a header, all that is known before the scene is set up. `isNew` is for one that has more than version 1 can hold. */
export function storedStart(
  { name, params }: Pick<Visit, 'name' | 'params'>,
  start: RunSnapshot,
  isNew = params !== undefined,
): Pick<Header, 'version' | 'scene' | 'run' | 'params'> {
  const { version, data } = encodeValue(start.data, 'run.data', isNew ? 2 : 1);
  return {
    version,
    scene: name,
    run: { ...start, data },
    params: params === undefined ? undefined : encodeValue(params, 'params'),
  };
}

/** All of a header that comes from the session. `settings` are those that its setup read. */
export function storedSession(
  session: Session,
  now: { run(): RunSnapshot; outcome: Run['outcome']; reason: string; tacticalPause: boolean },
  settings: Header['settings'],
): Omit<Header, 'actions' | 'seating'> {
  const { scene, instance, start, params, random } = session;
  // An earlier release would resume such a run without these, so it has to be one that they leave alone.
  const stored = storedStart(
    session,
    start,
    (instance.snapshot ?? instance.commands ?? params ?? settings) !== undefined,
  );
  const current = instance.snapshot && now.run();
  return {
    ...stored,
    settings,
    snapshot: current && {
      version: scene.snapshot?.version ?? 1,
      value: encodeValue(instance.snapshot?.(), 'snapshot()'),
      run: { ...current, data: encodeValue(current.data, 'run.data', stored.version).data },
      random: random.save(),
      outcome: now.outcome,
      reason: now.reason,
      timers: session.services.timers.saved.save(),
      tacticalPause: now.tacticalPause,
    },
  };
}

/** With the name that its scene has now. */
export function renamed({ header, parts }: Recording, scenes: Readonly<Record<string, Scene>>): Recording {
  return { header: { ...header, scene: currentName(scenes, header.scene) }, parts };
}

/** The visit that a header describes, from the level's start or from its snapshot. */
export function visitOf({ version, scene: name, run, params, snapshot }: Header, state: RunState): Visit {
  const runOf = (stored: Header['run']): RunSnapshot =>
    state.migrated({ ...stored, data: decodeValue({ version, data: stored.data }) });
  return {
    name,
    run: () => runOf(run),
    params: params && decodeValue(params),
    restore:
      snapshot &&
      ((scene) => ({
        value: migrate(
          decodeValue(snapshot.value),
          snapshot.version,
          scene.snapshot ?? { version: 1 },
          `The snapshot of "${name}"`,
        ),
        run: runOf(snapshot.run),
        random: snapshot.random,
        timers: snapshot.timers ?? [],
        tacticalPause: snapshot.tacticalPause === true,
      })),
  };
}

/** What is recorded of a scene, and what a replay is checked against. */
export function subjectOf(
  { instance, start }: Session,
  { flow, frame }: { flow: HashedRun; frame: ActionFrame },
  apply: Subject['apply'],
): Subject {
  return {
    width: frame.stride * start.players,
    pointer: frame.pointer,
    hash: () => hashState(instance.state?.(), flow),
    releasedHash: () => releasedHash(instance.state?.(), flow),
    apply,
  };
}

type HashedRun = Pick<Run, 'score' | 'lives' | 'data' | 'outcome'>;

/** It sees all that can be stored. For plain JSON it is the same as `releasedHash`. */
export function hashState(state: unknown, { score, lives, data, outcome }: HashedRun): number {
  const reveal = (_key: string, value: unknown): unknown => {
    if (typeof value === 'bigint') return `${value}n`;
    const isOpaque =
      value instanceof Map || value instanceof Set || value instanceof ArrayBuffer || value instanceof RegExp;
    return isOpaque ? storable(value) : value;
  };
  return hashText(JSON.stringify([state, score, lives, storable(data), outcome], reveal));
}

/** What cannot be stored, such as a map of meshes in `state()`, is left to JSON. */
function storable(value: unknown): unknown {
  try {
    return encodeValue(value, '').data;
  } catch {
    return value;
  }
}

/** Released recordings hold hashes of this very text, which is blind to what a `Map` or a `Set` holds. */
function releasedHash(state: unknown, { score, lives, data, outcome }: HashedRun): number {
  try {
    return hashText(JSON.stringify([state, score, lives, data, outcome]));
  } catch {
    const all = [state, score, lives, encodeValue(data, 'run.data'), outcome];
    return hashText(
      JSON.stringify(all, (_key, value: unknown) => (typeof value === 'bigint' ? `${value}n` : value)),
    );
  }
}
