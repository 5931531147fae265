// The armour that either ship wears: a heavy shield on each flank, braced to a collar.
import type { BufferGeometry } from 'three';
import { Builder, lamp, matte } from './builder.ts';

export function plating(): BufferGeometry {
  const b = new Builder();
  const steel = matte(0x6c80a8);
  const bright = matte(0xdce8fa);
  const gold = matte(0xffc63c);
  b.pair({ y: 0.08, z: 0.62, roll: 0.1 }, () => {
    b.plate(
      [
        [0.72, -0.08],
        [0.3, 0.26],
        [-0.3, 0.36],
        [-0.42, -0.02],
        [0, -0.18],
      ],
      0.15,
      steel,
      bright,
    );
    b.plate(
      [
        [-0.24, 0.38],
        [-0.86, 0.42],
        [-1, 0.16],
        [-0.36, -0.04],
      ],
      0.12,
      steel,
      gold,
    );
    b.block({ x: 0.08, y: 0.15, z: 0.06, yaw: 0.25 }, 0.44, 0.03, 0.07, lamp(0x9ce4ff));
    b.block({ x: -0.2, z: -0.25 }, 0.16, 0.14, 0.4, steel);
  });
  b.pair({ z: 0.1 }, () =>
    b.plate(
      [
        [1.08, 0],
        [0.62, 0.27],
        [0.3, 0.25],
        [0.45, 0],
      ],
      0.1,
      steel,
      gold,
    ),
  );
  b.at({ x: -0.42, y: 0.22 }, () =>
    b.plate(
      [
        [0.26, 0],
        [0.06, 0.3],
        [-0.26, 0.24],
        [-0.26, -0.24],
        [0.06, -0.3],
      ],
      0.1,
      steel,
      bright,
    ),
  );
  return b.finish();
}
