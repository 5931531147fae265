import { expect, it } from 'vitest';
import { ISLAND, islandX, nearestIsland, newGame, step } from './rules.ts';

it('gives a gem for each island to a player who presses to start, and jumps at the edges', () => {
  const game = newGame();
  step(game, 0, true, 1 / 60);
  while (nearestIsland(game) <= 10) {
    const along = game.distance - nearestIsland(game) * ISLAND.spacing;
    const goal = islandX(nearestIsland(game) + (game.y > 0 && along > 0 ? 1 : 0));
    expect(step(game, Math.sign(goal - game.x), along > 2, 1 / 60)).not.toBe('fall');
  }
  expect(game.taken.size).toBe(10);
});

it('drops a player who does not', () => {
  const game = { ...newGame(), started: true };
  const events = Array.from({ length: 120 }, () => step(game, 0, false, 1 / 60));
  expect(events.find(Boolean)).toBe('fall');
});
