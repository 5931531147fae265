// The foundry's distant structures: banded crags, drifting ore, gantries and furnaces.
import { Random } from 'cabinet-shell';
import type { BufferGeometry } from 'three';
import { Builder, lamp, matte } from './builder.ts';
import { boulder, box, column, line, type Ring, slab } from './solids.ts';

const ROCKS = [0x583424, 0x301c18, 0x7c4828].map(matte);
const IRON = matte(0x383038);
const PLATE = matte(0x8c7068);
const PAINTED = matte(0xb87c34);
const MOLTEN = lamp(0xff9c24);
const SEAM = lamp(0xb8480c);

/** A range of stacks, about four wide, standing on y = 0. */
export function crags(): BufferGeometry {
  const b = new Builder();
  const random = new Random(5);
  [0.5, 0.95, 0.62, 0.36, 0.74, 0.44].forEach((height, i) => {
    const rings: Ring[] = [];
    for (let layer = 0; layer < 5; layer++) {
      const radius = 0.62 - layer * 0.115 + random.range(-0.03, 0.03);
      const rock = random.pick(ROCKS);
      const seam = layer === 1 + (i % 2) && i % 3 !== 0;
      rings.push(
        [(layer * height) / 5, radius, rock],
        [((layer + 0.9) * height) / 5, radius - 0.085, seam ? SEAM : rock],
      );
    }
    b.at({ x: i * 0.66 - 1.65, y: -0.08, pitch: random.range(-0.14, 0.14) }, () =>
      column(b, 0, random.range(-0.3, 0.3), 5 + (i % 2), rings, random.range(0, 6)),
    );
  });
  return b.finish();
}

export function ore(): BufferGeometry {
  const b = new Builder();
  const random = new Random(9);
  boulder(b, random, 1, ROCKS);
  b.at({ x: 0.75, y: -0.2 }, () => boulder(b, random, 0.6, ROCKS));
  return b.finish();
}

/** A truss hung from above, with ladles slung under it. */
export function gantry(): BufferGeometry {
  const b = new Builder();
  for (const y of [-0.1, 0.1]) line(b, [-1.6, y, 1.6, y], 0, 0.045, PAINTED);
  line(
    b,
    Array.from({ length: 17 }, (_, i) => [i * 0.2 - 1.6, i % 2 ? -0.1 : 0.1]).flat(),
    0,
    0.025,
    PAINTED,
  );
  for (const x of [-1.5, 1.5]) {
    for (const side of [-0.08, 0.08]) line(b, [x + side, -0.16, x + side, 1.7], 0.03, 0.04, IRON);
    line(
      b,
      Array.from({ length: 10 }, (_, i) => [x + (i % 2 ? -0.08 : 0.08), i * 0.18]).flat(),
      0.03,
      0.022,
      IRON,
    );
  }
  for (const [x, y] of [
    [-0.75, -0.62],
    [0.55, -0.8],
  ] as const) {
    slab(b, box(x, -0.12, 0.14, 0.06), 0.06, 0.02, PLATE);
    line(b, [x, -0.1, x, y + 0.36], 0, 0.016, PLATE);
    line(b, [x - 0.15, y + 0.2, x, y + 0.36, x + 0.15, y + 0.2], 0, 0.02, PLATE);
    column(b, x, 0, 8, [
      [y, 0.08, IRON],
      [y + 0.06, 0.14, PLATE],
      [y + 0.19, 0.16, MOLTEN],
      [y + 0.215, 0.16, IRON],
      [y + 0.24, 0.17, MOLTEN],
    ]);
  }
  return b.finish();
}

/** A blast furnace with its stoves, pouring into the sea at y = 0. */
export function furnace(): BufferGeometry {
  const b = new Builder();
  column(
    b,
    0,
    0,
    8,
    [
      [0, 0.5, IRON],
      [0.3, 0.42, MOLTEN],
      [0.33, 0.42, PLATE],
      [0.7, 0.44, IRON],
      [0.78, 0.47, PLATE],
      [1.15, 0.24, MOLTEN],
      [1.18, 0.24, IRON],
      [1.3, 0.27, IRON],
      [1.36, 0.12, PLATE],
      [1.8, 0.1, MOLTEN],
      [1.83, 0.12, IRON],
      [1.87, 0.12, IRON],
    ],
    Math.PI / 8,
  );
  for (const x of [-0.24, -0.12, 0, 0.12, 0.24])
    line(b, [x, 0.44, x, 0.62], 0.43 - Math.abs(x) * 0.3, 0.05, MOLTEN);
  for (const [x, top] of [
    [0.72, 1.1],
    [1.08, 0.85],
  ] as const) {
    column(b, x, 0, 6, [
      [0, 0.18, IRON],
      [top * 0.6, 0.16, MOLTEN],
      [top * 0.6 + 0.02, 0.16, PLATE],
      [top, 0.16, PLATE],
      [top + 0.12, 0.05, IRON],
      [top + 0.45, 0.04, IRON],
    ]);
  }
  line(b, [0.1, 1.25, 0.45, 1.25, 0.72, 0.95, 1.08, 0.7], 0.1, 0.07, IRON);
  line(b, [-0.35, 0.72, -0.92, 0.6], 0, 0.1, IRON);
  line(b, [-0.7, 0.62, -0.45, 0], 0, 0.04, PAINTED);
  line(b, [-0.4, 0.77, -0.94, 0.65, -1, 0.52, -1.02, 0], 0.02, 0.045, MOLTEN);
  return b.finish();
}
