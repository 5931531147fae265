// Things to pick up: each is collected once, and its effect is undone when it expires or the scene ends.
import { signal, type ReadonlySignal, type Signal } from '@preact/signals';
import { declared } from '../../core/messages.ts';
import type { Scope } from '../../core/scope.ts';
import type { Timers } from '../../time/timers.ts';

/** One kind of power-up. `Target` is who collects it; `Body` is the game's own object for it while it lies loose. */
export interface PowerUp<Target, Body = void> {
  /** A string key or plain text for the HUD. */
  label: string;
  /** Seconds of game time, or `Infinity` to last until removed. Without it the power-up is instant. */
  duration?: number;
  /** When one is already in force: start its time over (the default), add to its time, or apply another beside it. */
  repeat?: 'refresh' | 'extend' | 'stack';
  /** It entered the field: add its body to the world here. */
  spawn?(body: Body): void;
  /**
   * Gives `target` the effect. One that lasts may return a function that undoes it. A refresh or an extension does not
   * call it again, but `restore` does, with `restored` true.
   */
  apply(target: Target, restored?: true): void | (() => void);
  /** It left the field: collected, discarded, or the scene ended. */
  destroy?(body: Body): void;
}

/** A power-up that lies on the field, as `spawn` returned it. */
export interface Pickup<Kind extends string, Body> {
  /** The name that its kind was declared under. */
  readonly kind: Kind;
  /** The game's own object for it, such as a mesh. */
  readonly body: Body;
}

/** A lasting power-up that is in force. */
export interface ActivePowerUp {
  /** The name that its kind was declared under. */
  readonly kind: string;
  /** Its kind's label: a string key or plain text. */
  readonly label: string;
  /** Who has it. */
  readonly target: unknown;
  /** Whole seconds left, rounded up; `Infinity` if it lasts until removed. */
  readonly seconds: ReadonlySignal<number>;
}

/** A power-up in force, as `PowerUps.snapshot` gives it. */
export interface SavedPowerUp {
  /** The name that its kind was declared under. */
  kind: string;
  /** Who has it, as a place in the list of targets. */
  target: number;
  /** Seconds left. */
  seconds: number;
}

interface Effect extends ActivePowerUp {
  readonly seconds: Signal<number>;
  steps: number;
  undo: (() => void) | void;
}

/**
 * A scene's things to pick up. Each is collected once, and its effect is undone when it expires or the scene ends. The
 * game decides when a player touches one.
 *
 * @example
 * ```ts
 * const powerUps = new PowerUps<'boots', { speed: number }>(context, {
 *   boots: {
 *     label: 'Boots',
 *     duration: 10,
 *     apply(target) {
 *       target.speed *= 2;
 *       return () => (target.speed /= 2);
 *     },
 *   },
 * });
 * powerUps.give('boots', hero);
 * ```
 */
export class PowerUps<Kind extends string, Target, Body = void> {
  readonly #kinds: Readonly<Record<Kind, PowerUp<Target, Body>>>;
  readonly #rate: number;
  readonly #loose: Pickup<Kind, Body>[] = [];
  readonly #effects = signal<readonly Effect[]>([]);

