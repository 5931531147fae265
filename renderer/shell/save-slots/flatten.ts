// Writes a value in devalue's flat form: a list in which each object names its contents by their places.
import { stringify } from 'devalue';
import type { Inspection } from './inspect-value.ts';

/**
 * JSON is three times as fast, so each object that it can keep is written as `["Plain", …]` with its place, counted
 * from 1, in a list that is added as the last entry.
 */
export function flatten(root: unknown, { shares, isPlainPart }: Inspection): string {
  const parts: unknown[] = [];
  const setAside = (part: unknown): number | undefined => (isPlainPart(part) ? parts.push(part) : undefined);
  let flat = flattenCommon(root, shares, setAside);
  if (flat === undefined) {
    parts.length = 0;
    flat = stringify(root, { Plain: setAside });
  }
  return parts.length === 0 ? flat : `${flat.slice(0, -1)},${JSON.stringify(parts)}]`;
}

/** devalue's place for `undefined`. */
const UNDEFINED = -1;

/** Several times as fast as devalue, for what worlds are usually made of. It gives up at anything else. */
function flattenCommon(
  root: unknown,
  shares: boolean,
  setAside: (part: unknown) => number | undefined,
): string | undefined {
  const flat: unknown[] = [];
  const places = shares ? new Map<object, number>() : undefined;
  let isCommon = typeof root === 'object';
  const placeOf = (value: unknown): number => {
    if (value === undefined || !isCommon) return UNDEFINED;
    if (typeof value !== 'object' || value === null) {
      if (
        typeof value === 'bigint' ||
        (typeof value === 'number' && (!Number.isFinite(value) || Object.is(value, -0)))
      )
        isCommon = false;
      return flat.push(value) - 1;
    }
    const part = setAside(value);
    if (part !== undefined) return flat.push(['Plain', flat.length + 1], part) - 2;
    const known = places?.get(value);
    if (known !== undefined) return known;
    const place = flat.push(null) - 1;
    places?.set(value, place);
    flat[place] = entryOf(value);
    return place;
  };
  const entryOf = (value: object): unknown => {
    const prototype: unknown = Object.getPrototypeOf(value);
    if (prototype === Object.prototype && !Object.hasOwn(value, '__proto__')) {
      const entry: Record<string, unknown> = { ...value };
      for (const key of Object.keys(entry)) entry[key] = placeOf(entry[key]);
      return entry;
    }
    const entry: unknown[] = [];
    if (prototype === Array.prototype && !(value as unknown[]).includes(undefined)) {
      for (const item of value as unknown[]) entry.push(placeOf(item));
    } else if (prototype === Set.prototype) {
      entry.push('Set');
      for (const item of value as Set<unknown>) entry.push(placeOf(item));
    } else if (prototype === Map.prototype) {
      entry.push('Map');
      for (const [key, item] of value as Map<unknown, unknown>) entry.push(placeOf(key), placeOf(item));
    } else if (prototype === Date.prototype) entry.push('Date', (value as Date).toJSON() ?? '');
    else isCommon = false;
    return entry;
  };
  placeOf(root);
  return isCommon ? JSON.stringify(flat) : undefined;
}
