// How a game's own names reach the shell's types.

/**
 * Augment this once, and a misspelt name is a compile error everywhere. Its keys are `scenes`, `sounds`, `actions`,
 * `settings`, `events`, `run`, `profile`, `save`, `params`, `commands`, `renderer` and `achievements`. A wrapped game augments it
 * in `cabinet-shell/connect`.
 *
 * @example
 * ```ts
 * declare module 'cabinet-shell' {
 *   interface Register {
 *     sounds: typeof sounds;
 *     scenes: 'meadow' | 'cave';
 *   }
 * }
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- games fill it in
export interface Register {}

/** The type that the game has put in `Register` under `Key`, or `Fallback` if it has put none. */
export type Registered<Key extends string, Fallback> = Register extends Record<Key, infer T> ? T : Fallback;
