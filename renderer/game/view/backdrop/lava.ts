// A molten sea under a dark crust. It lies in the world, so that crags and furnaces stand in it.
import { Mesh, PlaneGeometry, ShaderMaterial } from 'three';
import { colourUniform, PREMULTIPLIED } from '../paint/colour.ts';
import { ORDER } from '../paint/order.ts';
import type { LavaLook } from '../themes/theme.ts';
import type { SkyUniforms } from './sky.ts';

const NEAR = 10;
const FAR = 330;

const vertexShader = /* glsl */ `
  uniform float scroll;
  varying vec2 vAt;
  varying float vFar;

  void main() {
    vAt = vec2(position.x + scroll, position.z * 0.55) * 0.008;
    vFar = (-position.z - ${NEAR}.0) / ${FAR - NEAR}.0;
    gl_Position = projectionMatrix * viewMatrix * vec4(position, 1.0);
  }
`;

const fragmentShader = /* glsl */ `
  uniform sampler2D noise;
  uniform vec3 crust, melt, haze;
  varying vec2 vAt;
  varying float vFar;

  void main() {
    vec2 field = textureLod(noise, vAt, 0.0).rg;
    float river = max(1.0 - abs(field.r - 0.5) * 9.0, 0.0);
    float crack = max(1.0 - abs(field.g - 0.5) * 26.0, 0.0);
    float heat = river * river * (0.4 + field.g) + crack * (0.12 + 0.3 * river);
    vec3 colour = crust * (0.5 + field.g) + melt * heat * vec3(1.0, 0.45 + 0.55 * heat, heat);
    colour = mix(colour, haze, smoothstep(0.05, 0.7, vFar));
    gl_FragColor = vec4(colour, 1.0) * (1.0 - smoothstep(0.65, 1.0, vFar));
  }
`;

export function createLava(look: LavaLook, { noise, scroll }: SkyUniforms): Mesh {
  const material = new ShaderMaterial({
    ...PREMULTIPLIED,
    depthWrite: true,
    vertexShader,
    fragmentShader,
    uniforms: {
      noise,
      scroll,
      crust: colourUniform(look.crust),
      melt: colourUniform(look.melt),
      haze: colourUniform(look.haze),
    },
  });
  const plane = new PlaneGeometry(700, FAR - NEAR)
    .rotateX(-Math.PI / 2)
    .translate(0, look.y, -(NEAR + FAR) / 2);
  const mesh = new Mesh(plane, material);
  mesh.frustumCulled = false;
  mesh.renderOrder = ORDER.planets;
  return mesh;
}
