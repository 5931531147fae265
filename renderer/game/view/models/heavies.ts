// The slow, armed enemies, built at their size in play.
import type { BufferGeometry } from 'three';
import { Builder, glass, matte } from './builder.ts';
import { BONE, EYE, IRON, RED, RED_EYE, RUST, STEEL, WINE } from './enemy-paints.ts';

/** A squat turret between two shields, with twin barrels. */
export function gunner(): BufferGeometry {
  const b = new Builder();
  b.tube(8, [
    [-0.8, 0.24, 0.2, EYE],
    [-0.74, 0.32, 0.26, IRON],
    [-0.45, 0.55, 0.36, STEEL],
    [0.15, 0.55, 0.36, IRON],
    [0.42, 0.36, 0.22, IRON],
  ]);
  b.at({ x: -0.14, y: 0.3, pitch: Math.PI / 2 }, () => {
    b.tube(8, [
      [0, 0.36, 0.36, RUST],
      [0.14, 0.28, 0.28, IRON],
      [0.16, 0.18, 0.18, RED_EYE],
      [0.25, 0.07, 0.07, RED_EYE],
    ]);
  });
  b.pair({ z: 0.2, y: 0.06 }, () => {
    b.tube(6, [
      [0.2, 0.13, 0.13, BONE],
      [0.6, 0.12, 0.12, IRON],
      [0.64, 0.075, 0.075, STEEL],
      [0.98, 0.075, 0.075, EYE],
      [1.12, 0.1, 0.1, EYE],
    ]);
  });
  b.pair({ z: 0.5 }, () => {
    b.plate(
      [
        [0.55, 0.04],
        [0.36, 0.36],
        [-0.4, 0.44],
        [-0.78, 0.2],
        [-0.6, -0.04],
      ],
      0.2,
      RUST,
      matte(0xc85420),
    );
    for (const x of [-0.36, -0.16, 0.04]) b.block({ x, y: 0.2, z: 0.2 }, 0.09, 0.03, 0.22, IRON);
  });
  return b.finish();
}

/** A spiked ball. */
export function mine(): BufferGeometry {
  const b = new Builder();
  const shell = glass(0x6a6480);
  b.tube(8, [
    [-0.46, 0.16, 0.16, shell],
    [-0.32, 0.36, 0.36, shell],
    [-0.08, 0.47, 0.47, RED_EYE],
    [0.08, 0.47, 0.47, shell],
    [0.3, 0.38, 0.38, WINE],
    [0.42, 0.22, 0.22, RED_EYE],
    [0.5, 0.08, 0.08, RED_EYE],
  ]);
  const spike = (): void => {
    b.tube(4, [
      [0.38, 0.15, 0.15, RED],
      [0.54, 0.1, 0.1, BONE],
      [0.86, 0, 0, BONE],
    ]);
  };
  b.around(8, () => b.at({ pitch: Math.PI / 2 }, spike));
  return b.finish();
}

/** A slab of a ship with a lit hangar between its jaws. */
export function carrier(): BufferGeometry {
  const b = new Builder();
  b.tube(
    8,
    [
      [-1.65, 0.34, 0.26, EYE],
      [-1.58, 0.45, 0.34, IRON],
      [-1.15, 0.74, 0.52, STEEL],
      [-0.3, 0.78, 0.55, WINE],
      [0, 0.76, 0.53, STEEL],
      [0.65, 0.62, 0.42, IRON],
      [0.85, 0.5, 0.32, EYE],
      [1.02, 0.34, 0.18, EYE],
    ],
    IRON,
  );
  b.at({ x: -0.7, y: 0.62 }, () => {
    b.tube(6, [
      [-0.55, 0.12, 0.1, WINE],
      [-0.3, 0.34, 0.3, RED],
      [0.2, 0.32, 0.3, EYE],
      [0.3, 0.27, 0.23, BONE],
      [0.6, 0.1, 0.05, BONE, -0.08],
    ]);
  });
  for (const x of [0.1, 0.3, 0.5]) b.block({ x, y: 0.5 - x * 0.17, pitch: -0.17 }, 0.08, 0.03, 0.26, EYE);
  b.pair({ z: 1 }, () => {
    b.tube(6, [
      [-1.55, 0.18, 0.18, EYE],
      [-1.48, 0.26, 0.26, IRON],
      [-1.1, 0.38, 0.36, RED],
      [-0.2, 0.38, 0.36, BONE],
      [0, 0.37, 0.35, RED],
      [0.6, 0.33, 0.3, IRON],
      [0.85, 0.2, 0.18, IRON],
    ]);
    b.plate(
      [
        [0.5, 0.3],
        [1.3, 0.06],
        [1.85, -0.46],
        [0.5, -0.4],
      ],
      0.16,
      WINE,
      STEEL,
    );
    b.plate(
      [
        [-0.3, 0.3],
        [-1, 0.66],
        [-1.5, 0.68],
        [-1.15, 0.3],
      ],
      0.06,
      IRON,
      STEEL,
    );
    for (const x of [-0.9, -0.65, -0.4]) b.block({ x, y: 0.31 }, 0.12, 0.04, 0.2, EYE);
  });
  return b.finish();
}
