// One step's pointer as whole numbers, so that a recording holds exactly what the game saw.
import { clamp } from '../core/numbers.ts';

/** The mouse, or a cursor that a pad's free stick moves. It can be given to `Raycaster.setFromCamera` as it is. */
export interface Pointer {
  /** From -1 at the left to 1 at the right. */
  readonly x: number;
  /** From -1 at the bottom to 1 at the top. */
  readonly y: number;
  /** The left mouse button, or the pad's confirm button while its cursor shows. A press on the HUD is the HUD's. */
  readonly down: boolean;
  /** True for one step per press, however short the press. */
  readonly pressed: boolean;
  /** True for the one step in which it stops being down. */
  readonly released: boolean;
}

export const POINTER_WIDTH = 4;
const UNIT = 8192;

export class PointerFrame {
  /** x, y, down and pressed. */
  readonly values = new Int16Array(POINTER_WIDTH);
  /** Whether the scene has asked for the pointer. Until then it is neither recorded nor shown for a pad. */
  used = false;
  /** Whether time has stopped since this step. */
  isPast = false;
  #wasDown = false;

  readonly reader: Pointer = readerOf(this);

  get released(): boolean {
    return this.#wasDown && this.values[2] === 0;
  }

  /** Starts the next step in the same place, with nothing pressed. */
  next(): void {
    this.isPast = false;
    this.#wasDown = this.values[2] === 1;
    this.values.fill(0, 2);
  }

  write({ x, y, down, pressed }: Omit<Pointer, 'released'>): void {
    const { values } = this;
    values[0] = Math.round(clamp(x, -1, 1) * UNIT);
    values[1] = Math.round(clamp(y, -1, 1) * UNIT);
    values[2] = Number(down || pressed);
    values[3] = Number(pressed);
  }

  /** For a new scene. */
  reset(): void {
    this.values.fill(0);
    this.used = this.#wasDown = false;
  }
}

function readerOf(frame: PointerFrame): Pointer {
  const read = (at: number): number => {
    frame.used = true;
    return frame.values[at] as number;
  };
  return {
    get x() {
      return read(0) / UNIT;
    },
    get y() {
      return read(1) / UNIT;
    },
    get down() {
      return read(2) === 1;
    },
    get pressed() {
      return read(3) === 1 && !frame.isPast;
    },
    get released() {
      return read(2) === 0 && frame.released && !frame.isPast;
    },
  };
}
