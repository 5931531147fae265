// What a player has earned, as it is stored.
import { z } from 'zod';
import type { Format } from './documents.ts';
import { LARGEST_COUNT, LIMITS } from './limits.ts';
import { mergeTrees } from './merge.ts';

const name = z.string().max(100);

const achievements = z.looseObject({
  version: z.literal(1).default(1),
  /** When each was unlocked, in milliseconds since 1970. */
  unlocked: z.record(name, z.number().min(0).max(1e14)).default({}),
  /** The counts of those that have a goal. */
  progress: z.record(name, z.number().int().min(0).max(LARGEST_COUNT)).default({}),
});

export type AchievementsDocument = z.output<typeof achievements>;

export const ACHIEVEMENTS: Format<AchievementsDocument> = {
  file: 'achievements.json',
  version: 1,
  schema: achievements,
  bytes: LIMITS.documentBytes,
  forgiving: true,
  merge: (found, own) => mergeTrees(found, own, undefined, Math.max),
};
