// The recording of the run in progress. It is replaced whole when a scene begins, and appended to after that.
import { statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import type { Notice } from '../contract/documents.ts';
import {
  recordingLine,
  RESUME,
  writeRecording,
  type Recording,
  type RecordingPart,
} from '../contract/recording.ts';
import { describeFileError, freeName, keepCopy, loadFile } from './load-file.ts';
import { retryWhileBusy, removeFile, writeAtomic } from './write-atomic.ts';

export class ResumeFile {
  value: Recording | undefined;
  /** When it last changed, in milliseconds since 1970. */
  savedAt: number | undefined;
  readonly #locked: boolean;
  #lossy: boolean;
  #bytes = 0;
  /** How many parts the disk holds; `undefined` when the file has to be written whole. */
  #written: number | undefined;
  #dirty = false;
  #writing: Promise<unknown> = Promise.resolve();

  constructor(
    readonly path: string,
    readonly notify: (notice: Notice) => void,
  ) {
    const loaded = loadFile(path, RESUME);
    this.value = loaded.value;
    if (loaded.value) this.savedAt = statSync(path).mtimeMs;
    this.#locked = loaded.locked ?? false;
    this.#lossy = loaded.lossy ?? false;
    if (loaded.notice) notify(loaded.notice);
  }

  /** `undefined` ends the run. */
  replace(value: Recording | undefined): void {
    this.value = value;
    const grows = value && value.header.actions !== null;
    this.#bytes = grows ? JSON.stringify(value).length : 0;
    this.#written = undefined;
    this.#changed();
  }

  append(part: RecordingPart): void {
    const { value } = this;
    if (!value || value.header.actions === null) return;
    this.#bytes += recordingLine(part).length;
    // Too long to read back: it will resume from the level's start instead.
    if (this.#bytes > RESUME.bytes)
      return this.replace({ header: { ...value.header, actions: null }, parts: [] });
    value.parts.push(part);
    this.#changed();
  }

  /** Every run that did not replay is kept. Of those that a launch flag replaces, only the last is. */
  keepAside(reason: 'unmatched' | 'replaced'): void {
    const { path, value } = this;
    if (!value) return;
    const text = writeRecording(value);
    const write = (): Promise<void> =>
      writeAtomic(reason === 'replaced' ? `${path}.replaced` : freeName(path, reason), text);
    this.#writing = this.#writing.then(write).catch((error: unknown) => {
      this.notify({ kind: 'writeFailed', file: RESUME.file, detail: describeFileError(error) });
    });
  }

  flush(): Promise<unknown> {
    this.#writing = this.#writing.then(() => this.#write());
    return this.#writing;
  }

  #changed(): void {
    this.savedAt = Date.now();
    this.#dirty = true;
    void this.flush();
  }

  /** After a failure the whole file is written again: with the next part, or on quitting. */
  async #write(): Promise<void> {
    if (this.#locked || !this.#dirty) return;
    const { path, value } = this;
    const from = this.#written;
    this.#dirty = false;
    this.#written = value?.parts.length;
    const lines = value && [...(from === undefined ? [value.header] : []), ...value.parts.slice(from)];
    const text = lines?.map(recordingLine).join('');
    try {
      if (this.#lossy) await keepCopy(path, 'damaged');
      this.#lossy = false;
      if (text === undefined) await removeFile(path);
      else if (from === undefined) await writeAtomic(path, text);
      else await appendDurably(path, text);
    } catch (error) {
      this.#dirty = true;
      this.#written = undefined;
      this.notify({ kind: 'writeFailed', file: RESUME.file, detail: describeFileError(error) });
    }
  }
}

async function appendDurably(path: string, text: string): Promise<void> {
  // Not 'a': a file that has gone missing must be written whole, not begun again without its header.
  const file = await retryWhileBusy(() => open(path, 'r+'));
  try {
    await file.write(text, (await file.stat()).size);
    await file.datasync();
  } finally {
    await file.close();
  }
}
