// The small, quick enemies, built at their size in play.
import type { BufferGeometry } from 'three';
import { Builder, lamp, matte } from './builder.ts';
import { BONE, EYE, IRON, RED, RED_EYE, STEEL, VIOLET, WINE, YELLOW } from './enemy-paints.ts';

/** A stubby arrowhead. */
export function drone(): BufferGeometry {
  const b = new Builder();
  b.tube(6, [
    [-0.55, 0.13, 0.13, EYE],
    [-0.5, 0.18, 0.18, IRON],
    [-0.25, 0.29, 0.29, RED],
    [0.2, 0.3, 0.3, BONE],
    [0.36, 0.24, 0.24, IRON],
    [0.45, 0.17, 0.17, EYE],
    [0.66, 0.03, 0.03, EYE],
  ]);
  b.around(3, () => {
    b.plate(
      [
        [0.32, 0.22],
        [-0.35, 0.7],
        [-0.68, 0.72],
        [-0.35, 0.18],
      ],
      0.06,
      RED,
      WINE,
    );
    b.block({ x: -0.46, z: 0.7 }, 0.44, 0.08, 0.08, BONE);
  });
  return b.finish();
}

/** A crescent with its horns forward. */
export function weaver(): BufferGeometry {
  const b = new Builder();
  const light = lamp(0xff8ce8);
  b.tube(6, [
    [-0.7, 0, 0, STEEL],
    [-0.35, 0.2, 0.16, IRON],
    [-0.05, 0.24, 0.22, STEEL],
    [0.12, 0.17, 0.15, light],
    [0.32, 0, 0, light],
  ]);
  b.pair({}, () => {
    b.plate(
      [
        [-0.05, 0.1],
        [0.04, 0.45],
        [-0.3, 0.66],
        [-0.52, 0.12],
      ],
      0.1,
      VIOLET,
    );
    b.plate(
      [
        [0.04, 0.45],
        [0.3, 0.6],
        [0.16, 0.84],
        [-0.3, 0.66],
      ],
      0.08,
      VIOLET,
      matte(0x8438c4),
    );
    b.plate(
      [
        [0.3, 0.6],
        [0.74, 0.6],
        [0.16, 0.84],
      ],
      0.05,
      BONE,
    );
    b.block({ x: -0.19, y: 0.1, z: 0.36, yaw: -1.15 }, 0.3, 0.03, 0.07, light);
  });
  return b.finish();
}

/** A long needle with barbs. */
export function diver(): BufferGeometry {
  const b = new Builder();
  b.tube(6, [
    [-0.62, 0.1, 0.1, EYE],
    [-0.56, 0.16, 0.14, IRON],
    [-0.3, 0.23, 0.19, YELLOW],
    [-0.05, 0.21, 0.17, IRON],
    [0.06, 0.19, 0.15, YELLOW],
    [0.42, 0.11, 0.1, BONE],
    [1, 0, 0, BONE],
  ]);
  b.at({ x: 0.12, y: 0.12 }, () => {
    b.tube(4, [
      [-0.2, 0, 0, RED_EYE],
      [-0.05, 0.12, 0.1, RED_EYE],
      [0.3, 0, 0, RED_EYE, -0.03],
    ]);
  });
  b.pair({}, () => {
    b.plate(
      [
        [0.1, 0.14],
        [-0.4, 0.46],
        [-0.98, 0.5],
        [-0.42, 0.14],
      ],
      0.05,
      IRON,
      YELLOW,
    );
  });
  return b.finish();
}
