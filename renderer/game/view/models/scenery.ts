// Models that are only for show: distant structures, and the shards that explosions throw.
import type { BufferGeometry } from 'three';
import { Builder, glass, lamp, matte } from './builder.ts';
import { crags, furnace, gantry, ore } from './foundry-scenery.ts';
import { cluster, splinter } from './rift-scenery.ts';

export type SceneryName =
  'station' | 'satellite' | 'crags' | 'furnace' | 'gantry' | 'ore' | 'cluster' | 'splinter';

const HULL = matte(0xb4c0d6);
const FRAME = matte(0x56628a);
const CELLS = glass(0x2a54b4);
const WINDOW = lamp(0xffd89a);

function solarWing(b: Builder, panels: number, width: number, length: number): void {
  b.block({ z: (panels * length) / 2 + 0.1 }, 0.025, 0.025, panels * length + 0.2, HULL);
  for (let i = 0; i < panels; i++)
    b.block({ z: 0.25 + (i + 0.5) * length }, width, 0.012, length * 0.88, CELLS);
}

/** A wheel on a long spindle, which runs along x. */
function station(): BufferGeometry {
  const b = new Builder();
  b.tube(8, [
    [-1.5, 0, 0, FRAME],
    [-1.1, 0.04, 0.04, HULL],
    [-0.4, 0.07, 0.07, FRAME],
    [-0.2, 0.2, 0.2, HULL],
    [0.14, 0.2, 0.2, WINDOW],
    [0.16, 0.2, 0.2, HULL],
    [0.32, 0.09, 0.09, FRAME],
    [0.7, 0.08, 0.08, HULL],
    [0.76, 0.14, 0.14, HULL],
    [0.95, 0.12, 0.12, FRAME],
    [1.35, 0, 0, FRAME],
  ]);
  b.around(18, () => {
    b.block({ y: 1 }, 0.2, 0.1, 0.37, HULL);
    b.block({ y: 1 }, 0.208, 0.016, 0.2, WINDOW);
  });
  b.around(6, () => {
    b.block({ y: 0.58 }, 0.04, 0.8, 0.04, FRAME);
    b.block({ y: 1 }, 0.28, 0.17, 0.15, FRAME);
  });
  b.pair({ x: -0.9 }, () => solarWing(b, 3, 0.3, 0.2));
  return b.finish();
}

function satellite(): BufferGeometry {
  const b = new Builder();
  b.tube(6, [
    [-0.45, 0.08, 0.08, FRAME],
    [-0.3, 0.17, 0.17, HULL],
    [0.15, 0.17, 0.17, FRAME],
    [0.28, 0.05, 0.05, HULL],
    [0.42, 0.28, 0.28, FRAME],
    [0.43, 0.02, 0.02, HULL],
    [0.7, 0, 0, HULL],
  ]);
  b.pair({ x: -0.08 }, () => solarWing(b, 3, 0.42, 0.34));
  return b.finish();
}

export const SCENERY: Readonly<Record<SceneryName, () => BufferGeometry>> = {
  station,
  satellite,
  crags,
  furnace,
  gantry,
  ore,
  cluster,
  splinter,
};

export function shard(): BufferGeometry {
  const b = new Builder();
  b.plate(
    [
      [1, 0],
      [-0.4, 0.7],
      [-0.7, -0.5],
    ],
    0.22,
    matte(0x77708a),
    { colour: 0xe8703a, finish: 0.3 },
  );
  return b.finish();
}
