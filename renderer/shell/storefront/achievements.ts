// A game's achievements: declared once, stored here, and passed on to a store by the main process.
import { signal, type Signal } from '@preact/signals';
import type { AchievementsDocument } from '../../../electron/contract/achievements.ts';
import { LARGEST_COUNT } from '../../../electron/contract/limits.ts';
import { declared } from '../core/messages.ts';
import type { Registered } from '../core/register.ts';
import { checkName, checkWholeNumber } from './checks.ts';

/** One achievement, as a game declares it. */
export interface AchievementDefinition {
  /** Its name for players, as a string key or plain text. */
  label: string;
  /** How to earn it, as a string key or plain text. */
  description: string;
  /** Keeps its label and description secret until it is unlocked. Default false. */
  hidden?: boolean;
  /** The count at which `add` unlocks it. The panel shows the progress towards it. */
  goal?: number;
}

/** A game's achievements, by the names that a store knows them by: letters, digits, `_`, `.` and `-`. */
export type AchievementDefinitions = Readonly<Record<string, AchievementDefinition>>;

/** The name of one of the game's achievements; any string until `Register` has `achievements`. */
export type AchievementName = keyof Registered<'achievements', AchievementDefinitions> & string;

/**
 * Unlocks and reads the game's achievements. A replay or demo earns none.
 *
 * @example
 * ```ts
 * achievements.unlock('FIRST_WIN');
 * events.on('coinCollected', () => achievements.add('COLLECTOR'));
 * ```
 */
export interface Achievements {
  /** Stores it and shows a toast. It does nothing if the player has it already. */
  unlock(name: AchievementName): void;
  /** Whether the player has it. A Preact component that calls this follows it. */
  has(name: AchievementName): boolean;
  /** Counts towards its `goal`, and unlocks it there. `amount` is a whole number, 1 by default. */
  add(name: AchievementName, amount?: number): void;
  /** The count so far, from 0 to its `goal`. */
  progress(name: AchievementName): number;
}

export interface AchievementBacking {
  stored: AchievementsDocument;
  save(document: AchievementsDocument): void;
  announce(achievement: AchievementDefinition): void;
}

export class AchievementTracker {
  readonly definitions = signal<AchievementDefinitions>({});
  readonly #backing: AchievementBacking;
  /** It keeps names that the game no longer declares, since a later version may again. */
  readonly #document: Signal<AchievementsDocument>;
  #unsaved = false;

  readonly service: Achievements = {
    unlock: (name) => this.#unlock(name),
    has: (name) => this.has(name),
    add: (name, amount = 1) => this.#add(name, amount),
    progress: (name) => this.progress(name),
  };

  constructor(backing: AchievementBacking, definitions: AchievementDefinitions = {}) {
    this.#backing = backing;
    this.#document = signal(backing.stored);
    this.define(definitions);
  }

  get names(): string[] {
    return Object.keys(this.definitions.value);
  }

  define(definitions: AchievementDefinitions): void {
    for (const [name, { goal = 1 }] of Object.entries(definitions)) {
      checkName('achievement', name);
      checkWholeNumber(`The goal of the achievement "${name}"`, goal, 1);
    }
    this.definitions.value = definitions;
  }

  has(name: string): boolean {
    return this.unlockedAt(name) !== undefined;
  }

  /** In milliseconds since 1970. */
  unlockedAt(name: string): number | undefined {
    this.#definition(name);
    return own(this.#document.value.unlocked, name);
  }

  /** Takes in, without a toast, what a store knows from another machine. */
  merge(known: { unlocked: string[]; progress: Record<string, number> }): void {
    for (const [name, count] of Object.entries(known.progress))
      if (count > this.progress(name)) this.#set('progress', name, count);
    for (const name of known.unlocked) if (!this.has(name)) this.#set('unlocked', name, Date.now());
    this.flush();
  }

  /** Counts may change in every step, so they are stored only by this. */
  flush(): void {
    if (this.#unsaved) this.#backing.save(this.#document.peek());
    this.#unsaved = false;
  }

  #unlock(name: string): void {
    if (this.has(name)) return;
    const definition = this.#definition(name);
    if (definition.goal) this.#set('progress', name, definition.goal);
    this.#set('unlocked', name, Date.now());
    this.flush();
    this.#backing.announce(definition);
  }

  #add(name: string, amount: number): void {
    const { goal } = this.#definition(name);
    if (goal === undefined)
      throw new Error(`The achievement "${name}" has no goal to count towards. Use unlock.`);
    checkWholeNumber(`What is added to the achievement "${name}"`, amount, 0);
    if (this.has(name)) return;
    const count = this.progress(name) + amount;
    if (count >= goal) this.#unlock(name);
    else this.#set('progress', name, count);
  }

  progress(name: string): number {
    const { goal = LARGEST_COUNT } = this.#definition(name);
    return Math.min(goal, own(this.#document.value.progress, name) ?? 0);
  }

  #definition(name: string): AchievementDefinition {
    return declared('achievement', this.definitions.peek(), name);
  }

  #set(table: 'unlocked' | 'progress', name: string, value: number): void {
    const old = this.#document.peek();
    this.#document.value = { ...old, [table]: { ...old[table], [name]: value } };
    this.#unsaved = true;
  }
}

/** An achievement may be named `constructor`. */
function own(table: Record<string, number>, name: string): number | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}
