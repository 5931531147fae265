// Counts events for each player and for the run, as the game declares.
import { Emitter } from '../../core/events.ts';
import { declared } from '../../core/messages.ts';
import { MOST_PLAYERS } from '../../input/frame.ts';
import type { GameEvents } from '../run.ts';

/**
 * A count of one event over a run, which the results show. It keeps counting through restarts, but Retry after
 * a game over takes it back to the level's start, with the score.
 *
 * @example
 * ```ts
 * const gems: Statistic = { label: 'Gems', event: 'gemFound' };
 * ```
 */
export type Statistic = {
  [Name in keyof GameEvents]: {
    /** A string key or plain text. */
    label: string;
    /** The event that counts. A `player` number in its payload says whose it is. */
    event: Name;
    /** How much one event adds; 1 by default. */
    amount?: (payload: GameEvents[Name]) => number;
    /** `run` keeps one total and no column for each player. Default `player`. */
    per?: 'player' | 'run';
  };
}[keyof GameEvents];

/** By name: the total, then each player's count. */
export type Counts = Record<string, number[]>;

export class Statistics {
  counts: Counts = {};
  readonly events = new Emitter<{ counted: { name: string; amount: number } }>();
  /** One payload for all, since counting happens in steps. */
  readonly #counted = { name: '', amount: 0 };

  constructor(
    readonly definitions: Readonly<Record<string, Statistic>>,
    events: Emitter<GameEvents>,
  ) {
    this.restore({});
    for (const [name, { event, amount }] of Object.entries(definitions)) {
      events.on(event, (payload) => {
        const added = amount ? amount(payload as never) : 1;
        if (!Number.isFinite(added)) throw new RangeError(`The statistic "${name}" cannot count ${added}.`);
        const counts = this.counts[name] as number[];
        const player = (payload as { player?: number } | undefined)?.player ?? -1;
        (counts[0] as number) += added;
        if (player >= 0 && player < MOST_PLAYERS) (counts[player + 1] as number) += added;
        this.#counted.name = name;
        this.#counted.amount = added;
        this.events.emit('counted', this.#counted);
      });
    }
  }

  get(name: string, player?: number): number {
    return declared('statistic', this.counts, name)[player === undefined ? 0 : player + 1] ?? 0;
  }

  /** Names that `counts` lacks start from zero. */
  restore(counts: Counts): void {
    const row = (name: string): number[] =>
      Array.from({ length: MOST_PLAYERS + 1 }, (_, at) => counts[name]?.[at] ?? 0);
    this.counts = Object.fromEntries(Object.keys(this.definitions).map((name) => [name, row(name)]));
  }
}
