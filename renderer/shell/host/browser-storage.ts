// localStorage as a medium for stored files.
import type { Medium } from '../../../electron/contract/medium.ts';
import { RESUME } from '../../../electron/contract/recording.ts';
import { causeOf } from '../core/messages.ts';

export interface BrowserStorage extends Medium {
  names(): string[];
}

/** An entry has no date of its own, as a file has. Only the run's is wanted. */
const RESUME_TIME = 'resume-time';

/** `prefix` keeps apart games that share an origin, as they do on itch.io. */
export function browserStorage(prefix: string): BrowserStorage {
  /** Where storage is switched off, there is nothing. The first write tells the player. */
  const orNothing = <T>(work: () => T): T | undefined => {
    try {
      return work();
    } catch {
      return undefined;
    }
  };
  const read = (name: string): string | undefined =>
    orNothing(() => localStorage.getItem(prefix + name)) ?? undefined;
  const put = (name: string, text: string | undefined): void => {
    if (text === undefined) return;
    localStorage.setItem(prefix + name, text);
    if (name === RESUME.file) orNothing(() => put(RESUME_TIME, String(Date.now())));
  };
  return {
    keepsBackups: false,
    names: () =>
      (orNothing(() => Object.keys(localStorage)) ?? []).flatMap((key) =>
        key.startsWith(prefix) ? key.slice(prefix.length) : [],
      ),
    read,
    modifiedAt: () => Number(read(RESUME_TIME)) || undefined,
    write: async (name, text) => put(name, text),
    async append(name, text) {
      if (read(name) === undefined) throw new Error('it does not exist');
      put(name, read(name) + text);
    },
    remove: async (name) => localStorage.removeItem(prefix + name),
    // One for each reason, since a browser's storage is small, but every damaged entry.
    asideName: (name, reason) => `${name}.${reason}${reason === 'damaged' ? `-${Date.now()}` : ''}`,
    copy: (from, to) => put(to, read(from)),
    move(from, to) {
      put(to, read(from));
      localStorage.removeItem(prefix + from);
    },
    describe: (error) =>
      (error as Error).name === 'QuotaExceededError' ? "the browser's storage is full" : causeOf(error),
  };
}
