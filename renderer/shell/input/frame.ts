// One step's actions as whole numbers. Devices, replays and tests all write here, and the game reads.
import { unknownName } from '../core/messages.ts';
import { clamp } from '../core/numbers.ts';
import type { Action, ActionName, Actions } from './actions.ts';
import { PointerFrame, type Pointer } from './pointer.ts';
import { Stepper } from './stepper.ts';

export const MOST_PLAYERS = 4;
/** Values are rounded to this many parts, so that a recording holds exactly what the game saw. */
const UNIT = 256;

/**
 * One player's actions, sampled once a step and rounded to 1/256. Reading an action that is unknown, or of another
 * type, throws.
 */
export interface PlayerInput {
  /** Whether it is held. A trigger counts from half way. */
  down(action: ActionName<'button'>): boolean;
  /** True for one step per press, however short the press. */
  pressed(action: ActionName<'button'>): boolean;
  /** True for the one step in which it stops being down. */
  released(action: ActionName<'button'>): boolean;
  /** From 0 to 1: how far a trigger is pulled. */
  pressure(action: ActionName<'button'>): number;
  /** From -1 to 1; mouse movement can exceed that. */
  axis(action: ActionName<'axis'>): number;
  /** x runs right and y up; the length is at most 1, mouse movement apart. The object is reused. */
  vector(action: ActionName<'vector'>): Readonly<{
    /** Positive to the right. */
    x: number;
    /** Positive upwards. */
    y: number;
  }>;
  /** Shakes this player's pad for `seconds`, at most 5. `strength` is from 0 to 1, and their setting scales it. */
  rumble(strength: number, seconds: number): void;
}

/**
 * Every player's actions, and the pointer. Its own methods read the first player.
 *
 * @example
 * ```ts
 * if (input.pressed('jump')) input.rumble(0.4, 0.1);
 * const { x, y } = input.player(1).vector('move');
 * ```
 */
export interface Input extends PlayerInput {
  /** The actions of one local player. It throws unless `index` is from 0 to 3. */
  player(index: number): PlayerInput;
  /** There is one, whatever the number of players. */
  readonly pointer: Pointer;
}

/** One action's value: x and y, or for a button its pressure and whether it was just pressed. */
export interface Reading {
  first: number;
  second: number;
}

export class ActionFrame {
  /** A reading for each action and player. */
  readonly values: Int16Array;
  readonly pointer = new PointerFrame();
  /** How many of `values` each player has. */
  readonly stride: number;
  /** Whether time has stopped since this step, so that its presses and releases are over. */
  #isPast = false;
  readonly #previous: Int16Array;
  readonly #steppers = new Map<number, Stepper>();
  readonly #places = new Map<
    string,
    { at: number; type: Action['type']; vector: { x: number; y: number }[] }
  >();

  constructor(actions: Actions) {
    for (const [name, { type }] of Object.entries(actions)) {
      const vector = Array.from({ length: MOST_PLAYERS }, () => ({ x: 0, y: 0 }));
      this.#places.set(name, { at: this.#places.size * 2, type, vector });
    }
    this.stride = this.#places.size * 2;
    for (const [name, action] of Object.entries(actions)) {
      if (action.type !== 'vector' || !action.repeat) continue;
      for (let player = 0; player < MOST_PLAYERS; player++)
        this.#steppers.set(this.#locate(player, name), new Stepper());
    }
    this.values = new Int16Array(this.stride * MOST_PLAYERS);
    this.#previous = new Int16Array(this.values.length);
  }

  /** Starts the next step with nothing pressed. `seconds` is the real time since the last. */
  next(seconds = 0): void {
    this.#isPast = false;
    if (this.#steppers.size > 0) for (const stepper of this.#steppers.values()) stepper.advance(seconds);
    this.#previous.set(this.values);
    this.values.fill(0);
    this.pointer.next();
  }

  /** No step follows for now. The values stay as they are, since a recording may not have them yet. */
  expire(): void {
    this.#isPast = this.pointer.isPast = true;
  }

  write(player: number, action: string, reading: Reading): void {
    const at = this.#locate(player, action);
    const { first, second } = this.#steppers.get(at)?.step(reading) ?? reading;
    this.values[at] = Math.round(clamp(first, -127, 127) * UNIT);
    this.values[at + 1] = Math.round(clamp(second, -127, 127) * UNIT);
  }

  reader(rumble: (player: number, strength: number, seconds: number) => void): Input {
    const players = Array.from({ length: MOST_PLAYERS }, (_, player) => this.#playerReader(player, rumble));
    const player = (index: number): PlayerInput => {
      const found = players[index];
      if (!found)
        throw new RangeError(`There is no player ${index}; they run from 0 to ${MOST_PLAYERS - 1}.`);
      return found;
    };
    return { ...player(0), player, pointer: this.pointer.reader };
  }

  #playerReader(
    player: number,
    rumble: (player: number, strength: number, seconds: number) => void,
  ): PlayerInput {
    const read = (action: string, type: Action['type'], second = 0, from = this.values): number =>
      from[this.#locate(player, action, type) + second] as number;
    return {
      down: (action) => read(action, 'button') >= UNIT / 2,
      pressed: (action) => read(action, 'button', 1) > 0 && !this.#isPast,
      released: (action) =>
        read(action, 'button') < UNIT / 2 &&
        read(action, 'button', 0, this.#previous) >= UNIT / 2 &&
        !this.#isPast,
      pressure: (action) => read(action, 'button') / UNIT,
      axis: (action) => read(action, 'axis') / UNIT,
      vector: (action) => {
        const x = read(action, 'vector');
        const vector = this.#places.get(action)?.vector[player] as { x: number; y: number };
        vector.x = x / UNIT;
        vector.y = read(action, 'vector', 1) / UNIT;
        return vector;
      },
      rumble: (strength, seconds) => rumble(player, strength, seconds),
    };
  }

  #locate(player: number, action: string, type?: Action['type']): number {
    const place = this.#places.get(action);
    if (!place) throw new Error(unknownName('action', action, this.#places.keys()));
    if (type && place.type !== type)
      throw new Error(`The action "${action}" is of type ${place.type}, not ${type}.`);
    return player * this.stride + place.at;
  }
}
