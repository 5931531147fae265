// On screens that show more than the field, a fine dashed line at its edge and a shade beyond it.
import {
  BufferGeometry,
  DoubleSide,
  Float32BufferAttribute,
  MathUtils,
  Mesh,
  ShaderMaterial,
  Vector2,
} from 'three';
import { FIELD } from '../../rules/state.ts';
import { colourUniform, PREMULTIPLIED } from '../paint/colour.ts';
import { ORDER } from '../paint/order.ts';

/** A ship's wing hangs a little over the field. */
const LINE = { x: FIELD.x + 0.7, y: FIELD.y + 0.3 } as const;
const FAR = 200;

// In each strip's corners, z says whether it is at a side (0) or at the top or bottom (1).
const vertexShader = /* glsl */ `
  uniform vec2 shown;
  varying vec3 vEdge;

  void main() {
    vec2 beyond = abs(position.xy) - vec2(${LINE.x.toFixed(2)}, ${LINE.y.toFixed(2)});
    vEdge = mix(vec3(beyond.x, position.y, shown.x), vec3(beyond.y, position.x, shown.y), position.z);
    gl_Position = projectionMatrix * viewMatrix * vec4(position.xy * step(0.001, vEdge.z), 0.0, 1.0);
  }
`;

const fragmentShader = /* glsl */ `
  uniform vec3 tint;
  varying vec3 vEdge;

  void main() {
    float dash = (1.0 - smoothstep(0.03, 0.08, vEdge.x)) * (0.12 + 0.2 * step(0.5, fract(vEdge.y)));
    gl_FragColor = vec4(tint * dash, 0.2 + 0.25 * smoothstep(0.0, 2.0, vEdge.x)) * vEdge.z;
  }
`;

export class FieldEdge {
  readonly mesh: Mesh;
  readonly #shown = new Vector2();

  constructor(tint: number) {
    const corners = [1, -1].flatMap((side) => {
      const [x, y, far] = [LINE.x * side, LINE.y * side, FAR * side];
      return [x, -FAR, 0, far, 0, 0, x, FAR, 0, -FAR, y, 1, 0, far, 1, FAR, y, 1];
    });
    const material = new ShaderMaterial({
      ...PREMULTIPLIED,
      vertexShader,
      fragmentShader,
      uniforms: { shown: { value: this.#shown }, tint: colourUniform(tint) },
      depthTest: false,
      side: DoubleSide,
    });
    this.mesh = new Mesh(
      new BufferGeometry().setAttribute('position', new Float32BufferAttribute(corners, 3)),
      material,
    );
    this.mesh.frustumCulled = false;
    this.mesh.renderOrder = ORDER.edge;
  }

  /** Takes half of what the camera sees. Where the screen ends with the field, nothing is marked. */
  fit(halfWidth: number, halfHeight: number): void {
    this.#shown.set(
      MathUtils.smoothstep(halfWidth, FIELD.x + 1.3, FIELD.x + 2.5),
      MathUtils.smoothstep(halfHeight, FIELD.y + 1.8, FIELD.y + 2.8),
    );
  }
}
