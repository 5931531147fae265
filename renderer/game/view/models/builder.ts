// A small kit for faceted models. In a model, x is forward, y is up and z runs along the wings.
import { BufferGeometry, Euler, Float32BufferAttribute, Matrix4, Vector3 } from 'three';

export interface Paint {
  readonly colour: number;
  /** From 0 to 1 for a lamp's own light, or from 0 to -1 for gloss. */
  readonly finish: number;
}

export const matte = (colour: number): Paint => ({ colour, finish: 0 });
export const glass = (colour: number): Paint => ({ colour, finish: -1 });
export const lamp = (colour: number): Paint => ({ colour, finish: 1 });

/** A cross-section of a tube. Its paint runs to the next section, or covers the end after the last. */
export type Section = readonly [x: number, halfWidth: number, halfHeight: number, paint: Paint, y?: number];
export type Corner = readonly [x: number, z: number];

export interface Placement {
  x?: number;
  y?: number;
  z?: number;
  roll?: number;
  yaw?: number;
  pitch?: number;
}

const NO_SEAM = 1;
const edge = new Vector3();
const arm = new Vector3();
const normal = new Vector3();

export class Builder {
  readonly #positions: number[] = [];
  readonly #normals: number[] = [];
  readonly #paints: number[] = [];
  readonly #seams: number[] = [];
  readonly #indices: number[] = [];
  #matrix = new Matrix4();

  /** Builds `parts` moved and turned. */
  at({ x = 0, y = 0, z = 0, roll = 0, yaw = 0, pitch = 0 }: Placement, parts: () => void): void {
    const turn = new Euler(roll, yaw, pitch, 'ZYX');
    this.#within(new Matrix4().makeRotationFromEuler(turn).setPosition(x, y, z), parts);
  }

  /** Builds `parts` at `placement`, and again as their mirror image on the other wing. */
  pair(placement: Placement, parts: () => void): void {
    this.at(placement, parts);
    this.#within(new Matrix4().makeScale(1, 1, -1), () => this.at(placement, parts));
  }

  /** Builds `parts` `count` times, evenly spaced round the x axis. */
  around(count: number, parts: () => void): void {
    for (let i = 0; i < count; i++) this.at({ roll: (2 * Math.PI * i) / count }, parts);
  }

  /** A closed tube along x, flat on top. `stripe` replaces the paint of its top facets. */
  tube(sides: number, sections: readonly Section[], stripe?: Paint): void {
    let last: { ring: Vector3[]; middle: Vector3; paint: Paint } | undefined;
    const ends = [sections[0]?.[0] ?? 0, sections.at(-1)?.[0] ?? 0] as const;
    const outward = Math.sign(ends[1] - ends[0]);
    sections.forEach(([x, halfWidth, halfHeight, paint, y = 0], index) => {
      const ring = Array.from({ length: sides }, (_, side) => {
        const angle = (2 * Math.PI * (side - 0.5)) / sides;
        return this.#point(x, y + Math.cos(angle) * halfHeight, Math.sin(angle) * halfWidth);
      });
      const middle = this.#point(x, y, 0);
      if (last) {
        const inside = last.middle.clone().lerp(middle, 0.5);
        this.#band(last.ring, ring, inside, last.paint, stripe);
      } else {
        this.#face(ring, this.#point(x + outward, y, 0), paint);
      }
      if (index === sections.length - 1) this.#face(ring, this.#point(x - outward, y, 0), paint);
      last = { ring, middle, paint };
    });
  }

