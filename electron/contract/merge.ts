// Joins a file that could not be read at first with what the player has done since.

type Tree = Record<string, unknown>;

const isTree = (value: unknown): value is Tree => typeof value === 'object' && value !== null;

/**
 * `own` began as `initial`, so what it still has of that gives way to `found`. Lists are joined. Where both have
 * another value, `pick` chooses; by default that is `own`.
 */
export function mergeTrees<T>(
  found: T,
  own: T,
  initial?: unknown,
  pick: (found: number, own: number) => number = (_found, kept) => kept,
): T {
  if (found === undefined) return own;
  if (own === undefined || own === initial) return found;
  if (typeof found === 'number' && typeof own === 'number') return pick(found, own) as T;
  if (Array.isArray(found) && Array.isArray(own))
    return [...new Map([...found, ...own].map((item) => [JSON.stringify(item), item])).values()] as T;
  if (!isTree(found) || !isTree(own)) return own;
  const merged = Object.keys({ ...found, ...own }).map((key) => [
    key,
    mergeTrees(found[key], own[key], (initial as Tree | undefined)?.[key], pick),
  ]);
  return Object.fromEntries(merged) as T;
}
