// Where the pointer is: with the mouse, or at a cursor that a pad moves with any stick that the game leaves free.
import { clamp } from '../core/numbers.ts';
import type { Scope } from '../core/scope.ts';
import { CLICKABLE, controlAt } from '../input/clickable.ts';
import { commandFor } from '../input/commands.ts';
import type { Control } from '../input/control.ts';
import type { InputSystem } from '../input/input-system.ts';
import type { PointerFrame } from '../input/pointer.ts';
import { element } from '../panels/dom.ts';
import type { FrameTime } from '../time/loop.ts';
import type { Page } from '../widgets/page.ts';

/** Window heights a second, at full tilt. */
const SPEED = 1.1;
const LONGEST_FRAME = 0.1;
const STICKS = ['LeftStick', 'RightStick'];

export class Cursor {
  readonly #element = Object.assign(element('div', 'cb-cursor'), { hidden: true });
  /** From -1 to 1, as the game gets them. */
  readonly #state = { x: 0, y: 0, down: false, pressed: false };
  /** What is pressing it. */
  #button: Control | undefined;
  /** Whether a stick has moved it since the last press. */
  #isAimed = false;

  constructor(
    scope: Scope,
    readonly input: InputSystem,
    readonly page: Page,
    readonly frame: PointerFrame,
    readonly followsPad: boolean,
  ) {
    page.root.appendChild(element('div', 'cb-overlay')).append(this.#element);
    for (const type of ['mousemove', 'mousedown'] as const) {
      const follow = ({ clientX, clientY }: MouseEvent): void => {
        if (document.pointerLockElement) return this.#moveTo(innerWidth / 2, innerHeight / 2);
        this.#moveTo(clientX, clientY);
      };
      scope.listen(window, type, follow, { capture: true });
    }
    scope.add(input.intercept((control) => this.#pressed(control)));
  }

  /** Once a step. */
  sample(): void {
    const state = this.#state;
    const blocked = this.input.blocked();
    state.down = !blocked && this.#button?.down === true;
    state.pressed &&= !blocked;
    this.frame.write(state);
    state.pressed = false;
  }

  /** Once a frame. */
  advance({ seconds }: FrameTime): void {
    const { input } = this;
    const device = input.device.value;
    const idle = device === 'keyboard' || device === 'mouse' || input.blocked() || !input.playing();
    if (input.blocked()) this.#state.pressed = false;
    if (input.pads.list.length === 0 || idle || document.pointerLockElement) return this.#show(false);
    const worksHud = (): boolean =>
      this.#mayPressHud() && this.page.content.querySelector(CLICKABLE) !== null;
    if (!this.followsPad || !(this.frame.used || worksHud())) return this.#show(false);
    let [across, down] = [0, 0];
    const free = STICKS.filter(
      (stick) =>
        !input.bindings.parts.some((part) =>
          input.bindings
            .slots(part, 'pad')
            .some((name) => name?.startsWith(stick) && !name.endsWith('Press')),
        ),
    );
    for (const pad of input.pads.list.filter((each) => !input.pads.isEcho(each))) {
      for (const stick of free) {
        across += pad.control(`${stick}Right`).value - pad.control(`${stick}Left`).value;
        down += pad.control(`${stick}Down`).value - pad.control(`${stick}Up`).value;
      }
    }
    const tilt = Math.hypot(across, down);
    // Squared, so that a small tilt is fine enough to aim with.
    const pixels = (tilt > 1 ? 1 / tilt : tilt) * SPEED * innerHeight * Math.min(seconds, LONGEST_FRAME);
    const [left, top] = this.#pixels();
    this.#isAimed ||= tilt > 0;
    if (tilt > 0) this.#moveTo(left + across * pixels, top + down * pixels);
    // A game that points always shows where; one that only has a HUD waits for the stick.
    if (tilt > 0 || (this.frame.used && free.length > 0)) this.#show(true);
  }

  /** A button that an action has is the action's, and Select reaches the HUD. Only a game that takes both leaves no other way. */
  #mayPressHud(): boolean {
    const { input } = this;
    return !input.isOnPad(input.currentPad?.confirmsWithEast ? 'East' : 'South') || input.isOnPad('Select');
  }

  #show(shown: boolean): void {
    if (this.#element.hidden === shown) this.#element.hidden = !shown;
    if (shown) this.#element.style.translate = `${this.#pixels().join('px ')}px`;
  }

  #pixels(): [left: number, top: number] {
    return [((this.#state.x + 1) / 2) * innerWidth, ((1 - this.#state.y) / 2) * innerHeight];
  }

  #moveTo(left: number, top: number): void {
    this.#state.x = (2 * clamp(left, 0, innerWidth - 1)) / innerWidth - 1;
    this.#state.y = 1 - (2 * clamp(top, 0, innerHeight - 1)) / innerHeight;
  }

  #pressed(control: Control): boolean {
    const byPad = control.device.kind === 'pad' && commandFor(control) === 'confirm' && !this.#element.hidden;
    if (control.stale || !(byPad || control.name === 'LeftClick')) return false;
    const isAimed = this.#isAimed || !this.input.isOnPad(control.name);
    this.#isAimed = false;
    const target =
      byPad && isAimed && this.#mayPressHud() && controlAt(document.elementFromPoint(...this.#pixels()));
    if (target) {
      Object.assign(control, { tapped: false, stale: true, spent: true });
      target.click();
      return true;
    }
    this.#button = control;
    this.#state.pressed = true;
    return false;
  }
}
