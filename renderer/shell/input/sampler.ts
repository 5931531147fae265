// Turns the controls bound to one action of one player into that step's value.
import { clamp } from '../core/numbers.ts';
import type { Action } from './actions.ts';
import type { Control } from './control.ts';
import type { ActionFrame } from './frame.ts';

export interface Tuning {
  sensitivity: number;
  invertX: boolean;
  invertY: boolean;
  toggled: boolean;
}

export class Sampler {
  /** Whether a toggled button is on. */
  latched = false;

  constructor(
    readonly player: number,
    readonly name: string,
    readonly action: Action,
    /** The controls of each part, in the order of `partsOf`. */
    readonly parts: readonly (readonly Control[])[],
    readonly tuning: Tuning,
  ) {}

  sample(frame: ActionFrame): void {
    const { action, tuning } = this;
    if (action.type === 'button') return this.#button(frame);
    const gain = action.tunable ? tuning.sensitivity : 1;
    if (action.type === 'axis') {
      const inverted = action.tunable && (action.tunable === 'x' ? tuning.invertX : tuning.invertY);
      const value =
        clamp(this.#level(1, gain) - this.#level(0, gain), -1, 1) + (this.#moved(1) - this.#moved(0)) * gain;
      return frame.write(this.player, this.name, inverted ? -value : value, 0);
    }
    let x = this.#level(3, gain) - this.#level(2, gain);
    let y = this.#level(0, gain) - this.#level(1, gain);
    const length = Math.max(1, Math.sqrt(x * x + y * y));
    x = x / length + (this.#moved(3) - this.#moved(2)) * gain;
    y = y / length + (this.#moved(0) - this.#moved(1)) * gain;
    if (action.tunable && tuning.invertX) x = -x;
    if (action.tunable && tuning.invertY) y = -y;
    frame.write(this.player, this.name, x, y);
  }

  #button(frame: ActionFrame): void {
    const controls = this.parts[0] as readonly Control[];
    let pressure = 0;
    let tapped = false;
    let held = false;
    for (let i = 0; i < controls.length; i++) {
      const control = controls[i] as Control;
      if (control.tapped) tapped = true;
      else if (control.stale) continue;
      else if (control.down) held = true;
      const level = control.down ? Math.max(control.value, 0.5) : control.tapped ? 1 : control.value;
      pressure = Math.max(pressure, Math.min(level, 1));
    }
    // A second control joining one that is already held is no new press.
    let pressed = tapped && !held;
    if (this.tuning.toggled) {
      if (pressed) pressed = this.latched = !this.latched;
      pressure = this.latched ? 1 : 0;
    }
    frame.write(this.player, this.name, pressure, pressed ? 1 : 0);
  }

  /** A direction held from before the game was listening does count: players steer into a resume. */
  #level(part: number, gain: number): number {
    const controls = this.parts[part] as readonly Control[];
    let level = 0;
    for (let i = 0; i < controls.length; i++) {
      const control = controls[i] as Control;
      if (control.spent || control.motion === 'mouse') continue;
      level = Math.max(
        level,
        control.motion ? control.value * gain : control.tapped && !control.down ? 1 : control.value,
      );
    }
    return level;
  }

  #moved(part: number): number {
    const controls = this.parts[part] as readonly Control[];
    let moved = 0;
    for (let i = 0; i < controls.length; i++) {
      const control = controls[i] as Control;
      if (control.motion === 'mouse') moved += control.value;
    }
    return moved;
  }
}
