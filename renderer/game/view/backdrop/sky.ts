// The farthest layer: a gradient with a band of nebula, filling the screen at any aspect ratio.
import { Mesh, PlaneGeometry, ShaderMaterial, type Texture } from 'three';
import { colourUniform } from '../paint/colour.ts';
import { ORDER } from '../paint/order.ts';
import type { SkyLook } from '../themes/theme.ts';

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

  float brightness(vec2 point) {
    return 1.0 - shade * (1.0 - smoothstep(-0.45, 0.3, point.x / aspect));
  }
`;

// Whatever changes slowly across the screen is left to the vertices of a coarse grid.
const vertexShader = /* glsl */ `
  ${SKY_GLSL}
  uniform vec3 top, bottom;
  varying vec3 vBase;
  varying vec2 vGasAt, vDensity;

  void main() {
    vec2 point = position.xy * vec2(aspect, 1.0);
    vec2 p = vec2(point.x, point.y - point.x * 0.22);
    float drift = p.x + scroll * 0.004;
    float band = 1.0 - smoothstep(0.0, 1.0, abs(p.y - 0.2 + 0.16 * sin(drift * 1.9)));
    float light = brightness(point);
    vBase = mix(bottom, top, smoothstep(-0.9, 0.85, point.y)) * light;
    vGasAt = vec2(drift * 0.15 + 0.02 * sin(p.y * 4.0), p.y * 0.26 + 0.025 * sin(drift * 2.7));
    vDensity = vec2(band, band * band) * light;
    gl_Position = vec4(position.xy, 0.0, 1.0);
  }
`;

const fragmentShader = /* glsl */ `
  uniform sampler2D noise;
  uniform vec3 broad, fine;
  varying vec3 vBase;
  varying vec2 vGasAt, vDensity;

  void main() {
    vec2 gas = max(textureLod(noise, vGasAt, 0.0).rg - vec2(0.15, 0.28), 0.0) * 1.8;
    gas *= gas * vDensity;
    // Dither, or the dark gradient shows bands.
    float dither = (fract(dot(gl_FragCoord.xy, vec2(0.7549, 0.5698))) - 0.5) / 255.0;
    gl_FragColor = vec4(vBase + broad * gas.r + fine * gas.g + dither, 1.0);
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
  const mesh = new Mesh(new PlaneGeometry(2, 2, 32, 18), material);
  mesh.frustumCulled = false;
  mesh.renderOrder = ORDER.sky;
  return mesh;
}
