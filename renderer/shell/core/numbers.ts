// Guards for numbers that come from game code or files.

export function clamp(value: number, min: number, max: number): number {
  return value < min ? min : value > max ? max : value;
}

/** Throws unless `value` is a finite number, zero or more. */
export function requireAmount(what: string, value: number): number {
  if (!(Number.isFinite(value) && value >= 0)) {
    throw new RangeError(`${what} must be a finite number, zero or more, but is ${String(value)}.`);
  }
  return value;
}
