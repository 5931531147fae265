// The rift's distant structures: crystals, alone and growing from pieces of a broken world.
import { Random } from 'cabinet-shell';
import type { BufferGeometry } from 'three';
import { Builder, glass, lamp, matte } from './builder.ts';
import { boulder } from './solids.ts';

const AMETHYST = glass(0x9c74f0);
const ICE = glass(0x84a8f8);
const VEIN = lamp(0x6cb8f0);

function prism(b: Builder, length: number, radius: number, icy: boolean): void {
  const paint = icy ? ICE : AMETHYST;
  b.tube(5, [
    [0, radius * 0.6, radius * 0.6, paint],
    [length * 0.72, radius, radius, { ...paint, finish: 0.35 }],
    [length, 0, 0, paint],
  ]);
}

export function splinter(): BufferGeometry {
  const b = new Builder();
  b.tube(5, [
    [-1, 0, 0, AMETHYST],
    [-0.4, 0.2, 0.24, ICE],
    [0.3, 0.2, 0.22, AMETHYST],
    [1.2, 0, 0, ICE],
  ]);
  b.at({ x: -0.3, pitch: 0.6 }, () => prism(b, 0.75, 0.1, true));
  return b.finish();
}

export function cluster(): BufferGeometry {
  const b = new Builder();
  const random = new Random(4);
  boulder(b, random, 0.5, [matte(0x40345c), matte(0x544478)]);
  for (let i = -4; i <= 4; i++) {
    const length = 1.7 - Math.abs(i) * 0.2 + random.range(-0.25, 0.15);
    const place = {
      x: -i * 0.05,
      z: random.range(-0.1, 0.3),
      pitch: Math.PI / 2 + i * 0.27,
      yaw: random.range(-0.5, 0.2),
      roll: i,
    };
    b.at(place, () => {
      prism(b, length, 0.05 + length * 0.07, i % 3 === 1);
      if (i % 2 === 0)
        b.block({ x: length * 0.4, y: 0.035 + length * 0.05, pitch: 0.04 }, length * 0.5, 0.02, 0.02, VEIN);
    });
  }
  return b.finish();
}
