// Everything that is in play, as plain data. Rules change it; the view only reads it.
import { Pool } from 'cabinet-shell';

/** Half the play field, in world units. The origin is its centre; x runs right and y up. */
export const FIELD = { x: 16, y: 8 } as const;
/** Seconds before the player has control. */
export const FLY_IN = 1.5;
/** Units a second at which the world slides past. */
export const SCROLL_SPEED = 5;

export interface Body {
  x: number;
  y: number;
  /** Where it was one step ago, for drawing between steps. */
  lastX: number;
  lastY: number;
  vx: number;
  vy: number;
  radius: number;
}

export interface Ship extends Body {
  readonly player: number;
  alive: boolean;
  /** Seconds until the gun can fire. */
  reload: number;
  /** Seconds left in which nothing hurts, after a hit or a return. */
  grace: number;
}

export type EnemyKind = 'drone' | 'weaver' | 'diver' | 'gunner' | 'mine' | 'carrier';

export interface Enemy extends Body {
  kind: EnemyKind;
  health: number;
  /** Seconds since it entered. */
  age: number;
  /** The height at which it entered. */
  lane: number;
  reload: number;
  /** Seconds of hit flash left. */
  flash: number;
}

export interface Shot extends Body {
  /** Who fired it; -1 for an enemy. */
  player: number;
}

export interface State {
  /** Seconds since the level began. */
  time: number;
  readonly ships: readonly Ship[];
  readonly enemies: Pool<Enemy>;
  readonly shots: Pool<Shot>;
  readonly enemyShots: Pool<Shot>;
}

/** Where something happened. One object is reused for every event, so read it and do not keep it. */
export interface Spot {
  x: number;
  y: number;
  /** The radius of what it happened to. */
  size: number;
  /** Whose doing or whose loss it was; -1 for nobody's. */
  player: number;
}

export interface StarwakeEvents {
  shotFired: Spot;
  enemyFired: Spot;
  shotHit: Spot;
  enemyDestroyed: Spot;
  shipDestroyed: Spot;
}

export const SHIP_RADIUS = 0.42;

const body = (): Body => ({ x: 0, y: 0, lastX: 0, lastY: 0, vx: 0, vy: 0, radius: 0 });
const shot = (): Shot => ({ ...body(), player: -1 });

export function createState(players: number): State {
  return {
    time: 0,
    ships: Array.from({ length: players }, (_, player) => ({
      ...body(),
      radius: SHIP_RADIUS,
      player,
      alive: true,
      reload: 0,
      grace: 0,
    })),
    enemies: new Pool<Enemy>(64, () => ({
      ...body(),
      kind: 'drone',
      health: 0,
      age: 0,
      lane: 0,
      reload: 0,
      flash: 0,
    })),
    shots: new Pool(96, shot),
    enemyShots: new Pool(256, shot),
  };
}
