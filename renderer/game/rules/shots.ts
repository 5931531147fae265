// Firing at the players.
import { place, type Play } from './play.ts';
import type { Body, Ship } from './state.ts';
import { atan2, cos, sin } from './trig.ts';

const SHOT_RADIUS = 0.24;

/** The nearest ship in flight, or the first if none is. */
export function targetOf({ state: { ships } }: Play, from: Body): Ship {
  let best = ships[0] as Ship;
  for (let i = 1; i < ships.length; i++) {
    const ship = ships[i] as Ship;
    if (ship.alive && (!best.alive || Math.abs(ship.y - from.y) < Math.abs(best.y - from.y))) best = ship;
  }
  return best;
}

export function aim(play: Play, from: Body): number {
  const target = targetOf(play, from);
  return atan2(target.y - from.y, target.x - from.x);
}

export function shoot({ state }: Play, x: number, y: number, angle: number, speed: number): void {
  const shot = state.enemyShots.take();
  if (shot) place(shot, x, y, cos(angle) * speed, sin(angle) * speed, SHOT_RADIUS);
}

/** `count` shots, `spread` radians apart, centred on `angle`. */
export function volley(
  play: Play,
  from: Body,
  angle: number,
  spread: number,
  count: number,
  speed: number,
): void {
  for (let i = 0; i < count; i++) {
    const heading = angle + (i - (count - 1) / 2) * spread;
    const muzzle = from.radius * 0.8;
    shoot(play, from.x + cos(heading) * muzzle, from.y + sin(heading) * muzzle, heading, speed);
  }
  play.announce('enemyFired', from, -1);
}

export function ring(play: Play, from: Body, count: number, speed: number): void {
  volley(play, from, play.random.range(0, Math.PI), (2 * Math.PI) / count, count, speed);
}
