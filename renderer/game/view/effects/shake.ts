// Camera shake: knocks add up and die away.
import type { Stage } from '../stage.ts';
import type { Looks } from '../view.ts';

/** In world units. No more than the margin round the field, so that shaking hides nothing. */
const REACH = 0.5;
const DECAY = 1.7;

export class Shake {
  readonly #stage: Stage;
  readonly #looks: Looks;
  #level = 0;

  constructor(stage: Stage, looks: Looks) {
    this.#stage = stage;
    this.#looks = looks;
  }

  /** `amount` is from 0 to 1. */
  knock(amount: number): void {
    this.#level = Math.min(1, Math.max(amount, this.#level + amount * 0.4));
  }

  step(dt: number): void {
    this.#level = Math.max(0, this.#level - DECAY * dt);
  }

  draw(): void {
    const { camera, centreY, motion } = this.#stage;
    const { time } = motion;
    const reach = REACH * this.#level * this.#level * this.#looks.shake;
    camera.position.x = reach * (0.6 * Math.sin(time * 61) + 0.4 * Math.sin(time * 37));
    camera.position.y = centreY + reach * (0.6 * Math.cos(time * 53) + 0.4 * Math.sin(time * 43));
  }
}
