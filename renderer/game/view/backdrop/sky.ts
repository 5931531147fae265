// The farthest layer: a gradient with a band of nebula, filling the screen at any aspect ratio.
import { Mesh, PlaneGeometry, ShaderMaterial, type Texture } from 'three';
import { colourUniform } from '../paint/colour.ts';
import { ORDER } from '../paint/order.ts';
import type { SkyLook } from '../themes.ts';

/** Shared by the sky and the planets, so that one write moves them all. */
export interface SkyUniforms {
  readonly noise: { value: Texture };
  readonly aspect: { value: number };
  readonly scroll: { value: number };
  readonly shade: { value: number };
}

export function createSkyUniforms(noise: Texture, shade: number): SkyUniforms {
  return { noise: { value: noise }, aspect: { value: 1 }, scroll: { value: 0 }, shade: { value: shade } };
}

export const SKY_GLSL = /* glsl */ `
  uniform sampler2D noise;
  uniform float aspect, scroll, shade;
  varying vec2 vPoint;

  float brightness() {
    return 1.0 - shade * (1.0 - smoothstep(-0.45, 0.3, vPoint.x / aspect));
  }
`;

const vertexShader = /* glsl */ `
  uniform float aspect;
  varying vec2 vPoint;

  void main() {
    vPoint = position.xy * vec2(aspect, 1.0);
    gl_Position = vec4(position.xy, 0.0, 1.0);
  }
`;

const fragmentShader = /* glsl */ `
  ${SKY_GLSL}
  uniform vec3 top, bottom, broad, fine;

  void main() {
    vec2 p = vec2(vPoint.x, vPoint.y - vPoint.x * 0.22);
    vec2 gas = texture2D(noise, vec2(p.x * 0.11 + scroll * 0.0004, p.y * 0.19)).rg;
    vec2 wisps = texture2D(noise, vec2(p.x * 0.27 + scroll * 0.0014, p.y * 0.4) + gas * 0.12).rg;
    float band = 1.0 - smoothstep(0.0, 0.95, abs(p.y - 0.25 + (gas.r - 0.5) * 0.8));

    vec3 colour = mix(bottom, top, smoothstep(-0.9, 0.85, vPoint.y));
    colour += broad * band * smoothstep(0.25, 0.85, gas.g * 0.65 + wisps.r * 0.35);
    colour += fine * band * band * smoothstep(0.42, 0.9, gas.r * 0.5 + wisps.g * 0.5);
    // Dither, or the dark gradient shows bands.
    colour = colour * brightness() + (fract(dot(gl_FragCoord.xy, vec2(0.7549, 0.5698))) - 0.5) / 255.0;
    gl_FragColor = vec4(colour, 1.0);
  }
`;

export function createSky(look: SkyLook, shared: SkyUniforms): Mesh {
  const material = new ShaderMaterial({
    vertexShader,
    fragmentShader,
    uniforms: {
      ...shared,
      top: colourUniform(look.top),
      bottom: colourUniform(look.bottom),
      broad: colourUniform(look.nebula[0]),
      fine: colourUniform(look.nebula[1]),
    },
    depthTest: false,
    depthWrite: false,
  });
  const mesh = new Mesh(new PlaneGeometry(2, 2), material);
  mesh.frustumCulled = false;
  mesh.renderOrder = ORDER.sky;
  return mesh;
}
