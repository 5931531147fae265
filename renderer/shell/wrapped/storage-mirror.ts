// Keeps a file in step with the game's localStorage and cookies. Chromium writes its own copy seconds late, so a kill
// would lose it, and keeps it in a database that no store can sync.
import { STORAGE_QUOTA, type WebStorage } from '../../../electron/contract/wrap.ts';
import type { Scope } from '../core/scope.ts';
import { CookieJar } from './cookies.ts';

/** The first change is sent at once. Those that follow wait at most this long, since some games store every frame. */
const THROTTLE_MILLISECONDS = 100;

export interface MirrorTarget {
  store(storage: WebStorage): void;
  fail(error: unknown): void;
}

export class StorageMirror {
  readonly cookies: CookieJar;
  #throttleTimer: ReturnType<typeof setTimeout> | undefined;
  #changed = false;
  /** No less than what localStorage holds, but for what was assigned to it as properties since the last flush. */
  #size = Infinity;

  /** The file wins over Chromium's copy, so that one from another machine takes effect. */
  constructor(
    scope: Scope,
    stored: WebStorage | undefined,
    readonly target: MirrorTarget,
  ) {
    this.cookies = new CookieJar(stored?.cookies ?? [], Date.now);
    if (stored) {
      const kept = new Map(stored.localStorage);
      for (const key of keys()) if (!kept.has(key)) localStorage.removeItem(key);
      for (const [key, value] of kept) localStorage.setItem(key, value);
    } else {
      this.flush();
    }
    // This page shares the game's origin, so it hears of every change, however that was made.
    scope.listen(window, 'storage', ({ storageArea }) => {
      if (storageArea === localStorage) this.changed();
    });
    scope.listen(window, 'pagehide', () => this.flush());
  }

  hasRoom(key: string, value: string): boolean {
    const added = sizeOf([key, value]);
    if (this.#size + added > STORAGE_QUOTA) this.#size = totalOf(pairs().filter(([other]) => other !== key));
    const fits = this.#size + added <= STORAGE_QUOTA;
    this.#size = fits ? this.#size + added : Infinity;
    return fits;
  }

  changed(): void {
    this.#changed = true;
    if (this.#throttleTimer !== undefined) return;
    this.flush();
    this.#throttleTimer = setTimeout(() => {
      this.#throttleTimer = undefined;
      if (this.#changed) this.changed();
    }, THROTTLE_MILLISECONDS);
  }

  flush(): void {
    this.#changed = false;
    const kept = pairs();
    this.#size = totalOf(kept);
    // An assignment to a property gets past `hasRoom`. Its item must not take the others with it.
    while (totalOf(kept) > STORAGE_QUOTA) {
      const largest = kept.reduce((most, pair) => (sizeOf(pair) > sizeOf(most) ? pair : most));
      kept.splice(kept.indexOf(largest), 1);
      this.target.fail(
        new Error(`"${largest[0].slice(0, 100)}" does not fit in ${STORAGE_QUOTA / 2 ** 20} MB`),
      );
    }
    this.target.store({ version: 1, localStorage: kept, cookies: this.cookies.lasting });
  }
}

type Pair = [key: string, value: string];

/** With its brackets and quotes. */
const sizeOf = ([key, value]: Pair): number => key.length + value.length + 6;
const totalOf = (list: Pair[]): number => list.reduce((sum, pair) => sum + sizeOf(pair), 0);
const pairs = (): Pair[] => keys().map((key) => [key, localStorage.getItem(key) ?? '']);

/** Not `Object.keys`, which leaves out a key such as `length` or `clear`. */
function keys(): string[] {
  return Array.from({ length: localStorage.length }, (_, at) => localStorage.key(at) ?? '').sort();
}
