// Which effect answers which event.
import type { Events, Scope } from 'cabinet-shell';
import type { Spot, StarwakeEvents } from '../../rules/state.ts';
import { ENEMY_SHOT_COLOUR } from '../actors/shots.ts';
import { shipModel } from '../models/ships.ts';
import { AFTERSHOCK, ENEMY_MUZZLE, EXPLOSION, HIT, MUZZLE } from './bursts.ts';
import type { Particles } from './particles.ts';
import type { Shake } from './shake.ts';

/** Enemies with a radius above this go with an aftershock. */
const BIG = 1.2;

export function react(
  events: Events<StarwakeEvents>,
  scope: Scope,
  particles: Particles,
  shake: Shake,
): void {
  const on = (name: keyof StarwakeEvents, listener: (spot: Spot) => void): void => {
    scope.add(events.on(name, listener));
  };
  on('shotFired', ({ x, y, player }) => particles.emit(MUZZLE, x, y, 1, shipModel(player).light));
  on('enemyFired', ({ x, y }) => particles.emit(ENEMY_MUZZLE, x, y, 1, ENEMY_SHOT_COLOUR));
  on('shotHit', ({ x, y, player }) => particles.emit(HIT, x, y, 1, shipModel(player).light));
  on('enemyDestroyed', ({ x, y, size }) => {
    // Growing more slowly than the enemy keeps a big blast from covering the field.
    const scale = 0.35 + size * 0.6;
    particles.emit(EXPLOSION, x, y, scale, 0);
    if (size > BIG) particles.emit(AFTERSHOCK, x, y, scale, 0xffa860);
    shake.knock(Math.min(0.9, size * 0.55));
  });
  on('shipDestroyed', ({ x, y, player }) => {
    particles.emit(EXPLOSION, x, y, 1.1, 0);
    particles.emit(AFTERSHOCK, x, y, 1.2, shipModel(player).light);
    shake.knock(1);
  });
}
