// The three kinds of block, each two units square: riveted steel, cracked masonry, and a gilt showcase.
import type { BufferGeometry } from 'three';
import type { BlockKind } from '../../rules/state.ts';
import { Builder, lamp, matte } from './builder.ts';
import { boss, box, line, radial, slab } from './solids.ts';

function wall(): BufferGeometry {
  const b = new Builder();
  const bright = matte(0x9cb0d0);
  const steel = matte(0x627698);
  slab(b, box(0, 0, 0.99, 0.99, 0.07), 0.55, 0.22, steel, bright);
  slab(b, box(0, 0, 0.66, 0.66, 0.2), 0.56, 0.02, matte(0x26304c));
  radial(b, 4, () => {
    slab(b, [0, -0.17, 0.74, 0.57, 0.57, 0.74, -0.17, 0], 0.64, 0.05, steel, bright);
    boss(b, 0.62, 0.62, 6, [
      [0.5, 0.14, steel],
      [0.68, 0.13, bright],
      [0.74, 0.07, bright],
    ]);
  });
  boss(b, 0, 0, 8, [
    [0.5, 0.34, bright],
    [0.68, 0.32, bright],
    [0.76, 0.22, steel],
  ]);
  return b.finish();
}

function brick(): BufferGeometry {
  const b = new Builder();
  const gap = matte(0x1c1014);
  const clays = [0xdc9c6c, 0xc47c54, 0xe8b484].map(matte);
  const courses = [
    [-1, 0.05, 1],
    [-1, -0.5, 0.5, 1],
    [-1, -0.1, 1],
  ];
  slab(b, box(0, 0, 0.97, 0.97), 0.36, 0.02, gap);
  courses.forEach((joints, row) => {
    joints.slice(1).forEach((right, i) => {
      const left = joints[i] as number;
      const place = { x: (left + right) / 2, y: (row - 1) * 0.66, pitch: 0.035 * Math.sin(row * 5 + i * 4) };
      const clay = clays[(row + i * 2) % 3] ?? gap;
      b.at(place, () => slab(b, box(0, 0, (right - left) / 2 - 0.025, 0.3, 0.05), 0.54, 0.11, clay));
    });
  });
  line(
    b,
    [0.42, 0.94, 0.2, 0.56, 0.34, 0.3, -0.08, 0.02, 0.06, -0.24, -0.42, -0.58, -0.36, -0.92],
    0.53,
    0.075,
    gap,
  );
  line(b, [-0.08, 0.02, -0.4, 0.16, -0.62, 0.62], 0.53, 0.05, gap);
  line(b, [0.06, -0.24, 0.46, -0.52, 0.72, -0.5], 0.53, 0.05, gap);
  return b.finish();
}

function crate(): BufferGeometry {
  const b = new Builder();
  const gold = { colour: 0xffc030, finish: 0.25 };
  const pale = { colour: 0xffe490, finish: 0.2 };
  slab(b, box(0, 0, 0.94, 0.94, 0.1), 0.25, 0.04, matte(0x141c3c), gold);
  radial(b, 4, () => {
    slab(b, box(0, 0.86, 0.7, 0.11), 0.5, 0.1, gold, matte(0xd88c1c));
    slab(b, [0.99, 0.42, 0.99, 0.88, 0.88, 0.99, 0.42, 0.99], 0.6, 0.1, pale, gold);
    line(b, [-0.26, 0.86, 0.26, 0.86], 0.5, 0.07, lamp(0xfff4c8));
  });
  return b.finish();
}

export const BLOCK_MODELS: Readonly<Record<BlockKind, () => BufferGeometry>> = { wall, brick, crate };

export function rubble(): BufferGeometry {
  const b = new Builder();
  slab(b, [-0.9, -0.5, 0.7, -0.6, 0.9, 0.3, -0.4, 0.6], 0.45, 0.2, matte(0xdc9c6c), matte(0xc47c54));
  return b.finish();
}
