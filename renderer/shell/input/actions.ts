// What a game declares about its controls.
import type { Registered } from '../core/register.ts';
import type { MouseControl } from './mouse.ts';
import type { PadControl } from './pad-layout.ts';

/** A first and a second control. Either may be left out, or be `null` to leave its place empty. */
export type Pair<T> = readonly [(T | null)?, (T | null)?];

/**
 * Up to two defaults for each device. When two players share a keyboard, one gets the first keys and one the second.
 */
export interface Binding {
  /** `KeyboardEvent.code` values, which name positions: `KeyW` is Z on a French keyboard. */
  keys?: Pair<string>;
  /** Mouse buttons, turns of the wheel or directions of movement. */
  mouse?: Pair<MouseControl>;
  /** Pad buttons or directions of a stick, by position. */
  pad?: Pair<PadControl>;
}

/** What every kind of action has. */
interface Labelled {
  /** A string key or plain text for the Bindings tab; the action's name by default. */
  label?: string;
}

/** An action that is down or up, such as jumping. Read it with `down`, `pressed`, `released` or `pressure`. */
export interface ButtonAction extends Binding, Labelled {
  /** Marks it as a button, whose controls are given on the action itself. */
  type: 'button';
  /** Lets the player choose between holding and toggling it. Default false. */
  canToggle?: boolean;
}

/** An action from -1 to 1, such as steering. Read it with `input.axis`. */
export interface AxisAction extends Labelled {
  /** Marks it as an axis, with controls for each of two directions. */
  type: 'axis';
  /** The controls that move it towards -1. */
  negative: Binding;
  /** The controls that move it towards 1. */
  positive: Binding;
  /** Applies the player's sensitivity, and their inversion of this direction. By default neither applies. */
  tunable?: 'x' | 'y';
}

/** An action with an x and a y, such as walking. Read it with `input.vector`. */
export interface VectorAction extends Labelled {
  /** Marks it as a vector, with controls for each of four directions. */
  type: 'vector';
  /** The controls that move y towards 1. */
  up: Binding;
  /** The controls that move y towards -1. */
  down: Binding;
  /** The controls that move x towards -1. */
  left: Binding;
  /** The controls that move x towards 1. */
  right: Binding;
  /** Applies the player's sensitivity and inversion. Default false. */
  tunable?: boolean;
  /**
   * For a grid: x and y are -1, 0 or 1, and are 0 but for one step as a direction is pressed, and then ten times in a
   * real second while it is held. Default false.
   */
  repeat?: boolean;
}

/** Something that the player can do, with the controls that do it until they are rebound. */
export type Action = ButtonAction | AxisAction | VectorAction;
/** A game's actions, by the names that `input` takes. */
export type Actions = Readonly<Record<string, Action>>;

/** The actions that the game has put in `Register` as `actions`. Until it has, any name fits any type of action. */
export type GameActions = Registered<
  'actions',
  Record<
    string,
    {
      /** `never`, so that an unregistered name counts as a button, an axis and a vector alike. */
      type: never;
    }
  >
>;

/** The names of the game's actions of one type. */
export type ActionName<Type extends Action['type'] = Action['type']> = {
  [Name in keyof GameActions & string]: GameActions[Name]['type'] extends Type ? Name : never;
}[keyof GameActions & string];

/**
 * Declares a game's actions, keeping their names and types. Pass the result as `actions` to `startShell` or `connect`;
 * players can then rebind them in Options.
 *
 * @example
 * ```ts
 * const actions = defineActions({
 *   jump: { type: 'button', label: 'Jump', keys: ['Space'], pad: ['South'] },
 *   steer: {
 *     type: 'axis',
 *     negative: { keys: ['KeyA'], pad: ['LeftStickLeft'] },
 *     positive: { keys: ['KeyD'], pad: ['LeftStickRight'] },
 *   },
 * });
 * ```
 */
export function defineActions<const Declared extends Actions>(actions: Declared): Declared {
  return actions;
}

/** One thing that can be bound: a button, or one direction of an axis or vector. */
export interface Part {
  /** `fire`, or `move.up`. */
  id: string;
  action: string;
  direction?: 'up' | 'down' | 'left' | 'right' | 'negative' | 'positive';
  defaults: Binding;
}

export function partsOf(name: string, action: Action): Part[] {
  const part = (direction: NonNullable<Part['direction']>, defaults: Binding): Part => ({
    id: `${name}.${direction}`,
    action: name,
    direction,
    defaults,
  });
  if (action.type === 'button') return [{ id: name, action: name, defaults: action }];
  if (action.type === 'axis') return [part('negative', action.negative), part('positive', action.positive)];
  return (['up', 'down', 'left', 'right'] as const).map((direction) => part(direction, action[direction]));
}
