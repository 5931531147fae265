// What describes a level's look. Colours are sRGB hex.
// Sky positions are in half screen heights from the screen's centre, with y up.
import type { SceneryName } from '../models/scenery.ts';

export type Triple = readonly [x: number, y: number, z: number];

export interface Lighting {
  readonly key: number;
  readonly keyFrom: Triple;
  /** Ambient light from above and from below. */
  readonly sky: number;
  readonly ground: number;
  readonly rim: number;
  /** What distant things fade into. */
  readonly haze: number;
  /** Light added to the haze low down and far off. */
  readonly mist: number;
  /** The share of haze gained with each unit of depth. */
  readonly thickening: number;
}

export interface SkyLook {
  readonly top: number;
  readonly bottom: number;
  readonly nebula: readonly [broad: number, fine: number];
  readonly stars: readonly number[];
  readonly starCount: number;
}

export interface PlanetLook {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
  readonly litFrom: Triple;
  /** Radians by which the pole leans from straight up towards the camera. */
  readonly lean: number;
  /** How often the surface pattern repeats around it. A whole number, or a seam shows. */
  readonly repeats: number;
  /** Pattern lengths turned for each unit scrolled. */
  readonly spin: number;
  readonly sea: number;
  readonly shallows: number;
  readonly land: number;
  readonly cloud: number;
  /** From 0 to 1. */
  readonly cloudCover: number;
  readonly night: number;
  readonly air: number;
  readonly airDepth: number;
  /** A sun rising on the limb, `angle` radians clockwise from the top. */
  readonly dawn?: { readonly angle: number; readonly colour: number };
}

export interface LavaLook {
  /** The height of its surface, in world units. */
  readonly y: number;
  readonly crust: number;
  readonly melt: number;
  readonly haze: number;
}

export interface SingularityLook {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
  /** Radians by which its disc and the tear rise to the right. */
  readonly tilt: number;
  readonly hot: number;
  readonly cool: number;
}

export interface Prop {
  readonly model: SceneryName;
  /** Where it starts, in world units. */
  readonly at: Triple;
  readonly size: number;
  readonly turn: readonly [roll: number, yaw: number, heading: number];
  /** Radians rolled for each unit scrolled. */
  readonly spin: number;
}

export interface Theme {
  readonly lighting: Lighting;
  readonly sky: SkyLook;
  /** Farthest first. */
  readonly planets: readonly PlanetLook[];
  readonly lava?: LavaLook;
  readonly singularity?: SingularityLook;
  readonly props: readonly Prop[];
}
