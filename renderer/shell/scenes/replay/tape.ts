// Recording a scene's steps, and playing them back against the hashes that were recorded.
import { LIMITS } from '../../../../electron/contract/limits.ts';
import type { RecordedEvent, Recording, RecordingPart } from '../../../../electron/contract/recording.ts';
import { POINTER_WIDTH, type PointerFrame } from '../../input/pointer.ts';
import { InputReader, InputWriter } from './input-codec.ts';

export interface Subject {
  /** How many of a frame's values are in use. */
  width: number;
  pointer: PointerFrame;
  hash(): number;
  /** As earlier releases hashed it. */
  releasedHash(): number;
  apply(event: RecordedEvent): void;
}

export class Recorder {
  /** What came before the steps of the part being recorded. */
  readonly events: RecordedEvent[] = [];
  readonly #writer: InputWriter;
  readonly #pointer = new InputWriter(POINTER_WIDTH);
  #steps = 0;
  #trace: number[] | undefined;

  /** With `traces`, it hashes after every step, so that a replay can name the first that differs. */
  constructor(
    readonly subject: Subject,
    traces: boolean,
    readonly onPart: (part: RecordingPart) => void,
  ) {
    this.#writer = new InputWriter(subject.width);
    this.#trace = traces ? [] : undefined;
  }

  /** After a step, with the actions that it saw. */
  stepped(values: Int16Array): void {
    this.#writer.write(values);
    this.#pointer.write(this.subject.pointer.values);
    this.#trace?.push(this.subject.hash());
    if (++this.#steps === LIMITS.partSteps) this.flush();
  }

  /** Between steps only. */
  flush(): void {
    if (this.#steps === 0 && this.events.length === 0) return;
    this.onPart(this.take(this.subject.hash()));
  }

  /** The steps since the last part, with the hash of the state after them. */
  take(hash: number): RecordingPart {
    const pointer = this.#pointer.take();
    const part = {
      events: this.events.length > 0 ? this.events.splice(0) : undefined,
      steps: this.#steps,
      hash,
      inputs: this.#writer.take(),
      pointer: this.subject.pointer.used ? pointer : undefined,
      trace: this.#trace?.splice(0),
    };
    this.#steps = 0;
    return part;
  }
}

export class ReplayReader {
  /** Steps played so far. */
  steps = 0;
  /** Once the state has differed: in which steps, counted from 1, it first did. */
  differed: { from: number; to: number } | undefined;
  #part = 0;
  #stepInPart = 0;
  #reader: InputReader | undefined;
  #pointer: InputReader | undefined;

  constructor(
    readonly subject: Subject,
    readonly recording: Recording,
  ) {}

  get done(): boolean {
    return this.differed !== undefined || this.#part >= this.recording.parts.length;
  }

  get share(): number {
    return this.#part / this.recording.parts.length;
  }

  /** Before a step. */
  read(into: Int16Array): void {
    if (this.done) return;
    if (!this.#reader) {
      const { inputs, pointer = '' } = this.recording.parts[this.#part] as RecordingPart;
      this.#reader = new InputReader(inputs, this.subject.width);
      this.#pointer = new InputReader(pointer, POINTER_WIDTH);
    }
    this.#reader.read(into);
    this.#pointer?.read(this.subject.pointer.values);
  }

  stepped(): void {
    if (this.done) return;
    const part = this.recording.parts[this.#part] as RecordingPart;
    const traced = part.trace?.[this.#stepInPart];
    const last = ++this.#stepInPart === part.steps;
    this.steps++;
    if (traced !== undefined && !this.#matches(traced)) this.differed = { from: this.steps, to: this.steps };
    if (!last || this.differed) return;
    if (!this.#matches(part.hash)) this.differed = { from: this.steps - part.steps + 1, to: this.steps };
    this.#part++;
    this.#stepInPart = 0;
    this.#reader = undefined;
    this.beginPart();
  }

  /** Applies what came before the next step. Call it once before the first. */
  beginPart(): void {
    while (!this.done) {
      const { events = [], steps, hash } = this.recording.parts[this.#part] as RecordingPart;
      for (const event of events) this.subject.apply(event);
      if (steps > 0) return;
      if (!this.#matches(hash)) this.differed = { from: this.steps, to: this.steps };
      this.#part++;
    }
  }

  #matches(hash: number): boolean {
    return hash === this.subject.hash() || hash === this.subject.releasedHash();
  }
}

/** Milliseconds of catching up between yields, in which the loading screen is drawn. */
const SLICE_MILLISECONDS = 50;

/** Runs the steps of `replay` as fast as they go. */
export async function replayUnseen(
  replay: ReplayReader,
  clock: { step(): void },
  progress: (share: number) => void,
): Promise<void> {
  try {
    replay.beginPart();
    while (!replay.done) {
      const until = performance.now() + SLICE_MILLISECONDS;
      while (!replay.done && (replay.steps % 64 !== 63 || performance.now() < until)) clock.step();
      if (replay.done) break;
      progress(replay.share);
      await new Promise((resolve) => setTimeout(resolve));
    }
  } catch (error) {
    // An updated game may not even survive the old actions.
    console.error(error);
    replay.differed = { from: replay.steps + 1, to: replay.steps + 1 };
  }
}

export function describeDifference(scene: string, { from, to }: { from: number; to: number }): string {
  const where = from === to ? `at step ${from}` : `between steps ${from} and ${to}`;
  return `The scene "${scene}" did not replay to the same state: it first differs ${where}.`;
}