  /** `owner` is a scene's context, or anything with its scope and timers. */
  constructor(owner: { scope: Scope; timers: Timers }, kinds: Readonly<Record<Kind, PowerUp<Target, Body>>>) {
    for (const [kind, { duration }] of Object.entries<PowerUp<Target, Body>>(kinds)) {
      if (duration !== undefined && !(duration > 0)) {
        throw new RangeError(`The power-up "${kind}" needs a duration above zero, not ${duration}.`);
      }
    }
    this.#kinds = kinds;
    this.#rate = owner.timers.stepsPerSecond;
    owner.timers.every(0, () => this.#step());
    owner.scope.add(() => {
      for (const pickup of [...this.#loose]) this.discard(pickup);
      for (const effect of this.#effects.peek().toReversed()) this.#end(effect);
    });
  }

  /** What lies on the field. Loop downwards when collecting as you go. */
  get loose(): readonly Pickup<Kind, Body>[] {
    return this.#loose;
  }

  /** What is in force. A Preact component that reads this follows it. */
  get active(): readonly ActivePowerUp[] {
    return this.#effects.value;
  }

  /** Puts one on the field, and returns it for `collect` or `discard`. */
  spawn(kind: Kind, body: Body): Pickup<Kind, Body> {
    declared('power-up', this.#kinds, kind).spawn?.(body);
    const pickup = { kind, body };
    this.#loose.push(pickup);
    return pickup;
  }

  /**
   * Takes it off the field and gives it to `target`. Returns false if it is already gone, as when two players touch it
   * in one step.
   */
  collect(pickup: Pickup<Kind, Body>, target: Target): boolean {
    if (!this.discard(pickup)) return false;
    this.give(pickup.kind, target);
    return true;
  }

  /** Takes it off the field uncollected. Returns false if it is already gone. */
  discard(pickup: Pickup<Kind, Body>): boolean {
    const at = this.#loose.indexOf(pickup);
    if (at < 0) return false;
    this.#loose.splice(at, 1);
    this.#kinds[pickup.kind].destroy?.(pickup.body);
    return true;
  }

  /** Applies a power-up with no pickup. */
  give(kind: Kind, target: Target): void {
    const definition = declared('power-up', this.#kinds, kind);
    const { duration, repeat } = definition;
    if (duration === undefined) {
      definition.apply(target);
      return;
    }
    const steps = Math.ceil(duration * this.#rate - 1e-6);
    const running = repeat === 'stack' ? undefined : this.#find(kind, target);
    if (running) return setSteps(running, repeat === 'extend' ? running.steps + steps : steps, this.#rate);
    this.#begin(kind, target, steps, false);
  }

  /** What is in force, for a scene's `snapshot()`. `targets` lists all who may have any. */
  snapshot(targets: readonly Target[]): SavedPowerUp[] {
    return this.#effects
      .peek()
      .map(({ kind, target, steps }) => ({
        kind,
        target: targets.indexOf(target as Target),
        seconds: steps / this.#rate,
      }))
      .filter(({ target }) => target >= 0);
  }

  /** Applies again what `snapshot` gave, with the time that was left. `targets` has to be in the same order. */
  restore(saved: readonly SavedPowerUp[] | undefined, targets: readonly Target[]): void {
    for (const { kind, target, seconds } of saved ?? []) {
      // An update may have taken that kind away.
      if (Object.hasOwn(this.#kinds, kind) && target < targets.length)
        this.#begin(kind as Kind, targets[target] as Target, Math.round(seconds * this.#rate), true);
    }
  }

  #begin(kind: Kind, target: Target, steps: number, restored: boolean): void {
    const definition = this.#kinds[kind];
    const seconds = signal(Math.ceil(steps / this.#rate));
    // A function with a second parameter of its own gets its default, unless the game restores.
    const undo = restored ? definition.apply(target, true) : definition.apply(target);
    const effect = { kind, label: definition.label, target, steps, seconds, undo };
    this.#effects.value = [...this.#effects.peek(), effect];
  }

  /** Ends a lasting power-up early; of a stack, the oldest. Returns whether there was one. */
  remove(kind: Kind, target: Target): boolean {
    const effect = this.#find(kind, target);
    if (effect) this.#end(effect);
    return effect !== undefined;
  }

  /** Seconds of game time left; of a stack, the oldest's. It is 0 when none is in force. */
  remaining(kind: Kind, target: Target): number {
    return (this.#find(kind, target)?.steps ?? 0) / this.#rate;
  }

  #find(kind: Kind, target: Target): Effect | undefined {
    // Not `peek`, which makes a closure on every call.
    const effects = this.#effects.value;
    for (let i = 0; i < effects.length; i++) {
      if (effects[i]?.kind === kind && effects[i]?.target === target) return effects[i];
    }
    return undefined;
  }

  #step(): void {
    const effects = this.#effects.value;
    for (let i = 0; i < effects.length; i++) {
      const effect = effects[i] as Effect;
      if (effect.steps !== Infinity) setSteps(effect, effect.steps - 1, this.#rate);
      if (effect.steps <= 0) this.#end(effect);
    }
  }

  #end(effect: Effect): void {
    if (!this.#effects.peek().includes(effect)) return;
    this.#effects.value = this.#effects.peek().filter((other) => other !== effect);
    effect.undo?.();
  }
}

function setSteps(effect: Effect, steps: number, stepsPerSecond: number): void {
  effect.steps = steps;
  effect.seconds.value = Math.ceil(steps / stepsPerSecond);
}
