// The game itself. It knows nothing of React, three or Cabinet, so it can be tested anywhere.

export const ISLAND = { spacing: 9, length: 6.5, width: 3.6 };
const RUN = 7;
const STEER = 7;
const JUMP = 8.5;
const GRAVITY = 22;

export interface Game {
  x: number;
  y: number;
  /** How far the ball has run. */
  distance: number;
  climb: number;
  /** The islands whose gems have been taken. */
  taken: Set<number>;
  started: boolean;
}

export const newGame = (): Game => ({ x: 0, y: 0, distance: 0, climb: 0, taken: new Set(), started: false });

/** How far to the side an island lies. */
export const islandX = (index: number): number => 2.2 * Math.sin(index * 1.1);

export const nearestIsland = ({ distance }: Game): number => Math.round(distance / ISLAND.spacing);

export function step(game: Game, steer: number, jump: boolean, seconds: number): 'gem' | 'fall' | undefined {
  if (!game.started) {
    // The press that starts the run is no jump, or the ball would land in the first gap.
    game.started = jump;
    return;
  }
  game.x += steer * STEER * seconds;
  game.distance += RUN * seconds;

  const island = nearestIsland(game);
  const [along, across] = [game.distance - island * ISLAND.spacing, game.x - islandX(island)];
  const overIsland = Math.abs(along) < ISLAND.length / 2 && Math.abs(across) < ISLAND.width / 2;
  const wasAbove = game.y >= 0;
  game.climb -= GRAVITY * seconds;
  game.y += game.climb * seconds;
  if (overIsland && wasAbove && game.y <= 0) {
    game.y = 0;
    game.climb = jump ? JUMP : 0;
  }

  if (game.y < -8) return 'fall';
  if (island === 0 || game.taken.has(island) || Math.hypot(along, across, game.y) > 1.2) return;
  game.taken.add(island);
  return 'gem';
}
