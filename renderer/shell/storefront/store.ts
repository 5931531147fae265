// What a game tells the store that it was bought from, whichever that is.
import type { LeaderboardEntry } from '../../../electron/contract/steam.ts';
import { checkName, checkWholeNumber } from './checks.ts';

/**
 * Statistics, leaderboards and rich presence. In a build with no store it does nothing, so a game need not ask.
 * What is added or submitted offline is sent later.
 *
 * @example
 * ```ts
 * store.submitScore('canyon', points);
 * store.setPresence('Racing in the canyon');
 * ```
 */
export interface Store {
  /** The store whose client is running, if any. */
  readonly name: 'steam' | undefined;
  /** Adds a whole number, 1 by default, to the player's lifetime total. */
  addStatistic(name: string, amount?: number): void;
  /** Enters a whole number. The leaderboard keeps each player's highest, and is made if it does not exist. */
  submitScore(leaderboard: string, score: number): void;
  /** The ten highest scores, or `undefined` if the leaderboard cannot be reached. */
  topScores(leaderboard: string): Promise<LeaderboardEntry[] | undefined>;
  /** Tells the player's friends what they are doing. An empty string clears it. */
  setPresence(status: string): void;
}

/** A store's own part, which gets only what has been checked. */
export interface StoreClient extends Store {
  addStatistic(name: string, amount: number): void;
}

export function createStore(client?: StoreClient): Store {
  return {
    name: client?.name,
    addStatistic(name, amount = 1) {
      checkName('statistic', name);
      checkWholeNumber(`What is added to the statistic "${name}"`, amount);
      client?.addStatistic(name, amount);
    },
    submitScore(leaderboard, score) {
      checkName('leaderboard', leaderboard);
      checkWholeNumber('A score', score);
      client?.submitScore(leaderboard, score);
    },
    async topScores(leaderboard) {
      checkName('leaderboard', leaderboard);
      return client?.topScores(leaderboard);
    },
    setPresence: (status) => client?.setPresence(status),
  };
}
