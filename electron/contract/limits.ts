// Bounds on files and messages: far above real use, and checked before any costly work.

export const LIMITS = {
  /** settings.json, window.json and progress.json. */
  documentBytes: 1024 * 1024,
  /** A save slot, a replay, or one message. */
  largeBytes: 16 * 1024 * 1024,
  /** One of the game's own files from this size on is streamed to the page, and is packaged outside the archive. */
  streamedBytes: 16 * 1024 * 1024,
  /** The text of a wrapped game's `prompt`, which may be a whole save. */
  promptCharacters: 8_000_000,
  depth: 64,
  slots: 200,
  /** Steps in one line of a recording. */
  partSteps: 3600,
} as const;

/** The characters that a game may keep in localStorage: what one message takes, less room for the cookies. */
export const STORAGE_QUOTA: number = LIMITS.largeBytes - 1024 * 1024;

/** What every store accepts as the name of an achievement, a statistic or a leaderboard. */
export const STORE_NAME = /^[A-Za-z0-9][\w.-]{0,99}$/;

/** The largest count or score: stores keep 32 bits. */
export const LARGEST_COUNT: number = 2 ** 31 - 1;

export function tooLarge(limit: number): string {
  return `it is larger than ${limit / 1024 / 1024} MB`;
}

/** Says why `value` is not plain JSON within the limits, or nothing if it is. Stops at the first excess. */
export function findExcess(value: unknown, bytes: number): string | undefined {
  let left = bytes;
  const visit = (item: unknown, depth: number): string | undefined => {
    left -= typeof item === 'string' ? item.length + 2 : 2;
    if (left < 0) return tooLarge(bytes);
    if (typeof item === 'number') return Number.isFinite(item) ? undefined : `it holds the number ${item}`;
    if (item === null || item === undefined || typeof item === 'string' || typeof item === 'boolean') return;
    if (depth >= LIMITS.depth) return `it is nested more than ${LIMITS.depth} deep`;
    const list = Array.isArray(item);
    if (!list && Object.prototype.toString.call(item) !== '[object Object]') {
      return `it holds ${Object.prototype.toString.call(item)}, which is not JSON`;
    }
    if (!list) for (const key of Object.keys(item)) left -= key.length;
    for (const child of list ? item : Object.values(item)) {
      const excess = visit(child, depth + 1);
      if (excess) return excess;
    }
  };
  return visit(value, 0);
}
