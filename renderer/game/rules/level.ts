// A level as data.
import type { EnemyKind, GuardianKind } from './state.ts';

/** A line of enemies, entering one after another. */
export interface Wave {
  /** Seconds into the level. */
  at: number;
  kind: EnemyKind;
  /** The first one's height, from -7 to 7. */
  y: number;
  count?: number;
  /** Seconds, and height, from one to the next. */
  gap?: number;
  rise?: number;
}

/**
 * Blocks and coins, drawn as eight rows from top to bottom, two units a character:
 * `#` wall, `b` brick, `$` wall holding coins, `c` brick holding coins, `o` coin,
 * and crates of `A` armour, `L` an extra life, `S` a star.
 */
export interface Stretch {
  at: number;
  rows: readonly [string, string, string, string, string, string, string, string];
}

export interface Attack {
  pattern: 'fan' | 'ring' | 'spiral' | 'curtain' | 'summon';
  /** Seconds between attacks. */
  every: number;
  count: number;
  speed: number;
}

export interface Phase {
  /** It lasts until health is down to this share. */
  until: number;
  /** How far, and how fast, it sways up and down. */
  sway: number;
  pace: number;
  /** The first is the heavy one, which it visibly charges. */
  attacks: readonly Attack[];
}

export interface Level {
  /** The countdown. */
  seconds: number;
  waves: readonly Wave[];
  stretches: readonly Stretch[];
  guardian: { kind: GuardianKind; at: number; hits: number; phases: readonly Phase[] };
}
