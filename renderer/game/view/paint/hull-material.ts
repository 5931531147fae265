// Shading for everything solid: key, bounce and rim light, panel seams, lamps, hit flash and distance haze.
// Light is worked out for each vertex, which suits flat facets and is cheap without a GPU.
import { ShaderMaterial, Vector3 } from 'three';
import type { Lighting } from '../themes/theme.ts';
import { colourUniform } from './colour.ts';

const vertexShader = /* glsl */ `
  uniform vec3 key, keyFrom, sky, ground, rim, haze, mist;
  uniform float thickening;
  attribute vec4 paint, seams, effect;
  varying vec3 vColour;
  varying vec4 vSeams;
  varying vec2 vFinish;

  void main() {
    vec4 place = instanceMatrix * vec4(position, 1.0);
    vec3 facing = normalize(mat3(instanceMatrix) * normal);
    vec3 eye = normalize(cameraPosition - place.xyz);
    float lamp = max(paint.a, 0.0) * (1.0 - effect.z);
    float gloss = max(-paint.a, 0.0);

    // Squaring stands in for the sRGB curve.
    vec3 ambient = mix(ground, sky, facing.y * 0.5 + 0.5);
    vec3 light = ambient * ambient + key * key * max(dot(facing, keyFrom), 0.0) * 1.15;
    vec3 lit = paint.rgb * paint.rgb * light * (0.9 + 0.14 * position.x + 0.3 * position.y);
    // A band of reflected light, which slides over glass as it turns.
    lit += rim * rim * gloss * 0.4 * pow(0.5 + 0.5 * sin(position.x * 7.0 + position.y * 16.0 + facing.y * 3.0), 4.0);
    float grazing = 1.0 - abs(dot(facing, eye));
    lit += rim * rim * grazing * grazing * grazing * (0.55 + 0.3 * gloss);
    lit += key * pow(max(dot(facing, normalize(keyFrom + eye)), 0.0), 22.0) * (0.05 + 0.45 * gloss);

    // Highlights roll off short of white, which leaves bloom to the lamps.
    lit = max(lit, 0.0);
    vec3 colour = mix(sqrt(lit * 1.42 / (1.0 + 0.58 * lit)), paint.rgb, lamp);
    colour = mix(colour, dot(colour, vec3(0.3, 0.5, 0.2)) * vec3(0.45, 0.45, 0.48) + 0.14, effect.z);
    colour += effect.w * vec3(0.3, 0.15, 0.02) * (0.6 + lamp);
    colour = mix(colour, vec3(1.0, 0.97, 0.9), effect.x);
    colour += effect.y * vec3(0.25, 0.6, 0.8);
    float far = smoothstep(10.0, 50.0, -place.z) * (0.64 - place.z * thickening);
    vec3 air = haze + mist * (1.0 - smoothstep(-26.0, 22.0, place.y)) * smoothstep(0.0, 260.0, -place.z);
    vColour = mix(colour, air, far * (1.0 - 0.5 * lamp));
    vSeams = seams;
    vFinish = vec2(lamp, 1.0 - far);
    gl_Position = projectionMatrix * viewMatrix * place;
  }
`;

const fragmentShader = /* glsl */ `
  varying vec3 vColour;
  varying vec4 vSeams;
  varying vec2 vFinish;

  void main() {
    float inside = min(min(vSeams.x, vSeams.y), min(vSeams.z, vSeams.w));
    float pixel = fwidth(inside) + 1e-5;
    // Seams fade out as they get thinner than a pixel, instead of sparkling.
    float seam = clamp((0.003 - inside) / pixel + 0.5, 0.0, 1.0) * min(1.0, 0.006 / pixel);
    float middle = smoothstep(0.0, 0.07, inside);
    vec3 plating = vColour * (1.0 - vFinish.y * (0.35 * seam + 0.06 - 0.06 * middle));
    gl_FragColor = vec4(mix(plating, vColour + 0.4 * middle * vFinish.y, vFinish.x), 1.0);
  }
`;

export function createHullMaterial(lighting: Lighting): ShaderMaterial {
  return new ShaderMaterial({
    vertexShader,
    fragmentShader,
    uniforms: {
      key: colourUniform(lighting.key),
      keyFrom: { value: new Vector3(...lighting.keyFrom).normalize() },
      sky: colourUniform(lighting.sky),
      ground: colourUniform(lighting.ground),
      rim: colourUniform(lighting.rim),
      haze: colourUniform(lighting.haze),
      mist: colourUniform(lighting.mist),
      thickening: { value: lighting.thickening },
    },
  });
}
