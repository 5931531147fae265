// The first level and the title: high above a blue planet.
import type { PlanetLook, Theme } from './theme.ts';

const moon: PlanetLook = {
  x: -0.95,
  y: 0.46,
  radius: 0.13,
  litFrom: [0.9, -0.1, 0.2],
  lean: 0.2,
  repeats: 2,
  spin: 0.0002,
  sea: 0x4c66a0,
  shallows: 0x344a84,
  land: 0x30447c,
  cloud: 0x90a8d8,
  cloudCover: 0.6,
  night: 0x060e28,
  air: 0x22407c,
  airDepth: 0.008,
};

const home: PlanetLook = {
  x: -0.35,
  y: -5.46,
  radius: 5,
  litFrom: [0.6, 0.72, 0.15],
  lean: 1.45,
  repeats: 12,
  spin: 0.0022,
  sea: 0x062864,
  shallows: 0x0c4884,
  land: 0x184c5c,
  cloud: 0x4c78b4,
  cloudCover: 1,
  night: 0x030e2c,
  air: 0x2c80e0,
  airDepth: 0.06,
  dawn: { angle: 0.37, colour: 0xa86828 },
};

export const orbit: Theme = {
  lighting: {
    key: 0xfff4e4,
    keyFrom: [0.3, 0.7, 0.65],
    sky: 0x7c80a0,
    ground: 0x4c74b4,
    rim: 0x8fd4ff,
    haze: 0x0a1840,
    mist: 0,
    thickening: 0.0005,
  },
  sky: {
    top: 0x01020a,
    bottom: 0x05153a,
    nebula: [0x0c0e32, 0x04283a],
    stars: [0xffffff, 0xa8ccff, 0xffe0b8],
    starCount: 760,
  },
  planets: [moon, home],
  props: [
    { model: 'station', at: [34, 15, -170], size: 12, turn: [0, -1.05, 0.45], spin: 0.012 },
    { model: 'station', at: [215, 26, -260], size: 10, turn: [1, -0.7, 2.2], spin: -0.015 },
    { model: 'satellite', at: [-18, -6, -90], size: 2.6, turn: [0.9, 0.6, 0.5], spin: 0.02 },
    { model: 'satellite', at: [72, -13, -60], size: 3, turn: [2, -0.5, -0.4], spin: -0.016 },
    { model: 'satellite', at: [125, 22, -150], size: 3, turn: [1.3, 0.4, 2.4], spin: 0.025 },
    { model: 'satellite', at: [-120, 12, -120], size: 2.6, turn: [0.3, 0.7, 1], spin: 0.018 },
  ],
};

/** The first level's sky, recomposed so that all its light is on the right, away from the menu. */
export const sunrise: Theme = {
  lighting: orbit.lighting,
  sky: orbit.sky,
  planets: [
    { ...moon, x: 0.95, y: 0.7, radius: 0.085 },
    {
      ...home,
      x: 1.9,
      y: -2.95,
      radius: 2.75,
      litFrom: [0.35, 0.8, 0.35],
      repeats: 7,
      cloud: 0xd4e6fa,
      land: 0x2c7468,
      air: 0x3c9cff,
      dawn: { angle: -0.2, colour: 0xffa850 },
    },
  ],
  props: [{ model: 'station', at: [88, 27, -260], size: 12, turn: [0, -1.05, 0.45], spin: 0.012 }],
};
