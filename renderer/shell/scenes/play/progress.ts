// What lasts from run to run: the high-score table and the levels reached.
import { signal, type Signal } from '@preact/signals';
import type { ProgressDocument } from '../../../../electron/contract/documents.ts';

export type HighScore = ProgressDocument['scores'][number];

const TABLE_SIZE = 10;

export class Progress {
  readonly #document: Signal<ProgressDocument>;

  /** `rename` gives the name that a stored scene has now. */
  constructor(
    stored: ProgressDocument,
    readonly save: (progress: ProgressDocument) => void,
    rename: (scene: string) => string = (scene) => scene,
  ) {
    const scores = stored.scores.map((entry) => ({ ...entry, scene: rename(entry.scene) }));
    this.#document = signal({ ...stored, scores, reached: stored.reached.map(rename) });
  }

  /** Best first; of equal scores, the earlier. */
  get scores(): readonly HighScore[] {
    return this.#document.value.scores.toSorted((a, b) => b.score - a.score).slice(0, TABLE_SIZE);
  }

  /** Those of `levels` that a run may start from: the first, and any that have been reached. */
  open(levels: readonly string[]): string[] {
    return levels.filter((level, at) => at === 0 || this.#document.value.reached.includes(level));
  }

  reach(level: string): void {
    const { reached } = this.#document.value;
    if (!reached.includes(level)) this.#change({ reached: [...reached, level] });
  }

  qualifies(score: number): boolean {
    return score > (this.scores[TABLE_SIZE - 1]?.score ?? 0);
  }

  addScore(entry: HighScore): void {
    this.#change({ scores: [...this.scores, entry].sort((a, b) => b.score - a.score).slice(0, TABLE_SIZE) });
  }

  /** A score is stored before its name is asked for, so that quitting there loses nothing. */
  rename(entry: HighScore, name: string): HighScore {
    const renamed = { ...entry, name };
    this.#change({ scores: this.scores.map((each) => (each === entry ? renamed : each)) });
    return renamed;
  }

  #change(changes: Partial<ProgressDocument>): void {
    this.#document.value = { ...this.#document.value, ...changes };
    this.save(this.#document.value);
  }
}
