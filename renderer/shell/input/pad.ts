// One gamepad: raw buttons and axes in, named controls out.
import { clamp } from '../core/numbers.ts';
import { Device, type Control } from './control.ts';
import { familyOf, layoutOf, type PadFamily, type PadLayout, type PadState } from './pad-layout.ts';

const AT_REST = 0.3;
const TRIGGER_SLACK = 0.05;

type Cross = [left: Control, right: Control, up: Control, down: Control];

export class Pad extends Device {
  readonly kind = 'pad';
  readonly id: string;
  readonly index: number;
  readonly family: PadFamily;
  #state: PadState;
  readonly #layout: PadLayout;
  readonly #buttons: Control[];
  readonly #left = this.#cross('LeftStick');
  readonly #right = this.#cross('RightStick');
  readonly #dpad = this.#cross('Dpad');
  /** Pedals, throttles and broken sticks sit at one end, so an axis counts only once it has been at rest. */
  readonly #rested: boolean[];
  #quiet = false;

  constructor(state: PadState, onPress: (control: Control) => void) {
    super(onPress);
    this.#state = state;
    this.id = state.id;
    this.index = state.index;
    this.family = familyOf(state.id);
    this.#layout = layoutOf(state);
    this.#buttons = state.buttons.map((_, at) => this.control(this.#layout.buttons[at] ?? `Button${at + 1}`));
    this.#rested = state.axes.map(() => false);
  }

  /** With `quiet`, whatever is already held is taken note of but is no press. */
  read(state: PadState, deadZone: number, quiet: boolean): void {
    this.#state = state;
    this.#quiet = quiet;
    const { buttons } = state;
    for (let i = 0; i < this.#buttons.length; i++) {
      const button = buttons[i];
      const value = button ? button.value || (button.pressed ? 1 : 0) : 0;
      this.#set(this.#buttons[i] as Control, value > TRIGGER_SLACK ? value : 0);
    }
    const { rightStick, triggers, dpad, hat } = this.#layout;
    this.#stick(this.#left, 0, 1, deadZone);
    if (rightStick) this.#stick(this.#right, rightStick[0], rightStick[1], deadZone);
    if (dpad) this.#point(this.#dpad, this.#axis(dpad[0]), this.#axis(dpad[1]));
    if (hat !== undefined) this.#hat(state.axes[hat] ?? 0);
    if (triggers) {
      this.#trigger('LeftTrigger', triggers[0]);
      this.#trigger('RightTrigger', triggers[1]);
    }
  }

  rumble(strength: number, seconds: number): void {
    const effect = { duration: seconds * 1000, strongMagnitude: strength, weakMagnitude: strength };
    this.#state.vibrationActuator?.playEffect('dual-rumble', effect).catch(() => {});
  }

  stopRumble(): void {
    this.#state.vibrationActuator?.reset().catch(() => {});
  }

  #cross(prefix: string): Cross {
    return ['Left', 'Right', 'Up', 'Down'].map((side) => this.control(prefix + side)) as Cross;
  }

  #set(control: Control, value: number): void {
    if (!control.set(value)) return;
    if (this.#quiet) control.stale = control.spent = true;
    else this.onPress(control);
  }

  #axis(index: number): number {
    const value = this.#state.axes[index] || 0;
    if (Math.abs(value) < AT_REST) this.#rested[index] = true;
    return this.#rested[index] ? clamp(value, -1, 1) : 0;
  }

  /** A radial dead zone, rescaled so that output starts from zero at its edge. */
  #stick(cross: Cross, xAxis: number, yAxis: number, deadZone: number): void {
    const x = this.#axis(xAxis);
    const y = this.#axis(yAxis);
    const length = Math.sqrt(x * x + y * y);
    const scale = length > deadZone ? (Math.min(length, 1) - deadZone) / (1 - deadZone) / length : 0;
    this.#point(cross, x * scale, y * scale);
  }

  #point(cross: Cross, x: number, y: number): void {
    // The stronger direction goes first, since a menu takes only the first.
    const first = Math.abs(x) > Math.abs(y) ? 0 : 2;
    for (let i = 0; i < 4; i++) {
      const side = (first + i) % 4;
      const value = side < 2 ? x : y;
      this.#set(cross[side] as Control, Math.max(0, side % 2 === 0 ? -value : value));
    }
  }

  /** Released, a hat reads more than 1; exactly 0 means that it has not reported yet. */
  #hat(value: number): void {
    if (value === 0 || Math.abs(value) > 1.05) return this.#point(this.#dpad, 0, 0);
    const angle = (Math.round((value + 1) * 3.5) * Math.PI) / 4;
    this.#point(this.#dpad, Math.round(Math.sin(angle)), -Math.round(Math.cos(angle)));
  }

  /** These rest at -1. */
  #trigger(name: string, index: number): void {
    const value = ((this.#state.axes[index] || 0) + 1) / 2;
    if (value < TRIGGER_SLACK) this.#rested[index] = true;
    this.#set(this.control(name), this.#rested[index] && value > TRIGGER_SLACK ? value : 0);
  }
}
