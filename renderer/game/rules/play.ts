// What each rule is given to work on, and the helpers that they share.
import type { SceneContext } from 'cabinet-shell';
import { FIELD, type Body, type Spot, type StarwakeEvents, type State } from './state.ts';

/** The parts of the shell that the rules use. None of them needs a window. */
export type Shell = Pick<SceneContext, 'scope' | 'timers' | 'events' | 'input' | 'random' | 'run'>;

export interface Play extends Shell {
  readonly state: State;
  /** Emits `event` as happening at `where`. */
  announce(event: keyof StarwakeEvents, where: Body, player: number): void;
}

/** Things enter and leave this far out, beyond the picture. */
export const EDGE: number = FIELD.x + 2;

export function createPlay(shell: Shell, state: State): Play {
  const spot: Spot = { x: 0, y: 0, size: 0, player: -1 };
  const announce: Play['announce'] = (event, where, player) => {
    spot.x = where.x;
    spot.y = where.y;
    spot.size = where.radius;
    spot.player = player;
    shell.events.emit(event, spot);
  };
  return { ...shell, state, announce };
}

export function place(body: Body, x: number, y: number, vx: number, vy: number, radius: number): void {
  body.x = body.lastX = x;
  body.y = body.lastY = y;
  body.vx = vx;
  body.vy = vy;
  body.radius = radius;
}

export function move(body: Body, dt: number): void {
  body.lastX = body.x;
  body.lastY = body.y;
  body.x += body.vx * dt;
  body.y += body.vy * dt;
}

export function touching(a: Body, b: Body): boolean {
  const dx = a.x - b.x;
  const dy = a.y - b.y;
  const reach = a.radius + b.radius;
  return dx * dx + dy * dy < reach * reach;
}

export function within(a: Body, b: Body, reach: number): boolean {
  const dx = a.x - b.x;
  const dy = a.y - b.y;
  return dx * dx + dy * dy < reach * reach;
}

/** As `touching`, with both taken for squares. */
export function overlapping(a: Body, b: Body): boolean {
  const reach = a.radius + b.radius;
  return Math.abs(a.x - b.x) < reach && Math.abs(a.y - b.y) < reach;
}

export function outside(body: Body): boolean {
  return Math.abs(body.x) > EDGE + 1 || Math.abs(body.y) > FIELD.y + 3;
}
