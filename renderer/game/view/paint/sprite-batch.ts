// Any number of glows, flames, shots and sparks in one draw call, refilled each frame.
import {
  DynamicDrawUsage,
  Float32BufferAttribute,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
  Mesh,
  ShaderMaterial,
  type Texture,
} from 'three';
import { PREMULTIPLIED } from './colour.ts';
import { ORDER } from './order.ts';
import { SHAPE, type Shape, spriteFragmentShader, spriteVertexShader } from './sprite-shader.ts';

const STRIDE = 14;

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

export class SpriteBatch {
  readonly mesh: Mesh;
  readonly #geometry = new InstancedBufferGeometry();
  readonly #values: Float32Array;
  readonly #buffer: InstancedInterleavedBuffer;
  #count = 0;

  constructor(capacity: number, noise: Texture, order: number) {
    this.#values = new Float32Array(capacity * STRIDE);
    this.#buffer = new InstancedInterleavedBuffer(this.#values, STRIDE);
    this.#buffer.setUsage(DynamicDrawUsage);
    this.#geometry
      .setIndex([0, 1, 2, 0, 2, 3])
      .setAttribute('position', new Float32BufferAttribute([-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0], 3))
      .setAttribute('centre', new InterleavedBufferAttribute(this.#buffer, 4, 0))
      .setAttribute('axis', new InterleavedBufferAttribute(this.#buffer, 4, 4))
      .setAttribute('tint', new InterleavedBufferAttribute(this.#buffer, 4, 8))
      .setAttribute('extra', new InterleavedBufferAttribute(this.#buffer, 2, 12));
    this.#geometry.instanceCount = 0;
    const material = new ShaderMaterial({
      ...PREMULTIPLIED,
      vertexShader: spriteVertexShader,
      fragmentShader: spriteFragmentShader,
      uniforms: { noise: { value: noise } },
      depthTest: order === ORDER.exhaust,
    });
    this.mesh = new Mesh(this.#geometry, material);
    this.mesh.frustumCulled = false;
    this.mesh.renderOrder = order;
  }

  begin(): void {
    this.#count = 0;
  }

  add(sprite: Sprite): void {
    if (sprite.strength <= 0 || this.#count === this.#buffer.count) return;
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
    this.#geometry.instanceCount = this.#count;
    this.#buffer.needsUpdate = true;
  }
}
