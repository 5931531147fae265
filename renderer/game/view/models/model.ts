// What is known about a craft beyond its shape.
import type { BufferGeometry } from 'three';

/** Where a flame starts in the model, and how wide it is there. */
export type Nozzle = readonly [x: number, y: number, z: number, radius: number];

export interface Model {
  build(): BufferGeometry;
  readonly nozzles: readonly Nozzle[];
  /** The colour of its flames and lights. */
  readonly light: number;
}
