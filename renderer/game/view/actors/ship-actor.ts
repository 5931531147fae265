// Draws one player's ship: banking, engines, wake, and the shield that shows while nothing can hurt it.
import { MathUtils } from 'three';
import type { Ship } from '../../rules/state.ts';
import type { Model } from '../models/model.ts';
import { shipModel } from '../models/ships.ts';
import { presence } from '../motion.ts';
import { HullBatch, Pose } from '../paint/hull-batch.ts';
import { Sprite } from '../paint/sprite-batch.ts';
import { SHAPE } from '../paint/sprite-shader.ts';
import type { Stage } from '../stage.ts';
import type { Looks } from '../view.ts';
import { Engines } from './engines.ts';
import { Trail } from './trail.ts';

/** Level flight shows the top of the wings; seen exactly side-on they would vanish. */
const REST_ROLL = 0.85;
/** A move this long in one step is a return to the field, which should leave no wake. */
const JUMP = 2;

export class ShipActor {
  readonly #ship: Ship;
  readonly #stage: Stage;
  readonly #looks: Looks;
  readonly #model: Model;
  readonly #hull: HullBatch;
  readonly #engines: Engines;
  readonly #trail = new Trail();
  readonly #pose = new Pose();
  readonly #sprite = new Sprite();
  #bank = 0;
  #lastBank = 0;
  #thrust = 1;
  #x = 0;
  #y = 0;

  constructor(ship: Ship, stage: Stage, looks: Looks) {
    this.#ship = ship;
    this.#stage = stage;
    this.#looks = looks;
    this.#model = shipModel(ship.player);
    this.#hull = new HullBatch(this.#model.build(), stage.hullMaterial, 1);
    this.#engines = new Engines(stage.exhaust);
    stage.world.add(this.#hull.mesh);
  }

  step(dt: number): void {
    const ship = this.#ship;
    this.#lastBank = this.#bank;
    this.#bank = MathUtils.damp(this.#bank, Math.tanh(ship.vy / 9), 12, dt);
    this.#thrust = MathUtils.damp(this.#thrust, 1.15 + 0.55 * Math.tanh(ship.vx / 9), 10, dt);
    if (!ship.alive || Math.abs(ship.x - this.#x) + Math.abs(ship.y - this.#y) > JUMP) this.#trail.clear();
    this.#x = ship.x;
    this.#y = ship.y;
    if (ship.alive) this.#trail.step(ship.x - 1.1, ship.y - this.#bank * 0.17, dt);
  }

  draw(): void {
    const ship = this.#ship;
    const pose = this.#pose;
    const { motion, exhaust, overlay } = this.#stage;
    this.#hull.begin();
    if (!ship.alive) return;

    const bank = MathUtils.lerp(this.#lastBank, this.#bank, motion.alpha);
    const shield = MathUtils.clamp(ship.grace * 3, 0, 1);
    const pulse = this.#looks.flashes ? 0.5 + 0.5 * Math.sin(motion.time * 16) : 0.4;
    pose.x = MathUtils.lerp(ship.lastX, ship.x, motion.alpha);
    pose.y = MathUtils.lerp(ship.lastY, ship.y, motion.alpha);
    pose.roll = REST_ROLL - bank * 0.5 + 0.04 * Math.sin(motion.time * 2 + ship.player);
    pose.heading = bank * 0.16;
    pose.size = presence(pose.x);
    pose.shimmer = shield * (0.1 + 0.4 * pulse);
    this.#hull.add(pose);
    this.#engines.draw(this.#model, this.#hull.matrix, this.#thrust, motion.time);
    this.#trail.draw(exhaust, this.#model.light, pose.size, motion.alpha);

    this.#sprite.at(pose.x, pose.y, 0).along(1.7 * pose.size, 0, 0, 1.35 * pose.size);
    overlay.add(this.#sprite.look(SHAPE.ring, this.#model.light, shield * (0.45 + 0.25 * pulse), 0.45));
  }
}
