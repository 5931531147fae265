// A wrapped game's localStorage and cookies on disk. A small change to a large store goes to a second, small file, until
// writing that has cost as much as writing the whole would.
import { createHash } from 'node:crypto';
import type { PlayerData } from '../contract/player-data.ts';
import type { StoredFile } from '../contract/stored-file.ts';
import { WEB_STORAGE, WEB_STORAGE_CHANGES } from '../contract/wrap.ts';
import type { Cookie, StorageChanges, StoredChanges, WebStorage } from '../contract/wrap.ts';

/** Characters. Up to this size the whole is written each time. */
const SMALL = 16_000;
/** What a write costs besides its text: a block of the disk. */
const WRITE_COST = 4096;

export class WebStorageFiles {
  readonly #whole: StoredFile<WebStorage>;
  readonly #changes: StoredFile<StoredChanges | undefined>;
  #items = new Map<string, string>();
  #cookies: Cookie[] = [];
  /** The whole file, while it is known to be on disk, with what has changed and been written since. */
  #base: { hash: string; size: number; changed: Set<string>; spent: number } | undefined;
  #state: 'whole' | 'inChanges' | 'unwritten' = 'whole';
  #writing: Promise<unknown> = Promise.resolve();

  constructor(data: PlayerData) {
    this.#whole = data.open<WebStorage>(WEB_STORAGE, data.medium, {
      version: 1,
      localStorage: [],
      cookies: [],
    });
    this.#changes = data.open<StoredChanges | undefined>(WEB_STORAGE_CHANGES, data.medium, undefined);
  }

  /** For a page that is starting. `undefined` if the file could not be read. */
  async checkOut(): Promise<WebStorage | undefined> {
    await this.flush();
    const whole = this.#whole.checkOut();
    this.#items = new Map(whole.localStorage);
    this.#cookies = whole.cookies;
    this.#base = undefined;
    if (this.#whole.isBlank) return undefined;
    const left = this.#changes.checkOut();
    // Changes to another file than this one were overtaken, as by a save from another machine.
    if (left?.base === describe(whole).hash) this.change(left);
    return this.#value;
  }

  change({ localStorage, cookies }: StorageChanges): void {
    for (const [key, value] of localStorage) {
      if (value === null) this.#items.delete(key);
      else this.#items.set(key, value);
      this.#base?.changed.add(key);
    }
    this.#cookies = cookies;
    this.#state = 'unwritten';
    void this.#enqueue(false);
  }

  /** Leaves everything in the one file. */
  flush(): Promise<unknown> {
    return this.#enqueue(true);
  }

  get #value(): WebStorage {
    return { ...this.#whole.value, localStorage: [...this.#items], cookies: this.#cookies };
  }

  #enqueue(isWhole: boolean): Promise<unknown> {
    const write = (): Promise<void> => this.#write(isWhole);
    return (this.#writing = this.#writing.then(write, write));
  }

  async #write(isWhole: boolean): Promise<void> {
    if (this.#state === 'whole' || (this.#state === 'inChanges' && !isWhole)) return;
    const base = this.#base;
    if (isWhole || !base || base.size <= SMALL) return this.#writeWhole();
    const localStorage = [...base.changed].map((key): [string, string | null] => [
      key,
      this.#items.get(key) ?? null,
    ]);
    const changes = { version: 1 as const, base: base.hash, localStorage, cookies: this.#cookies };
    base.spent += JSON.stringify(changes).length + WRITE_COST;
    if (base.spent > base.size) return this.#writeWhole();
    this.#state = 'inChanges';
    this.#changes.save(changes);
    await this.#changes.flush();
  }

  async #writeWhole(): Promise<void> {
    this.#state = 'whole';
    this.#whole.save(this.#value);
    this.#base = { ...describe(this.#whole.value), changed: new Set(), spent: 0 };
    if ((await this.#whole.flush()) !== 'saved' || this.#whole.state !== 'ready') {
      this.#base = undefined;
    } else if (this.#changes.value) {
      this.#changes.save(undefined);
      await this.#changes.flush();
    }
  }
}

function describe({ localStorage, cookies }: WebStorage): { hash: string; size: number } {
  const text = JSON.stringify([localStorage, cookies.map(({ name, value }) => [name, value])]);
  return { hash: createHash('sha256').update(text).digest('hex'), size: text.length };
}
