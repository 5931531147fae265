// Carries a scene's timers that have a `key` through a snapshot.
import type { SavedTimer } from '../../../electron/contract/recording.ts';

export type { SavedTimer };

export class SavedTimers {
  readonly #live = new Map<string, () => SavedTimer>();
  /** The next setup will make these again, so it has to know if they are over. Any other is forgotten then. */
  readonly #fromSetup = new Set<string>();
  #stored: Map<string, SavedTimer> | undefined = new Map();

  /** Before the scene's setup. */
  restore(stored: readonly (readonly [string, SavedTimer])[]): void {
    this.#stored = new Map(stored);
  }

  /** From here on a key begins afresh. */
  endSetup(): void {
    this.#stored = undefined;
  }

  /** Returns where a timer of that key had got to, if this one takes its place. */
  track(key: string, save: () => SavedTimer): SavedTimer | undefined {
    if (typeof key !== 'string') throw new TypeError(`A timer's key has to be a string, not ${String(key)}.`);
    if (this.#stored && this.#fromSetup.has(key)) throw new Error(`Two timers have the key "${key}".`);
    if (this.#stored) this.#fromSetup.add(key);
    this.#live.set(key, save);
    return this.#stored?.get(key);
  }

  save(): [string, SavedTimer][] {
    const all = [...this.#live].map(([key, save]): [string, SavedTimer] => [key, save()]);
    for (const [key, { ended }] of all) if (ended && !this.#fromSetup.has(key)) this.#live.delete(key);
    return all.filter(([key]) => this.#live.has(key));
  }
}
