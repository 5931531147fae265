// The players' ships: a swept-wing dart, and a twin-boomed fork that no one could mistake for it.
import type { BufferGeometry } from 'three';
import { Builder, glass, lamp, matte, type Paint } from './builder.ts';
import type { Model } from './model.ts';

const WHITE = matte(0xe4ebf5);
const GREY = matte(0x93a1ba);
const DARK = matte(0x2d3650);
const BLUE = matte(0x2472f0);
const ORANGE = matte(0xff8a2a);
const GREEN = matte(0x18b07a);
const GOLD = matte(0xffd040);
const CYAN_LIGHT = 0x38c8ff;
const LIME_LIGHT = 0x7dff6a;

function engine(b: Builder, radius: number, band: Paint, light: Paint): void {
  const ring = (x: number, share: number, paint: Paint) =>
    [x, radius * share, radius * share, paint] as const;
  b.tube(8, [
    ring(-0.5, 0.7, light),
    ring(-0.47, 0.85, DARK),
    ring(-0.34, 1, light),
    ring(-0.315, 1, GREY),
    ring(-0.2, 1.12, WHITE),
    ring(0.14, 1.12, band),
    ring(0.3, 1.05, GREY),
    ring(0.36, 0.9, DARK),
    ring(0.365, 0.62, light),
    ring(0.37, 0.48, DARK),
    ring(0.46, 0, DARK),
  ]);
}

function canopy(b: Builder, tint: number): void {
  const pane = glass(tint);
  b.tube(6, [
    [-0.5, 0.05, 0.04, GREY, 0.02],
    [-0.14, 0.125, 0.15, DARK, 0.02],
    [-0.11, 0.125, 0.15, pane, 0.02],
    [0.12, 0.12, 0.155, DARK],
    [0.14, 0.118, 0.152, pane],
    [0.33, 0.085, 0.1, pane, -0.025],
    [0.48, 0.03, 0.02, pane, -0.05],
  ]);
}

function gun(b: Builder, light: Paint): void {
  b.tube(6, [
    [-0.3, 0.02, 0.02, GREY],
    [-0.2, 0.048, 0.048, WHITE],
    [0.12, 0.048, 0.048, DARK],
    [0.18, 0.022, 0.022, DARK],
    [0.46, 0.02, 0.02, light],
    [0.53, 0.024, 0.024, light],
  ]);
}

function dart(): BufferGeometry {
  const b = new Builder();
  const light = lamp(CYAN_LIGHT);
  b.tube(
    6,
    [
      [-1, 0.08, 0.07, DARK],
      [-0.75, 0.2, 0.16, GREY],
      [-0.35, 0.27, 0.22, WHITE],
      [0.15, 0.25, 0.21, WHITE],
      [0.6, 0.18, 0.15, WHITE, -0.02],
      [0.88, 0.125, 0.1, ORANGE, -0.04],
      [0.96, 0.105, 0.085, WHITE, -0.046],
      [1.14, 0.06, 0.05, DARK, -0.06],
      [1.32, 0, 0, DARK, -0.075],
    ],
    BLUE,
  );
  b.at({ x: 0.26, y: 0.16 }, () => canopy(b, 0x0f5f9c));
  b.pair({ x: -0.56, y: 0.03, z: 0.3 }, () => engine(b, 0.15, BLUE, light));
  b.pair({ y: -0.04, z: 0.2, roll: 0.12 }, () => {
    b.plate(
      [
        [0.75, -0.06],
        [0.1, 0.26],
        [-0.3, 0.26],
        [-0.3, -0.06],
      ],
      0.035,
      BLUE,
      GREY,
    );
    b.plate(
      [
        [0.22, 0.1],
        [-0.52, 0.8],
        [-0.9, 0.8],
        [-0.72, 0.1],
      ],
      0.045,
      WHITE,
    );
    b.plate(
      [
        [-0.17, 0.46],
        [-0.38, 0.66],
        [-0.86, 0.66],
        [-0.8, 0.46],
      ],
      0.052,
      BLUE,
    );
    b.plate(
      [
        [-0.52, 0.8],
        [-0.98, 1.02],
        [-1.1, 1.02],
        [-0.9, 0.8],
      ],
      0.025,
      ORANGE,
    );
    b.block({ x: -0.36, y: 0.04, z: 0.37, yaw: 0.6 }, 0.24, 0.022, 0.022, light);
    b.at({ x: -0.6, z: 0.8 }, () => gun(b, light));
  });
  b.pair({ x: -0.62, y: 0.14, z: 0.28, roll: -1.2 }, () => {
    b.plate(
      [
        [0.26, 0],
        [-0.14, 0.36],
        [-0.38, 0.36],
        [-0.24, 0],
      ],
      0.025,
      BLUE,
      WHITE,
    );
    b.plate(
      [
        [-0.14, 0.36],
        [-0.32, 0.5],
        [-0.45, 0.5],
        [-0.38, 0.36],
      ],
      0.018,
      ORANGE,
    );
  });
  b.pair({ y: -0.04, z: 0.1, roll: 0.2 }, () => {
    b.plate(
      [
        [0.9, 0],
        [0.62, 0.26],
        [0.52, 0.26],
        [0.58, 0],
      ],
      0.018,
      WHITE,
      GREY,
    );
  });
  b.pair({ y: 0.085, z: 0.205, roll: 1 }, () => {
    for (const x of [-0.06, 0, 0.06]) b.block({ x }, 0.03, 0.03, 0.1, DARK);
  });
  b.pair({ x: 0.38, y: 0.04, z: 0.19, yaw: 0.15 }, () => b.block({}, 0.34, 0.02, 0.02, light));
  return b.finish();
}

