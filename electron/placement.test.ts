import fc from 'fast-check';
import { expect, it } from 'vitest';
import { placeWindow } from './placement.ts';

const box = fc.record({
  x: fc.integer({ min: -5000, max: 5000 }),
  y: fc.integer({ min: -5000, max: 5000 }),
  width: fc.integer({ min: 1, max: 4000 }),
  height: fc.integer({ min: 1, max: 4000 }),
});
const within = (a, b) =>
  a.x >= b.x && a.y >= b.y && a.x + a.width <= b.x + b.width && a.y + a.height <= b.y + b.height;

it('always lands wholly on a display', () => {
  fc.assert(
    fc.property(box, fc.array(box, { minLength: 1 }), (saved, areas) =>
      areas.some((area) => within(placeWindow(saved, areas), area)),
    ),
  );
});

it('leaves a window that fits where it is, on any display', () => {
  const saved = { x: -1500, y: 40, width: 1000, height: 600 };
  const areas = [0, -1920].map((x) => ({ x, y: 0, width: 1920, height: 1080 }));
  expect(placeWindow(saved, areas)).toEqual(saved);
});
