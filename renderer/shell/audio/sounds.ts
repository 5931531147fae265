// What a game declares about its sounds.
import type { Registered } from '../core/register.ts';

export interface Spatial {
  /** Full volume within this distance of the camera, in world units. Default 10. */
  near?: number;
  /** Silent from here on. Default 200. */
  far?: number;
  /** How fast it falls between the two: 1 halves the level at twice `near`. Default 1. */
  rollOff?: number;
  /** From 0 (as if 2D) to 1 (fully placed). Default 1. */
  blend?: number;
}

export interface SoundDefinition {
  /** A path in the assets folder. In a list, the first format that can be played is used. */
  file: string | readonly string[];
  /** More files for the same sound. Each play picks one, never the same twice running. */
  variants?: readonly string[];
  /** From 0 to 4. Default 1. */
  volume?: number;
  /** Playback rate: 2 is an octave up. Default 1. */
  pitch?: number;
  /** 0.1 varies each play's pitch by up to 10% either way. */
  randomPitch?: number;
  /** Loop points are in seconds; what comes before `start` plays once. */
  loop?: boolean | { start: number; end: number };
  /** Plays when a scene that lists it begins, or at launch if none does. */
  playOnStart?: boolean;
  /** `music`, `effects` (the default), `interface`, `voice`, or one of the game's own. */
  bus?: string;
  /** Seconds of game time before it sounds. */
  delay?: number;
  /** When voices run out, lower gives way to higher. Default 0. */
  priority?: number;
  /** The most that play at once; the oldest gives way. */
  limit?: number;
  /** A string key or plain text, shown when captions are on. */
  caption?: string;
  /** Read as it plays instead of decoded whole: less memory, but its loops are not gapless. */
  stream?: boolean;
  /** Plays on when the scene that started it ends. */
  outlivesScene?: boolean;
  spatial?: Spatial;
}

export type Sounds = Readonly<Record<string, SoundDefinition>>;
export type SoundName = keyof Registered<'sounds', Sounds> & string;

export function defineSounds<Name extends string>(
  sounds: Record<Name, SoundDefinition>,
): Record<Name, SoundDefinition> {
  return sounds;
}

export interface BusDefinition {
  /** A string key or plain text for its slider. */
  label: string;
  /** What its sounds do while the game is paused. Default `hold`. */
  whilePaused?: 'hold' | 'muffle' | 'play';
  /** A sound on this bus to play when its slider moves. */
  preview?: string;
}

export interface AudioOptions {
  /** Buses beside the built-in four. */
  buses?: Readonly<Record<string, BusDefinition>>;
  /** Voices made at launch, and the most that sound at once. Default 20 and 50. */
  voices?: { ready?: number; most?: number };
  /** Defaults for every 3D sound. */
  spatial?: Spatial;
}

export const BUILT_IN_BUSES: Readonly<Record<string, BusDefinition>> = {
  music: { label: 'bus.music', whilePaused: 'muffle' },
  effects: { label: 'bus.effects' },
  interface: { label: 'bus.interface', whilePaused: 'play' },
  voice: { label: 'bus.voice' },
};