  /** A wing, fin or slab with a convex outline in x and z, bevelled to a sharp edge. */
  plate(outline: readonly Corner[], halfThickness: number, paint: Paint, bevel: Paint = paint): void {
    const middleX = outline.reduce((sum, [x]) => sum + x, 0) / outline.length;
    const middleZ = outline.reduce((sum, [, z]) => sum + z, 0) / outline.length;
    const inside = this.#point(middleX, 0, middleZ);
    const rim = outline.map(([x, z]) => this.#point(x, 0, z));
    for (const y of [halfThickness, -halfThickness]) {
      const flat = outline.map(([x, z]) => this.#point(x * 0.7 + middleX * 0.3, y, z * 0.7 + middleZ * 0.3));
      this.#face(flat, inside, paint);
      this.#band(rim, flat, inside, bevel);
    }
  }

  /** A small detail: a vent, a window, a strut. The sizes are whole lengths. */
  block(placement: Placement, length: number, height: number, width: number, paint: Paint): void {
    const end = (x: number): Section => [x, width * Math.SQRT1_2, height * Math.SQRT1_2, paint];
    this.at(placement, () => this.tube(4, [end(-length / 2), end(length / 2)]));
  }

  /** One flat convex face, looking away from `inside`. */
  facet(corners: readonly Vector3[], inside: Vector3, paint: Paint): void {
    const place = ({ x, y, z }: Vector3): Vector3 => this.#point(x, y, z);
    this.#face(corners.map(place), place(inside), paint);
  }

  finish(): BufferGeometry {
    return new BufferGeometry()
      .setIndex(this.#indices)
      .setAttribute('position', new Float32BufferAttribute(this.#positions, 3))
      .setAttribute('normal', new Float32BufferAttribute(this.#normals, 3))
      .setAttribute('paint', new Float32BufferAttribute(this.#paints, 4))
      .setAttribute('seams', new Float32BufferAttribute(this.#seams, 4));
  }

  #within(matrix: Matrix4, parts: () => void): void {
    const outer = this.#matrix;
    this.#matrix = matrix.premultiply(outer);
    parts();
    this.#matrix = outer;
  }

  #point(x: number, y: number, z: number): Vector3 {
    return new Vector3(x, y, z).applyMatrix4(this.#matrix);
  }

  #band(from: Vector3[], to: Vector3[], inside: Vector3, paint: Paint, first: Paint = paint): void {
    for (let i = 0; i < from.length; i++) {
      const next = (i + 1) % from.length;
      this.#face([from[i], from[next], to[next], to[i]] as Vector3[], inside, i === 0 ? first : paint);
    }
  }

  /** Faces away from `inside`, so that neither callers nor mirrors need to mind the winding. */
  #face(corners: Vector3[], inside: Vector3, { colour, finish }: Paint): void {
    const [a, b, c, d = a] = corners as [Vector3, Vector3, Vector3, Vector3?];
    normal.crossVectors(edge.subVectors(c, a), arm.subVectors(d, b));
    if (normal.lengthSq() < 1e-14) return;
    const flip = normal.dot(arm.subVectors(a, inside)) < 0;
    normal.setLength(flip ? -1 : 1);
    const base = this.#positions.length / 3;
    corners.forEach((corner, index) => {
      this.#positions.push(corner.x, corner.y, corner.z);
      this.#normals.push(normal.x, normal.y, normal.z);
      this.#paints.push((colour >> 16) / 255, ((colour >> 8) & 255) / 255, (colour & 255) / 255, finish);
      if (corners.length === 4) {
        this.#seams.push(gap(corner, a, b), gap(corner, b, c), gap(corner, c, d), gap(corner, d, a));
      } else {
        this.#seams.push(NO_SEAM, NO_SEAM, NO_SEAM, NO_SEAM);
      }
      if (index >= 2) this.#indices.push(base, base + index - (flip ? 0 : 1), base + index - (flip ? 1 : 0));
    });
  }
}

/** How far `point` is from the line through `from` and `to`. */
function gap(point: Vector3, from: Vector3, to: Vector3): number {
  if (point === from || point === to) return from.equals(to) ? NO_SEAM : 0;
  const length = edge.subVectors(to, from).length();
  return length === 0 ? NO_SEAM : arm.subVectors(point, from).cross(edge).length() / length;
}
