// What a game declares about its controls.
import type { Registered } from '../core/register.ts';
import type { MouseControl } from './mouse.ts';
import type { PadControl } from './pad-layout.ts';

type Pair<T> = readonly [(T | null)?, (T | null)?];

/** Up to two defaults for each device. When two players share a keyboard, one gets the first keys and one the second. */
export interface Binding {
  /** `KeyboardEvent.code` values, which name positions: `KeyW` is Z on a French keyboard. */
  keys?: Pair<string>;
  mouse?: Pair<MouseControl>;
  pad?: Pair<PadControl>;
}

interface Labelled {
  /** A string key or plain text for the Controls tab; the action's name by default. */
  label?: string;
}

export interface ButtonAction extends Binding, Labelled {
  type: 'button';
  /** Lets the player choose between holding and toggling it. */
  canToggle?: boolean;
}

export interface AxisAction extends Labelled {
  type: 'axis';
  negative: Binding;
  positive: Binding;
  /** Applies the player's sensitivity, and their inversion of this direction. */
  tunable?: 'x' | 'y';
}

export interface VectorAction extends Labelled {
  type: 'vector';
  up: Binding;
  down: Binding;
  left: Binding;
  right: Binding;
  /** Applies the player's sensitivity and inversion. */
  tunable?: boolean;
}

export type Action = ButtonAction | AxisAction | VectorAction;
export type Actions = Readonly<Record<string, Action>>;

type GameActions = Registered<'actions', Record<string, { type: never }>>;

/** The names of the game's actions of one type. */
export type ActionName<Type extends Action['type'] = Action['type']> = {
  [Name in keyof GameActions & string]: GameActions[Name]['type'] extends Type ? Name : never;
}[keyof GameActions & string];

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
