// A star's invincibility: a golden corona with stars in orbit. As it runs out, a dial empties and the stars go.
import { MathUtils } from 'three';
import type { Pose } from '../paint/hull-batch.ts';
import { Sprite } from '../paint/sprite-batch.ts';
import { SHAPE } from '../paint/sprite-shader.ts';
import type { Stage } from '../stage.ts';
import type { Looks } from '../view.ts';

export const STAR_LIGHT = 0xffd040;
const WARNING_LIGHT = 0xff7820;
const WARNING_SECONDS = 2;
const STARS = 6;
const RAYS = 12;

export class Aura {
  readonly #stage: Stage;
  readonly #looks: Looks;
  readonly #sprite = new Sprite();

  constructor(stage: Stage, looks: Looks) {
    this.#stage = stage;
    this.#looks = looks;
  }

  draw({ x, y, size }: Pose, seconds: number): void {
    const { motion, exhaust, overlay } = this.#stage;
    const sprite = this.#sprite;
    const left = Math.min(1, seconds / WARNING_SECONDS);
    const ending = left < 1;
    const colour = ending ? WARNING_LIGHT : STAR_LIGHT;
    const pulse = ending && this.#looks.flashes ? 0.65 + 0.35 * Math.cos(seconds * 6 * Math.PI) : 1;
    const radius = 1.65 * size;
    exhaust.add(
      sprite
        .at(x, y, -1)
        .round(radius * 1.8)
        .look(SHAPE.glow, colour, pulse * (0.3 + 0.2 * left), 0),
    );
    overlay.add(
      sprite
        .at(x, y, 0)
        .round(radius)
        .look(SHAPE.ring, colour, pulse * 0.55 * left, 0.25),
    );
    if (ending) overlay.add(sprite.round(radius * 1.08).look(SHAPE.dial, colour, pulse, left));
    for (let i = 0; i < RAYS; i++) {
      const angle = (i * 2 * Math.PI) / RAYS - motion.time * 0.8;
      const cos = Math.cos(angle) * radius;
      const sin = Math.sin(angle) * radius;
      const length = (i % 2 === 0 ? 0.6 : 0.4) * left;
      sprite.at(x + cos, y + sin, -1).along(cos * length, sin * length, 0, 0.2);
      exhaust.add(sprite.look(SHAPE.trail, colour, pulse * left * 0.7, 0));
    }
    for (let i = 0; i < STARS; i++) {
      const angle = (i * 2 * Math.PI) / STARS + motion.time * 2.6;
      sprite.at(x + Math.cos(angle) * radius, y + Math.sin(angle) * radius, 0);
      sprite.round(0.42 * MathUtils.clamp(left * STARS - i, 0, 1));
      overlay.add(sprite.look(SHAPE.star, STAR_LIGHT, 1, 0));
    }
  }
}
