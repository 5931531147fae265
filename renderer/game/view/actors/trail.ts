// The wake behind a ship: its recent path, blown back and fading.
import { MathUtils } from 'three';
import type { Body } from '../../rules/state.ts';
import { Sprite, type SpriteBatch } from '../paint/sprite-batch.ts';
import { SHAPE } from '../paint/sprite-shader.ts';

const POINTS = 26;
/** Units a second. Faster than a ship can reverse, so that the wake never overtakes it. */
const WIND = 17;
/** How far behind the ship it starts, and how far the tail dips for each unit of climbing speed. */
const NOZZLE = 1.1;
const DIP = 0.012;

export class Trail {
  readonly #xs = new Float32Array(POINTS);
  readonly #ys = new Float32Array(POINTS);
  readonly #sprite = new Sprite();
  #count = 0;
  #blown = 0;

  clear(): void {
    this.#count = 0;
  }

  step(ship: Body, dt: number): void {
    this.#blown = WIND * dt;
    const xs = this.#xs;
    const ys = this.#ys;
    for (let i = POINTS - 1; i > 0; i--) {
      xs[i] = (xs[i - 1] as number) - WIND * dt;
      ys[i] = ys[i - 1] as number;
    }
    xs[0] = ship.x - NOZZLE;
    ys[0] = ship.y - ship.vy * DIP;
    this.#count = Math.min(this.#count + 1, POINTS);
  }

  draw(sprites: SpriteBatch, colour: number, strength: number, alpha: number): void {
    const xs = this.#xs;
    const ys = this.#ys;
    for (let i = 1; i < this.#count - 1; i++) {
      const x = MathUtils.lerp((xs[i + 1] as number) + this.#blown, xs[i] as number, alpha);
      const y = MathUtils.lerp(ys[i + 1] as number, ys[i] as number, alpha);
      const alongX = ((xs[i - 1] as number) - (xs[i + 1] as number)) / 2;
      const alongY = ((ys[i - 1] as number) - (ys[i + 1] as number)) / 2;
      const left = 1 - i / (POINTS - 1);
      this.#sprite.at(x, y, -0.5).along(alongX * 2, alongY * 2, 0, 0.12 + 0.26 * left);
      sprites.add(this.#sprite.look(SHAPE.trail, colour, strength * left * left * 0.36, 0.15));
    }
  }
}
