// Keeps files in step with the game's IndexedDB and origin-private file system. Chromium's own are safe from a kill, so
// the copies are only for other machines and other origins, and need not be prompt.
import type { ListedCopy, StoreCopies, StoreId } from '../../../../electron/contract/store-copies.ts';
import { causeOf } from '../../core/messages.ts';
import { WRITE_CHANNEL, type WriteNews } from '../write-news.ts';
import { DamagedCopy, fetchCopy, sendCopy, type CopyRequest } from './copy-transfer.ts';
import { listDatabases, readDatabase, replaceDatabase } from './database.ts';
import { describePrivateFiles, readPrivateFiles, replacePrivateFiles } from './private-files.ts';

/** In milliseconds: the least rest between copies, and how many times longer a rest is than the copying before it. */
const REST = { least: 2000, ratio: 50 };
/** In milliseconds, at quit: how long nothing has to be in flight, and the longest wait for that. */
const SETTLE = { quiet: 150, longest: 3000, poll: 25 };

/** Where Unity, Emscripten and Babylon.js keep second copies of the game's own files. */
const ASSET_CACHES = /^(UnityCache|EM_PRELOAD_CACHE|babylonjs)$/;

/** A database's name, or `undefined` for the file system. */
type Store = StoreId['database'];

export interface StoreMirrorDeps {
  request: CopyRequest;
  /** For the developer. */
  report(problem: string): void;
  /** For the player. */
  fail(kind: 'writeFailed' | 'unreadable', file: string, detail: string): void;
}

const labelOf = (store: Store): string =>
  store === undefined ? 'web-storage/files' : `IndexedDB "${store}"`;
const read = (store: Store): Promise<unknown[] | undefined> =>
  store === undefined ? readPrivateFiles() : readDatabase(store);

export class StoreMirror {
  readonly #changed = new Set<Store>();
  /** Those that have a copy. */
  readonly #copied = new Set<Store>();
  readonly #failing = new Set<Store>();
  readonly #busyWriters = new Set<number>();
  /** The file system as it was when last copied. */
  #files: string | undefined;
  #hasLooked = false;
  #usesFiles = false;
  #lastNews = 0;
  #rest = REST.least;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #copying: Promise<unknown> = Promise.resolve();

  constructor(readonly deps: StoreMirrorDeps) {
    new BroadcastChannel(WRITE_CHANNEL).onmessage = ({ data }: MessageEvent<WriteNews>) => this.#hear(data);
  }

  /** Before the game starts: takes in each copy that came from elsewhere, or whose store Chromium has lost. */
  async restore({ list, isCurrent }: StoreCopies): Promise<void> {
    // Opening Chromium's stores is slow, and with nothing to take in the game need not wait for it.
    if (list.length === 0) return this.#copyLater();
    const present = await this.#findStores();
    for (const copy of list) {
      const store = copy.database;
      const isLost = !copy.deleted && !present.has(store);
      const agrees = copy.isOwn && !isLost ? isCurrent : await this.#takeIn(copy, present.has(store));
      if (agrees) this.#changed.delete(store);
      this.#copied.add(store);
    }
    if (this.#copied.has(undefined)) this.#files = await describePrivateFiles();
    this.#copyLater();
  }

  /** Resolves once the game has had nothing in flight for a moment. */
  async settle(): Promise<void> {
    const start = (this.#lastNews = performance.now());
    const isQuiet = (): boolean =>
      this.#busyWriters.size === 0 && performance.now() - this.#lastNews > SETTLE.quiet;
    while (!isQuiet() && performance.now() - start < SETTLE.longest)
      await new Promise((resolve) => setTimeout(resolve, SETTLE.poll));
  }

  /** Copies whatever has changed. Resolves to whether all of that worked. */
  flush(): Promise<boolean> {
    const done = this.#copying.then(() => this.#copyChanged());
    this.#copying = done;
    return done;
  }

  async #findStores(): Promise<Set<Store>> {
    const present = new Set<Store>((await listDatabases()).filter((name) => !ASSET_CACHES.test(name)));
    if (await readPrivateFiles()) present.add(undefined);
    for (const store of present) this.#changed.add(store);
    this.#hasLooked = true;
    return present;
  }

  #hear({ writer, isBusy, database, usesFiles }: WriteNews): void {
    this.#lastNews = performance.now();
    if (isBusy) this.#busyWriters.add(writer);
    else this.#busyWriters.delete(writer);
    if (database !== undefined && !ASSET_CACHES.test(database)) this.#changed.add(database);
    this.#usesFiles ||= usesFiles === true;
    this.#copyLater();
  }

  /** A file can be written in more ways than can be watched, so once any has been opened they are all looked at. */
  #copyLater(): void {
    if (this.#timer !== undefined || (this.#hasLooked && this.#changed.size === 0 && !this.#usesFiles))
      return;
    this.#timer = setTimeout(async () => {
      const start = performance.now();
      await this.flush();
      this.#rest = Math.max(REST.least, (performance.now() - start) * REST.ratio);
      this.#timer = undefined;
      this.#copyLater();
    }, this.#rest);
  }

  async #copyChanged(): Promise<boolean> {
    if (!this.#hasLooked && !(await this.#findStores().catch(() => {}))) return false;
    if (this.#usesFiles && (await describePrivateFiles().catch(() => '')) !== this.#files)
      this.#changed.add(undefined);
    for (const store of [...this.#changed]) {
      this.#changed.delete(store);
      try {
        await this.#copy(store, false);
        this.#failing.delete(store);
      } catch (error) {
        this.#changed.add(store);
        // The game has changed a file or a Blob meanwhile, and the next try will have that.
        const isRace = ['NotReadableError', 'NotFoundError'].includes((error as Error).name);
        if (isRace || this.#failing.has(store)) continue;
        this.#failing.add(store);
        this.deps.fail('writeFailed', labelOf(store), causeOf(error));
      }
    }
    return this.#changed.size === 0;
  }

  async #copy(store: Store, aside: boolean): Promise<void> {
    const files = store === undefined ? await describePrivateFiles() : undefined;
    const items = await read(store);
    if (items || this.#copied.has(store)) {
      await sendCopy(this.deps.request, { database: store }, items, {
        aside,
        onUnstorable: (cause) =>
          this.deps.report(`A record of ${labelOf(store)} stays on this machine: ${cause}`),
        async verify() {
          if (files !== undefined && files !== (await describePrivateFiles()))
            throw new DOMException('A file changed while it was copied.', 'NotReadableError');
        },
      });
      this.#copied.add(store);
    }
    this.#files = files ?? this.#files;
  }

  /** Resolves to whether the store now agrees with the copy, or must be left as if it did. */
  async #takeIn({ database, deleted, mayDiffer }: ListedCopy, isPresent: boolean): Promise<boolean> {
    const { request, fail } = this.deps;
    let result: 'done' | 'damaged' | 'failed' = 'done';
    try {
      const items = deleted ? undefined : await fetchCopy(request, { database });
      if (isPresent && mayDiffer) await this.#copy(database, true);
      await (database === undefined ? replacePrivateFiles(items) : replaceDatabase(database, items));
    } catch (error) {
      result = error instanceof DamagedCopy ? 'damaged' : 'failed';
      if (result === 'failed') fail('unreadable', labelOf(database), causeOf(error));
    }
    await request('site:restored', { database, result });
    return result !== 'damaged';
  }
}
