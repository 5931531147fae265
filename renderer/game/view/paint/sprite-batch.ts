// Any number of glows, flames, shots and sparks in one draw call, refilled each frame.
// Sprites are rows of a texture, not instances: CPU rasterisers pay for each instance as for a draw call.
import {
  BufferAttribute,
  BufferGeometry,
  DataTexture,
  FloatType,
  Mesh,
  RGBAFormat,
  ShaderMaterial,
  type Texture,
} from 'three';
import { PREMULTIPLIED } from './colour.ts';
import { ORDER } from './order.ts';
import { SHAPE, type Shape, spriteFragmentShader, spriteVertexShader } from './sprite-shader.ts';

const TEXELS = 4;
const STRIDE = TEXELS * 4;

/** One sprite. Callers keep one and change it, so that drawing allocates nothing. */
export class Sprite {
  shape: Shape = SHAPE.glow;
  x = 0;
  y = 0;
  z = 0;
  /** From its centre to its front end. */
  axisX = 0;
  axisY = 0;
  axisZ = 0;
  halfWidth = 0;
  colour = 0xffffff;
  strength = 1;
  /** The shape's own control: a white core, a ring's thickness, a fire's age. */
  phase = 0;
  seed = 0;

  at(x: number, y: number, z: number): this {
    this.x = x;
    this.y = y;
    this.z = z;
    return this;
  }

  round(radius: number): this {
    return this.along(radius, 0, 0, radius);
  }

  along(x: number, y: number, z: number, halfWidth: number): this {
    this.axisX = x;
    this.axisY = y;
    this.axisZ = z;
    this.halfWidth = halfWidth;
    return this;
  }

  look(shape: Shape, colour: number, strength: number, phase: number): this {
    this.shape = shape;
    this.colour = colour;
    this.strength = strength;
    this.phase = phase;
    return this;
  }
}

/** Squares whose z is their row in the texture. */
function createQuads(count: number): BufferGeometry {
  const corners = new Float32Array(count * 12);
  const indices = new Uint16Array(count * 6);
  for (let i = 0; i < count; i++) {
    const at = i * 4;
    corners.set([-1, -1, i, 1, -1, i, 1, 1, i, -1, 1, i], i * 12);
    indices.set([at, at + 1, at + 2, at, at + 2, at + 3], i * 6);
  }
  return new BufferGeometry()
    .setIndex(new BufferAttribute(indices, 1))
    .setAttribute('position', new BufferAttribute(corners, 3));
}

export class SpriteBatch {
  readonly mesh: Mesh;
  readonly #values: Float32Array;
  readonly #rows: DataTexture;
  #count = 0;

  /** `capacity` can be up to 2048, the tallest texture that every GPU allows. */
  constructor(capacity: number, noise: Texture, order: number) {
    this.#values = new Float32Array(capacity * STRIDE);
    this.#rows = new DataTexture(this.#values, TEXELS, capacity, RGBAFormat, FloatType);
    const material = new ShaderMaterial({
      ...PREMULTIPLIED,
      vertexShader: spriteVertexShader,
      fragmentShader: spriteFragmentShader,
      uniforms: { noise: { value: noise }, rows: { value: this.#rows } },
      depthTest: order === ORDER.exhaust,
    });
    this.mesh = new Mesh(createQuads(capacity), material);
    this.mesh.frustumCulled = false;
    this.mesh.renderOrder = order;
    this.end();
  }

  begin(): void {
    this.#count = 0;
  }

  add(sprite: Sprite): void {
    if (sprite.strength <= 0 || this.#count * STRIDE === this.#values.length) return;
    const values = this.#values;
    const at = this.#count++ * STRIDE;
    values[at] = sprite.x;
    values[at + 1] = sprite.y;
    values[at + 2] = sprite.z;
    values[at + 3] = sprite.shape;
    values[at + 4] = sprite.axisX;
    values[at + 5] = sprite.axisY;
    values[at + 6] = sprite.axisZ;
    values[at + 7] = sprite.halfWidth;
    values[at + 8] = (sprite.colour >> 16) / 255;
    values[at + 9] = ((sprite.colour >> 8) & 255) / 255;
    values[at + 10] = (sprite.colour & 255) / 255;
    values[at + 11] = sprite.strength;
    values[at + 12] = sprite.phase;
    values[at + 13] = sprite.seed;
  }

  end(): void {
    this.mesh.geometry.setDrawRange(0, this.#count * 6);
    this.#rows.needsUpdate = true;
  }
}
