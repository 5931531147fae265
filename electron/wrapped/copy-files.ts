// The files of contract/store-copies.ts, and a note of which of them this machine's own storage agrees with.
import { createHash, type Hash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { mkdir, open, rename, rm, type FileHandle } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { APP_ORIGIN } from '../contract/app-config.ts';
import type { Format, Notice } from '../contract/documents.ts';
import { LIMITS } from '../contract/limits.ts';
import type { PlayerData } from '../contract/player-data.ts';
import { COPIES_FOLDER, COPIES_NOTE_FILE, COPY_VERSION, copyHeader } from '../contract/store-copies.ts';
import type { ListedCopy, StoreCopies, StoreId } from '../contract/store-copies.ts';
import type { StoredFile } from '../contract/stored-file.ts';
import { describeFileError, diskFolder, filesIn, hasUncopiedStorage } from '../player-files/disk.ts';
import { retryWhileBusy } from '../player-files/write-atomic.ts';

const note = z.looseObject({
  version: z.literal(1),
  /** The origin under which Chromium holds the game's storage. */
  origin: z.string().regex(/^(app|https):\/\/[^/]+$/),
  isCurrent: z.boolean(),
  /** By file: its hash, and while it is being replaced the next one too. */
  hashes: z.record(z.string(), z.array(z.string())),
});

export const COPIES_NOTE: Format<z.output<typeof note>> = {
  file: COPIES_NOTE_FILE,
  version: 1,
  schema: note,
  bytes: LIMITS.documentBytes,
  forgiving: false,
};

const READ_BYTES = 4 * 1024 * 1024;

const fileOf = ({ database }: StoreId): string =>
  database === undefined
    ? 'files.json'
    : `${createHash('sha256').update(JSON.stringify(database)).digest('hex').slice(0, 16)}.json`;

export class CopyFiles {
  readonly #folder: string;
  readonly #note: StoredFile<z.output<typeof note>>;
  /** By file, as they are on disk. */
  readonly #hashes = new Map<string, string>();
  /** Files that hold something which this machine has not taken in, and so must not be written. */
  readonly #untouchable = new Set<string>();
  #writing: { name: string; aside: boolean; handle: FileHandle; hash: Hash } | undefined;

  /** `origin` is the one that this build of the game wants. */
  constructor(
    readonly data: PlayerData,
    folders: { player: string; chromium: string },
    origin: string,
  ) {
    this.#folder = join(folders.player, COPIES_FOLDER);
    // Releases that wrote no note had only the one origin.
    const first = {
      version: 1 as const,
      origin: hasUncopiedStorage(folders.chromium) ? APP_ORIGIN : origin,
      isCurrent: true,
      hashes: {},
    };
    this.#note = data.open(COPIES_NOTE, diskFolder(folders.chromium), first);
  }

  get origin(): string {
    return this.#note.value.origin;
  }

  /** For a page that is starting. */
  async checkOut(): Promise<Omit<StoreCopies, 'isMoving'>> {
    const { isCurrent, hashes } = this.#note.value;
    const list: ListedCopy[] = [];
    this.#untouchable.clear();
    for (const name of filesIn(this.#folder).filter((each) => each.endsWith('.json'))) {
      const header = await this.#inspect(name);
      const isOwn = hashes[name]?.includes(this.#hashes.get(name) ?? '') === true;
      if (header) list.push({ ...header, isOwn, mayDiffer: !isCurrent || !hashes[name] });
    }
    const noted = this.#remember({ isCurrent: false });
    // With no copies, the next launch copies every store whatever the note says.
    if (list.length > 0) await noted;
    return { list, isCurrent };
  }

  async begin({ aside, ...header }: StoreId & { deleted: boolean; aside: boolean }): Promise<void> {
    await this.#writing?.handle.close();
    this.#writing = undefined;
    const name = fileOf(header);
    if (this.#untouchable.has(name)) throw new Error(`${name} has not been read, so it is left as it is`);
    await mkdir(this.#folder, { recursive: true });
    const handle = await retryWhileBusy(() => open(this.#partial, 'w'));
    this.#writing = { name, aside, handle, hash: createHash('sha256') };
    await this.add(`[${JSON.stringify({ version: COPY_VERSION, ...header })}\n`);
  }

  async add(text: string): Promise<void> {
    if (!this.#writing) throw new Error('no copy has been begun');
    this.#writing.hash.update(text);
    await this.#writing.handle.appendFile(text);
  }

  async end(): Promise<void> {
    await this.add(']\n');
    if (!this.#writing) return;
    const { name, aside, handle, hash } = this.#writing;
    this.#writing = undefined;
    await handle.sync().finally(() => handle.close());
    const [before, next] = [this.#hashes.get(name), hash.digest('hex')];
    // A file that is left alone is not uploaded again.
    if (next === before) return rm(this.#partial);
    if (aside) return rename(this.#partial, this.#asidePath(name, 'replaced'));
    // Both, so that a kill on either side of the rename leaves a file that is known as this machine's.
    await this.#agree(name, before ? [before, next] : [next]);
    await retryWhileBusy(() => rename(this.#partial, join(this.#folder, name)));
    this.#hashes.set(name, next);
    await this.#agree(name, [next]);
  }

  async read({ from, ...id }: StoreId & { from: number }): Promise<Uint8Array> {
    const handle = await retryWhileBusy(() => open(join(this.#folder, fileOf(id))));
    const { buffer, bytesRead } = await handle
      .read(new Uint8Array(READ_BYTES), 0, READ_BYTES, from)
      .finally(() => handle.close());
    return buffer.slice(0, bytesRead);
  }

  async restored({ result, ...id }: StoreId & { result: 'done' | 'damaged' | 'failed' }): Promise<void> {
    const name = fileOf(id);
    if (result === 'done') await this.#agree(name, [this.#hashes.get(name) ?? '']);
    else if (result === 'damaged') await this.#setAside(name, 'it is cut short or garbled');
    else this.#untouchable.add(name);
  }

  /** From now on the storage is that of `origin`. Another than the present one has to be filled from the copies. */
  async finish(origin: string): Promise<void> {
    await this.#remember(origin === this.origin ? { isCurrent: true } : { origin, hashes: {} });
  }

  get #partial(): string {
    return join(this.#folder, 'copy.partial');
  }

  async #inspect(name: string): Promise<z.output<typeof copyHeader> | undefined> {
    try {
      const hash = createHash('sha256');
      let start: string | undefined;
      for await (const chunk of createReadStream(join(this.#folder, name), { highWaterMark: READ_BYTES })) {
        hash.update(chunk as Buffer);
        start ??= (chunk as Buffer).toString('utf8', 0, 100_000);
      }
      this.#hashes.set(name, hash.digest('hex'));
      const first = parseOrNothing(/^\uFEFF?\[(.*)/.exec(start ?? '')?.[1]);
      const header = copyHeader.safeParse(first).data;
      // Any other name is a duplicate that someone has made.
      if (header) return fileOf(header) === name ? header : undefined;
      if (!(Number(first?.version) > COPY_VERSION))
        return void (await this.#setAside(name, 'line 1 is not a header'));
      this.#tell('newer', name, `it is version ${Number(first?.version)}`);
    } catch (error) {
      this.#tell('unreadable', name, describeFileError(error));
    }
    this.#untouchable.add(name);
    return undefined;
  }

  async #setAside(name: string, cause: string): Promise<void> {
    await rename(join(this.#folder, name), this.#asidePath(name, 'damaged'));
    this.#hashes.delete(name);
    this.#tell('reset', name, cause);
  }

  #asidePath(name: string, reason: string): string {
    return join(this.#folder, diskFolder(this.#folder).asideName(name, reason));
  }

  #tell(kind: Notice['kind'], name: string, detail: string): void {
    this.data.notifier.tell({ kind, file: `${COPIES_FOLDER}/${name}`, detail });
  }

  #agree(name: string, hashes: string[]): Promise<void> {
    return this.#remember({ hashes: { ...this.#note.value.hashes, [name]: hashes } });
  }

  async #remember(changes: Partial<z.output<typeof note>>): Promise<void> {
    this.#note.update(changes);
    await this.#note.flush();
  }
}

function parseOrNothing(text = ''): { version?: unknown } | undefined {
  try {
    return JSON.parse(text) as { version?: unknown } | undefined;
  } catch {
    return undefined;
  }
}
