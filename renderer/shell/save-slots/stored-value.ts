// The one codec for all that a game hands over to be kept. What goes in comes back the same, or is refused.
import { unflatten } from 'devalue';
import { flatten } from './flatten.ts';
import { inspectValue } from './inspect-value.ts';

/** `version` is that of the file which holds it: see `valueVersion`. `data` is plain JSON either way. */
export interface StoredValue {
  version: 1 | 2;
  data: unknown;
}

/** A value as the text that is stored. `data` is parsed from that on demand, since a snapshot seldom needs it. */
export interface EncodedValue extends StoredValue {
  readonly json: string;
}

/** `name` begins the path in an error, such as `run.data`. */
export function encodeValue(
  value: unknown,
  name: string,
  lowestVersion: StoredValue['version'] = 1,
  mostBytes = Infinity,
): EncodedValue {
  const inspection = inspectValue(value, name, true, mostBytes);
  if (inspection.plain && lowestVersion === 1) return encoded(1, JSON.stringify(value));
  try {
    return encoded(2, flatten(value, inspection));
  } catch (error) {
    const { path = '', message } = error as Error & { path?: string };
    throw new TypeError(`${name}${path} cannot be stored: ${message}.`, { cause: error });
  }
}

function encoded(version: StoredValue['version'], json: string): EncodedValue {
  const stored = {
    version,
    get data(): unknown {
      return JSON.parse(json);
    },
  };
  // Not enumerable, so that it is no part of a file or message that holds the value.
  return Object.defineProperty(stored, 'json', { value: json }) as EncodedValue;
}

export function decodeValue(stored: StoredValue): unknown {
  const data = 'json' in stored ? stored.data : structuredClone(stored.data);
  if (stored.version === 1) return data;
  const flat = data as unknown[];
  return unflatten(flat, { Plain: (place: number) => (flat.at(-1) as unknown[])[place - 1] });
}

/** A copy that is just what storing it would give back. */
export function copyValue<T>(value: T, name: string): T {
  return decodeValue(encodeValue(value, name)) as T;
}

/** As `copyValue`, but an object that plain JSON holds twice becomes two, so that `Array(4).fill({})` is four. */
export function copyDefaults<T>(value: T, name: string): T {
  return inspectValue(value, name, false).plain
    ? (JSON.parse(JSON.stringify(value)) as T)
    : copyValue(value, name);
}

export interface Versioned {
  version: number;
  /** By the version that they start from; each returns the next version's value. */
  migrations?: Readonly<Record<number, (old: never) => unknown>>;
}

/** Brings a value of version `from` up to date. `what` begins an error, such as `The save "Camp"`. */
export function migrate(
  value: unknown,
  from: number,
  { version, migrations }: Versioned,
  what: string,
): unknown {
  if (from > version) throw new Error(`${what} is from a newer version of the game.`);
  for (; from < version; from++) {
    const step = migrations?.[from];
    if (!step) throw new Error(`${what} is version ${from}, and there is no migration from that.`);
    value = step(value as never);
  }
  return value;
}
