import { expect, it } from 'vitest';
import { decibelsOf, gainOf, percentOf } from './volume.ts';

it('every percentage survives storage, rises, and only zero is silent', () => {
  for (let percent = 1; percent <= 100; percent++) {
    expect(percentOf(decibelsOf(percent))).toBe(percent);
    expect(gainOf(decibelsOf(percent))).toBeGreaterThan(gainOf(decibelsOf(percent - 1)));
  }
  expect([decibelsOf(0), gainOf(-80), decibelsOf(100), gainOf(0)]).toEqual([-80, 0, 0, 1]);
});
