// Save slots as files in one folder.
import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Notice } from '../contract/documents.ts';
import { checkWrite, SLOT, summarise, type Slot, type SlotSummary } from '../contract/slots.ts';
import { readSummary } from './slot-summary.ts';
import { StoredFile, type StoredFileOptions } from './stored-file.ts';

/** A slot's file, of which only the summary is read until its data is wanted. */
class SlotFile {
  readonly #options: StoredFileOptions<Slot | undefined>;
  readonly #head: SlotSummary | undefined;
  #whole: StoredFile<Slot | undefined> | undefined;

  constructor(path: string, notify: (notice: Notice) => void) {
    this.#options = { path, format: SLOT, initial: undefined, notify };
    this.#head = readSummary(path);
    if (!this.#head) this.open();
  }

  get summary(): SlotSummary | undefined {
    return this.#whole ? this.#whole.value : this.#head;
  }

  open(): StoredFile<Slot | undefined> {
    return (this.#whole ??= new StoredFile(this.#options));
  }

  async flush(): Promise<void> {
    await this.#whole?.flush();
  }
}

export class SlotFiles {
  /** By file name. Read on first use, so that saves cost nothing at launch. */
  #files: Map<string, SlotFile> | undefined;

  constructor(
    readonly folder: string,
    readonly notify: (notice: Notice) => void,
  ) {}

  list(): SlotSummary[] {
    return summarise([...this.#all().values()].flatMap((file) => file.summary ?? []));
  }

  read(name: string): Slot | undefined {
    return this.#find(name)?.value;
  }

  /** Resolves to whether it is on disk yet. If it is not, the write is retried. */
  write(slot: Slot): Promise<boolean> {
    checkWrite(slot, this.read(slot.name), this.list().length);
    const file = this.#find(slot.name) ?? this.#freeFile(slot.name);
    file.save(slot);
    return file.flush();
  }

  async remove(name: string): Promise<void> {
    const file = this.#find(name);
    file?.save(undefined);
    await file?.flush();
  }

  flush(): Promise<unknown> {
    return Promise.all([...(this.#files?.values() ?? [])].map((file) => file.flush()));
  }

  /** Checks the name again after opening, since a file with a good summary may be damaged further in. */
  #find(name: string): StoredFile<Slot | undefined> | undefined {
    const isNamed = (file: SlotFile): boolean =>
      file.summary?.name === name && file.open().value?.name === name;
    return [...this.#all().values()].find(isNamed)?.open();
  }

  /** A hash, so that no name can be a path, a reserved word, or the same as another but for its case. */
  #freeFile(name: string): StoredFile<Slot | undefined> {
    const fileName = `${createHash('sha256').update(name).digest('hex').slice(0, 16)}.json`;
    const file = (this.#all().get(fileName) ?? this.#add(fileName)).open();
    return file.locked || file.value ? this.#freeFile(fileName) : file;
  }

  #add(fileName: string): SlotFile {
    const file = new SlotFile(join(this.folder, fileName), this.notify);
    this.#all().set(fileName, file);
    return file;
  }

  #all(): Map<string, SlotFile> {
    if (this.#files) return this.#files;
    this.#files = new Map();
    for (const fileName of filesIn(this.folder)) if (fileName.endsWith('.json')) this.#add(fileName);
    return this.#files;
  }
}

export function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}
