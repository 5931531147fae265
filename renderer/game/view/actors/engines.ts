// Flames at a model's nozzles, following however its hull was posed.
import { type Matrix4, Vector3 } from 'three';
import type { Model, Nozzle } from '../models/model.ts';
import { Sprite, type SpriteBatch } from '../paint/sprite-batch.ts';
import { SHAPE } from '../paint/sprite-shader.ts';

/** A flame's half length at normal thrust, in nozzle radii. */
const LENGTH = 4.2;

export class Engines {
  readonly #sprites: SpriteBatch;
  readonly #sprite = new Sprite();
  readonly #start = new Vector3();
  readonly #back = new Vector3();

  constructor(sprites: SpriteBatch) {
    this.#sprites = sprites;
  }

  draw(model: Model, matrix: Matrix4, thrust: number, time: number): void {
    const sprite = this.#sprite;
    for (let i = 0; i < model.nozzles.length; i++) {
      const nozzle = model.nozzles[i] as Nozzle;
      const start = this.#start.set(nozzle[0], nozzle[1], nozzle[2]).applyMatrix4(matrix);
      const back = this.#back.setFromMatrixColumn(matrix, 0).multiplyScalar(-nozzle[3]);
      const radius = back.length();
      sprite.at(start.x + back.x, start.y + back.y, start.z + back.z).round(radius * 3.6);
      this.#sprites.add(sprite.look(SHAPE.glow, model.light, 0.6, 0.2));

      const flicker = 1 + 0.07 * Math.sin(time * 47 + i * 2) + 0.05 * Math.sin(time * 29 + i);
      back.multiplyScalar(LENGTH * thrust * flicker);
      start.addScaledVector(back, 0.92);
      sprite.at(start.x, start.y, start.z).along(back.x, back.y, back.z, radius * 1.15);
      this.#sprites.add(sprite.look(SHAPE.flame, model.light, 1, (time * 30) % (2 * Math.PI)));
    }
  }
}
