// A planet with seas, land, clouds and air. It is a shaded disc, so its limb is smooth at any size.
import { CircleGeometry, Mesh, ShaderMaterial, Vector2, Vector3 } from 'three';
import { colourUniform, PREMULTIPLIED } from '../paint/colour.ts';
import { ORDER } from '../paint/order.ts';
import type { PlanetLook } from '../themes/theme.ts';
import { SKY_GLSL, type SkyUniforms } from './sky.ts';

/** How far the air's glow reaches, in air depths. */
const HALO = 4;

const vertexShader = /* glsl */ `
  ${SKY_GLSL}
  uniform vec2 centre;
  varying vec2 vPoint;

  void main() {
    vPoint = centre + position.xy;
    gl_Position = vec4(vPoint.x / aspect, vPoint.y, 0.0, 1.0);
  }
`;

const fragmentShader = /* glsl */ `
  ${SKY_GLSL}
  varying vec2 vPoint;
  uniform vec2 centre, lean, sunAt;
  uniform vec3 litFrom, sea, shallows, land, cloud, air, night, dawn;
  uniform float radius, repeats, spin, cloudCover, airDepth;

  // Much like exp(-x), and cheaper.
  float falloff(float x) {
    float root = 1.0 / (1.0 + x * 0.25);
    root *= root;
    return root * root;
  }

  vec3 surface(vec3 normal) {
    vec3 globe = vec3(normal.x, dot(normal.yz, lean), normal.z * lean.x - normal.y * lean.y);
    vec2 uv = vec2(atan(globe.x, -globe.z), globe.y * 1.25) * repeats / 6.283185;
    vec2 groundAt = uv + vec2(scroll * spin, 0.0);
    vec2 cloudAt = uv + vec2(scroll * spin * 1.3, 0.37);
    vec2 broad = textureLod(noise, groundAt, 0.0).rg;
    vec2 grain = textureLod(noise, cloudAt * 4.0 + broad.r * 0.1, 0.0).rg;
    vec2 swirl = cloudAt + (broad - 0.5) * 0.04;
    float vapour = textureLod(noise, swirl, 0.0).g;
    float billow = (grain.g - 0.5) * 0.3;

    float height = broad.r + (broad.g - 0.5) * 0.3;
    vec3 colour = mix(sea, shallows, smoothstep(0.5, 0.74, height));
    colour = mix(colour, land * (0.6 + broad.g * 0.8), smoothstep(0.72, 0.74, height));
    colour *= 1.0 - 0.22 * cloudCover * smoothstep(0.4, 0.58, vapour + billow);
    vec3 tops = cloud * (0.75 + grain.r * 0.45);
    return mix(colour, tops, cloudCover * smoothstep(0.5, 0.82, vapour + billow));
  }

  void main() {
    vec2 p = (vPoint - centre) / radius;
    float r = length(p);
    float altitude = (r - 1.0) * radius;
    float solid = clamp(0.5 - altitude / fwidth(altitude), 0.0, 1.0);
    vec3 normal = vec3(p, sqrt(max(1.0 - r * r, 0.0)));
    float day = smoothstep(-0.1, 0.9, dot(normal, litFrom));

    vec2 fromSun = vPoint - sunAt;
    float sunDistance = length(fromSun);
    float warmth = falloff(sunDistance * 2.4);
    float depth = abs(altitude) / airDepth;
    float limb = falloff(depth * 8.0);
    float fade = max(1.0 - altitude / (airDepth * ${HALO}.0), 0.0);
    float haze = falloff(depth);

    vec3 colour = air * (haze * 0.5 + fade * 0.1) * fade * (0.3 + 0.7 * day);
    if (solid > 0.0) {
      vec3 ground = mix(night, surface(normal), day);
      colour = mix(colour, mix(ground, air * (0.25 + 0.65 * day), haze * 0.8), solid);
    }
    colour += (air * 0.3 + air.b * air.b * 0.12) * limb * day;

    fade = min(fade, 1.0);
    float sun = 0.022 / (sunDistance + 0.012) * mix(fade, 0.45, solid);
    colour += dawn * (warmth * (limb * 0.8 + haze * 0.3) * fade + sun * warmth);
    gl_FragColor = vec4(colour * brightness(vPoint), solid);
  }
`;

export function createPlanet(look: PlanetLook, index: number, shared: SkyUniforms): Mesh {
  const centre = new Vector2(look.x, look.y);
  const sunAngle = look.dawn?.angle ?? 0;
  const sunAt = new Vector2(Math.sin(sunAngle), Math.cos(sunAngle)).multiplyScalar(look.radius + 0.008);
  const material = new ShaderMaterial({
    ...PREMULTIPLIED,
    vertexShader,
    fragmentShader,
    uniforms: {
      ...shared,
      centre: { value: centre },
      lean: { value: new Vector2(Math.cos(look.lean), Math.sin(look.lean)) },
      sunAt: { value: sunAt.add(centre) },
      litFrom: { value: new Vector3(...look.litFrom).normalize() },
      sea: colourUniform(look.sea),
      shallows: colourUniform(look.shallows),
      land: colourUniform(look.land),
      cloud: colourUniform(look.cloud),
      air: colourUniform(look.air),
      night: colourUniform(look.night),
      dawn: colourUniform(look.dawn?.colour ?? 0),
      radius: { value: look.radius },
      repeats: { value: look.repeats },
      spin: { value: look.spin },
      cloudCover: { value: look.cloudCover },
      airDepth: { value: look.airDepth },
    },
    depthTest: false,
  });
  const mesh = new Mesh(new CircleGeometry(look.radius + look.airDepth * HALO, 96), material);
  mesh.frustumCulled = false;
  mesh.renderOrder = ORDER.planets + index;
  return mesh;
}
