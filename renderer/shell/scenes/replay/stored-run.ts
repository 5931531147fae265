// A run as a recording holds it, and the hash that says whether a replay has kept to it.
import type { RecordingHeader } from '../../../../electron/contract/recording.ts';
import { hashText } from '../../core/hash.ts';
import { decodeValue, encodeValue, migrate } from '../../save-slots/stored-value.ts';
import type { RunSnapshot } from '../run-state.ts';
import type { Run } from '../run.ts';
import type { Session, Visit } from '../visit.ts';

type Header = RecordingHeader;

/** All of a header that comes from the session. `settings` are those that its setup read. */
export function storedSession(
  { name, scene, instance, start, params, random }: Session,
  now: { run(): RunSnapshot; outcome: Run['outcome']; reason: string },
  settings: Header['settings'],
): Omit<Header, 'actions' | 'seating'> {
  // An earlier release would resume such a run without these, so it has to be one that they leave alone.
  const isNew = instance.snapshot ?? instance.commands ?? params ?? settings;
  const { version, data } = encodeValue(start.data, 'run.data', isNew === undefined ? 1 : 2);
  const current = instance.snapshot && now.run();
  return {
    version,
    scene: name,
    run: { ...start, data },
    params: params === undefined ? undefined : encodeValue(params, 'params'),
    settings,
    snapshot: current && {
      version: scene.snapshot?.version ?? 1,
      value: encodeValue(instance.snapshot?.(), 'snapshot()'),
      run: { ...current, data: encodeValue(current.data, 'run.data', version).data },
      random: random.save(),
      outcome: now.outcome,
      reason: now.reason,
    },
  };
}

/** The visit that a header describes, from the level's start or from its snapshot. */
export function visitOf({ version, scene: name, run, params, snapshot }: Header): Visit {
  const runOf = (stored: Header['run']): RunSnapshot => ({
    ...stored,
    data: decodeValue({ version, data: stored.data }),
  });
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
      })),
  };
}

/** Released recordings hold hashes of this very text, so it may change only where it could not be made before. */
export function hashState(
  state: unknown,
  { score, lives, data, outcome }: Pick<Run, 'score' | 'lives' | 'data' | 'outcome'>,
): number {
  try {
    return hashText(JSON.stringify([state, score, lives, data, outcome]));
  } catch {
    const all = [state, score, lives, encodeValue(data, 'run.data'), outcome];
    return hashText(
      JSON.stringify(all, (_key, value: unknown) => (typeof value === 'bigint' ? `${value}n` : value)),
    );
  }
}
