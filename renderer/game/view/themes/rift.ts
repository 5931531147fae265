// The third level: a tear in space, and the crystals of a world that fell into it.
import type { Theme } from './theme.ts';
import { scatter } from './scatter.ts';

export const rift: Theme = {
  lighting: {
    key: 0xf4f0ff,
    keyFrom: [0.2, 0.7, 0.68],
    sky: 0x807ca0,
    ground: 0x7058b4,
    rim: 0xb8a0ff,
    haze: 0x0e0824,
    mist: 0x040210,
    thickening: 0.0005,
  },
  sky: {
    top: 0x030208,
    bottom: 0x0c0520,
    nebula: [0x1a0836, 0x081a34],
    stars: [0xffffff, 0xc8b0ff, 0x9cd8ff],
    starCount: 760,
  },
  planets: [],
  singularity: { x: 0.1, y: 0.16, radius: 0.27, tilt: 0.3, hot: 0x88a8c8, cool: 0x4c22a8 },
  props: [
    ...scatter({
      model: 'cluster',
      count: 5,
      at: [-26, -21.5, -58],
      size: 7,
      turn: [0, 0, 0],
      spin: 0,
      stray: [1.5, 0.5],
    }),
    ...scatter({
      model: 'cluster',
      count: 4,
      at: [-38, 28, -80],
      size: 7.5,
      turn: [0, 0, Math.PI],
      spin: 0,
      stray: [2, 0.5],
    }),
    ...scatter({
      model: 'cluster',
      count: 7,
      at: [10, -27, -160],
      size: 5,
      turn: [0, 0, 0],
      spin: 0.006,
      stray: [8, 1],
    }),
    ...scatter({
      model: 'splinter',
      count: 8,
      at: [0, 0, -110],
      size: 2.6,
      turn: [0, 0, 0.7],
      spin: 0.06,
      stray: [26, 0.7],
    }),
    ...scatter({
      model: 'splinter',
      count: 22,
      at: [0, 4, -240],
      size: 2.4,
      turn: [0, 0, 0.4],
      spin: 0.05,
      stray: [48, 0.8],
    }),
  ],
};
