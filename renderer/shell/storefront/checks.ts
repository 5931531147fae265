// What a store would refuse is an error in every build, so that it shows long before the game is on one.
import { LARGEST_COUNT, STORE_NAME } from '../../../electron/contract/limits.ts';

export function checkName(kind: string, name: string): void {
  if (STORE_NAME.test(name)) return;
  throw new Error(
    `The ${kind} ${JSON.stringify(name)} needs a name of up to 100 letters, digits, "_", "." and "-", which begins with a letter or digit.`,
  );
}

export function checkWholeNumber(what: string, value: number, least: number = -LARGEST_COUNT): void {
  if (Number.isInteger(value) && value >= least && value <= LARGEST_COUNT) return;
  throw new RangeError(`${what} must be a whole number from ${least} to ${LARGEST_COUNT}, not ${value}.`);
}
