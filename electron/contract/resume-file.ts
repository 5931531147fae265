// The recording of the run in progress. It is replaced whole when a scene begins, and appended to after that.
import type { Medium } from './medium.ts';
import { recordingLine, RESUME, writeRecording, type Recording, type RecordingPart } from './recording.ts';
import { StoredFile, type Notifier } from './stored-file.ts';

export class ResumeFile {
  readonly file: StoredFile<Recording | undefined>;
  #bytes = 0;

  constructor(
    readonly medium: Medium,
    readonly notifier: Notifier,
  ) {
    this.file = new StoredFile<Recording | undefined>({
      medium,
      format: RESUME,
      initial: undefined,
      notifier,
    });
  }

  /** `undefined` ends the run. */
  replace(value: Recording | undefined): void {
    this.#bytes = value && value.header.actions !== null ? JSON.stringify(value).length : 0;
    this.#store(value);
  }

  append(part: RecordingPart): void {
    const { header, parts = [] } = this.file.value ?? {};
    if (!header || header.actions === null) return;
    this.#bytes += recordingLine(part).length;
    // Too long to read back: it will resume from the level's start instead.
    if (this.#bytes > RESUME.bytes) this.replace({ header: { ...header, actions: null }, parts: [] });
    else this.#store({ header, parts: [...parts, part] });
  }

  /** Every run that did not replay is kept. Of those that a launch flag replaces, only the last is. */
  async keepAside(reason: 'unmatched' | 'replaced'): Promise<void> {
    const { medium, file } = this;
    if (!file.value) return;
    const name = reason === 'replaced' ? `${RESUME.file}.replaced` : medium.asideName(RESUME.file, reason);
    await medium.write(name, writeRecording(file.value)).catch((error: unknown) => {
      this.notifier.failed({ kind: 'writeFailed', file: RESUME.file, detail: medium.describe(error) });
    });
  }

  #store(value: Recording | undefined): void {
    this.file.save(value);
    void this.file.flush();
  }
}
