// What can be collected: a coin, a shield, a heart and a star. All are solid and edged, where shots are soft orbs.
import { type BufferGeometry, Vector3 } from 'three';
import type { PickupKind } from '../../rules/state.ts';
import { Builder, lamp, matte, type Paint } from './builder.ts';
import type { Model } from './model.ts';
import { boss, box, radial, slab } from './solids.ts';

/** Partly lit from within, so that a pickup keeps its colour under any sky. */
const bright = (colour: number): Paint => ({ colour, finish: 0.35 });
const WHITE = lamp(0xf0f8ff);

function coin(): BufferGeometry {
  const b = new Builder();
  const gold = bright(0xffc828);
  const deep = bright(0xb87008);
  const edge = matte(0x70400c);
  boss(b, 0, 0, 12, [
    [-0.1, 0.45, gold],
    [-0.05, 0.52, edge],
    [0.05, 0.52, gold],
    [0.1, 0.46, gold],
    [0.101, 0.37, deep],
  ]);
  slab(b, [0, -0.31, 0.18, 0, 0, 0.31, -0.18, 0], 0.18, 0.14, bright(0xfff0a0), bright(0xffdc58));
  return b.finish();
}

function armour(): BufferGeometry {
  const b = new Builder();
  const shield = [
    0, -0.76, 0.44, -0.36, 0.58, 0.1, 0.58, 0.52, 0, 0.7, -0.58, 0.52, -0.58, 0.1, -0.44, -0.36,
  ];
  slab(b, shield, 0.12, 0.1, bright(0xdcecff));
  slab(
    b,
    shield.map((value) => value * 0.8),
    0.2,
    0.14,
    bright(0x1c74f0),
  );
  for (const side of [-0.3, 0.3]) slab(b, [0, 0.3, side, 0.04, side, -0.16, 0, 0.08], 0.23, 0.01, WHITE);
  return b.finish();
}

function life(): BufferGeometry {
  const b = new Builder();
  for (const yaw of [0, Math.PI]) {
    const lobe = [0, -0.68, 0.6, -0.06, 0.72, 0.26, 0.58, 0.54, 0.28, 0.6, 0, 0.36, -0.26, -0.1];
    b.at({ yaw }, () => slab(b, lobe, 0.2, 0.16, bright(0x1cc860), bright(0x78f8a0)));
  }
  slab(b, box(0, 0, 0.27, 0.075), 0.24, 0.01, WHITE);
  slab(b, box(0, 0, 0.075, 0.27), 0.24, 0.01, WHITE);
  return b.finish();
}

function star(): BufferGeometry {
  const b = new Builder();
  const tip = new Vector3(0, 0.82, 0);
  radial(b, 5, () => {
    for (const z of [0.28, -0.28]) {
      const peak = new Vector3(0, 0, z);
      b.facet([tip, peak, new Vector3(-0.225, 0.31, 0)], new Vector3(), { colour: 0xfff8b0, finish: 0.55 });
      b.facet([tip, peak, new Vector3(0.225, 0.31, 0)], new Vector3(), { colour: 0xffbc20, finish: 0.55 });
    }
  });
  return b.finish();
}

export const PICKUP_MODELS: Readonly<Record<PickupKind, Model>> = {
  coin: { build: coin, light: 0xffc030, nozzles: [] },
  armour: { build: armour, light: 0x58b0ff, nozzles: [] },
  life: { build: life, light: 0x50f090, nozzles: [] },
  star: { build: star, light: 0xffe060, nozzles: [] },
};