function fork(): BufferGeometry {
  const b = new Builder();
  const light = lamp(LIME_LIGHT);
  b.tube(
    6,
    [
      [-0.7, 0.2, 0.18, GREY],
      [-0.3, 0.3, 0.24, WHITE],
      [0.15, 0.26, 0.2, WHITE],
      [0.45, 0.14, 0.11, GOLD],
      [0.58, 0.04, 0.04, DARK],
    ],
    GREEN,
  );
  b.at({ x: -0.02, y: 0.19 }, () => canopy(b, 0xb87a14));
  b.at({ x: -0.62 }, () => engine(b, 0.22, GREEN, light));
  b.pair({}, () => {
    b.plate(
      [
        [-0.1, 0.15],
        [0.15, 0.62],
        [-0.4, 0.62],
        [-0.7, 0.15],
      ],
      0.06,
      GREEN,
      GREY,
    );
    b.plate(
      [
        [-0.35, 0.65],
        [-0.2, 0.98],
        [-0.42, 0.98],
        [-0.8, 0.65],
      ],
      0.03,
      GOLD,
      WHITE,
    );
  });
  b.pair({ z: 0.6 }, () => {
    b.tube(6, [
      [-0.9, 0.06, 0.06, DARK],
      [-0.7, 0.13, 0.13, WHITE],
      [0.2, 0.16, 0.15, GREEN],
      [0.55, 0.14, 0.12, WHITE],
      [0.95, 0.09, 0.08, light],
      [1.02, 0.075, 0.065, DARK],
      [1.28, 0, 0, DARK],
    ]);
  });
  b.at({ x: -0.7, y: 0.2, roll: -Math.PI / 2 }, () => {
    b.plate(
      [
        [0.3, 0],
        [-0.2, 0.5],
        [-0.42, 0.5],
        [-0.25, 0],
      ],
      0.03,
      GREEN,
      WHITE,
    );
  });
  return b.finish();
}

const DART: Model = {
  build: dart,
  light: CYAN_LIGHT,
  nozzles: [
    [-1.04, 0.03, 0.3, 0.15],
    [-1.04, 0.03, -0.3, 0.15],
  ],
};
const FORK: Model = { build: fork, light: LIME_LIGHT, nozzles: [[-1.1, 0, 0, 0.22]] };

export function shipModel(player: number): Model {
  return player % 2 === 1 ? FORK : DART;
}
