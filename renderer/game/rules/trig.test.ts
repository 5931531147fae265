import fc from 'fast-check';
import { expect, it } from 'vitest';
import { atan2, cos, sin } from './trig.ts';

it("agrees with the engine's own", () => {
  const number = fc.integer({ min: -200_000, max: 200_000 }).map((value) => value / 1000);
  const property = fc.property(number, number, (a, b) => {
    expect(sin(a)).toBeCloseTo(Math.sin(a), 6);
    expect(cos(a)).toBeCloseTo(Math.cos(a), 6);
    expect(atan2(a, b)).toBeCloseTo(Math.atan2(a, b), 5);
  });
  fc.assert(property, { numRuns: 1000 });
});
