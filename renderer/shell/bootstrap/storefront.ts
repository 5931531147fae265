// Builds a game's achievements, and its link to a store.
import {
  AchievementTracker,
  type AchievementDefinition,
  type AchievementDefinitions,
} from '../storefront/achievements.ts';
import { createStore, type Store } from '../storefront/store.ts';
import type { BootContext } from './boot.ts';
import { startSteam } from './steam.ts';

export interface StoreParts {
  achievements: AchievementTracker;
  store: Store;
  /** Hands the counts to the host. */
  flushCounts(): void;
}

export function createStoreParts(
  context: BootContext,
  definitions: AchievementDefinitions | undefined,
  announce: (achievement: AchievementDefinition) => void,
): StoreParts {
  const { host, launch, send } = context;
  const achievements = new AchievementTracker(
    {
      stored: launch.achievements,
      save: (document) => send(host.request('achievements:save', document)),
      announce,
    },
    definitions,
  );
  const steam = CABINET_STEAM ? startSteam(context, achievements) : undefined;
  return {
    achievements,
    store: createStore(steam),
    flushCounts() {
      achievements.flush();
      steam?.flush();
    },
  };
}
