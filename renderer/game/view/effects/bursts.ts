// What each effect is made of, as data. Lengths and speeds are in multiples of the effect's size.

export type ParticleKind = 'flash' | 'flare' | 'ring' | 'fire' | 'spark' | 'shard';

export interface Spray {
  readonly kind: ParticleKind;
  readonly count: number;
  /** Left out, it takes the colour of whoever caused it. */
  readonly colour?: number;
  readonly radius: number;
  /** In seconds. */
  readonly life: number;
  readonly speed: number;
  /** The longest wait before a particle appears, in seconds. */
  readonly delay: number;
}

export type Burst = readonly Spray[];

const FIRE = 0xff9030;
const EMBER = 0xffc060;

export const MUZZLE: Burst = [{ kind: 'flare', count: 1, radius: 0.95, life: 0.07, speed: 0, delay: 0 }];

export const ENEMY_MUZZLE: Burst = [{ kind: 'flare', count: 1, radius: 0.9, life: 0.14, speed: 0, delay: 0 }];

export const HIT: Burst = [
  { kind: 'flare', count: 1, radius: 1, life: 0.11, speed: 0, delay: 0 },
  { kind: 'spark', count: 6, colour: EMBER, radius: 0.3, life: 0.3, speed: 10, delay: 0 },
];

export const EXPLOSION: Burst = [
  { kind: 'flash', count: 1, colour: FIRE, radius: 4.2, life: 0.26, speed: 0, delay: 0 },
  { kind: 'fire', count: 1, colour: FIRE, radius: 2.8, life: 0.5, speed: 0, delay: 0 },
  { kind: 'fire', count: 7, colour: FIRE, radius: 1.7, life: 0.66, speed: 11, delay: 0.08 },
  { kind: 'ring', count: 1, colour: 0xe08840, radius: 3.8, life: 0.42, speed: 0, delay: 0 },
  { kind: 'spark', count: 14, colour: EMBER, radius: 0.6, life: 0.6, speed: 22, delay: 0 },
  { kind: 'shard', count: 7, radius: 0.36, life: 0.95, speed: 22, delay: 0 },
];

/** Added to an explosion when something big goes: a second wave, and a wide ring. */
export const AFTERSHOCK: Burst = [
  { kind: 'fire', count: 7, colour: FIRE, radius: 1.2, life: 0.7, speed: 9, delay: 0.4 },
  { kind: 'ring', count: 1, radius: 6.5, life: 0.75, speed: 0, delay: 0.1 },
  { kind: 'spark', count: 22, radius: 0.6, life: 1, speed: 26, delay: 0.15 },
];
