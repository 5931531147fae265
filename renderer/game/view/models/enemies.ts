// The model for each kind of enemy.
import type { EnemyKind } from '../../rules/state.ts';
import { diver, drone, weaver } from './fighters.ts';
import { carrier, gunner, mine } from './heavies.ts';
import type { Model } from './model.ts';

export const ENEMY_MODELS: Readonly<Record<EnemyKind, Model>> = {
  drone: { build: drone, light: 0xff7028, nozzles: [[-0.52, 0, 0, 0.15]] },
  weaver: { build: weaver, light: 0xd858ff, nozzles: [[-0.5, 0, 0, 0.14]] },
  diver: { build: diver, light: 0xffa028, nozzles: [[-0.6, 0, 0, 0.17]] },
  gunner: { build: gunner, light: 0xff7028, nozzles: [[-0.78, 0, 0, 0.22]] },
  mine: { build: mine, light: 0xff3428, nozzles: [] },
  carrier: {
    build: carrier,
    light: 0xff7028,
    nozzles: [
      [-1.62, 0, 0, 0.32],
      [-1.52, 0, 1, 0.2],
      [-1.52, 0, -1, 0.2],
    ],
  },
};
