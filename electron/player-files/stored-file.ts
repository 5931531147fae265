// One stored file: held in memory, written shortly after it changes, and retried until that works.
import { basename } from 'node:path';
import type { Format, Notice } from '../contract/documents.ts';
import { findExcess, tooLarge } from '../contract/limits.ts';
import { backupOf, describeFileError, keepCopy, loadFile } from './load-file.ts';
import { removeFile, writeAtomic } from './write-atomic.ts';

/** Milliseconds. A burst of changes is one write, but no change waits longer than `longest`. */
const WAIT = { quiet: 500, longest: 5000, retry: 2000 };

export interface StoredFileOptions<T> {
  path: string;
  format: Format<T>;
  /** The value when there is no usable file. */
  initial: T;
  notify(notice: Notice): void;
  /** Replaces the default atomic write. */
  write?(path: string, value: T): Promise<void>;
}

export class StoredFile<T> {
  value: T;
  /** True when the file on disk must be left alone; changes then last until the game ends. */
  readonly locked: boolean;
  /** True when there was a file, and `initial` stands in for it. */
  readonly unreadable: boolean;
  readonly #options: StoredFileOptions<T>;
  #lossy: boolean;
  #dirtySince: number | undefined;
  #failing = false;
  #timer: NodeJS.Timeout | undefined;
  #writing: Promise<unknown> = Promise.resolve();

  constructor(options: StoredFileOptions<T>) {
    this.#options = options;
    const loaded = loadFile(options.path, options.format);
    this.value = loaded.value ?? options.initial;
    this.locked = loaded.locked ?? false;
    this.unreadable = loaded.value === undefined && loaded.notice !== undefined;
    this.#lossy = loaded.lossy ?? false;
    if (loaded.notice) options.notify(loaded.notice);
    if (loaded.restored) this.#schedule();
  }

  /** `undefined` deletes the file. That waits its turn like any write, so changes reach the disk in order. */
  save(value: T): void {
    // What is written must be readable again.
    const excess = findExcess(value, this.#options.format.bytes);
    const text = excess || value === undefined ? '' : this.#serialise(value);
    if (excess || Buffer.byteLength(text) > this.#options.format.bytes) {
      throw new Error(
        `${basename(this.#options.path)} was not saved: ${excess ?? tooLarge(this.#options.format.bytes)}.`,
      );
    }
    if (text === this.#serialise(this.value)) return;
    this.value = value;
    this.#schedule();
  }

  update(changes: Partial<T>): void {
    this.save({ ...this.value, ...changes });
  }

  /** Writes pending changes now. Resolves to whether the disk holds the present value. */
  flush(): Promise<boolean> {
    clearTimeout(this.#timer);
    const written = this.#writing.then(() => this.#write());
    this.#writing = written;
    return written;
  }

  #schedule(): void {
    this.#dirtySince ??= Date.now();
    if (!this.#failing) this.#flushIn(Math.min(WAIT.quiet, this.#dirtySince + WAIT.longest - Date.now()));
  }

  #flushIn(milliseconds: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.flush(), milliseconds).unref();
  }

  async #write(): Promise<boolean> {
    if (this.locked) return false;
    if (this.#dirtySince === undefined) return true;
    const { path, write, notify } = this.#options;
    const { value } = this;
    this.#dirtySince = undefined;
    try {
      if (this.#lossy) await keepCopy(path, 'edited');
      this.#lossy = false;
      if (value === undefined) {
        for (const each of [path, backupOf(path)]) await removeFile(each);
      } else {
        const text = this.#serialise(value);
        await (write ? write(path, value) : writeAtomic(path, text));
        await writeAtomic(backupOf(path), text);
      }
      this.#failing = false;
      return true;
    } catch (error) {
      if (!this.#failing)
        notify({ kind: 'writeFailed', file: basename(path), detail: describeFileError(error) });
      this.#failing = true;
      this.#dirtySince ??= Date.now();
      this.#flushIn(WAIT.retry);
      return false;
    }
  }

  /** Indented where people edit it. */
  #serialise(value: T): string {
    return JSON.stringify(value, null, this.#options.format.forgiving ? '\t' : undefined);
  }
}
