// A black hole with its disc and bent light, on a tear that runs right across the sky.
import { Mesh, PlaneGeometry, ShaderMaterial, Vector2 } from 'three';
import { colourUniform, PREMULTIPLIED } from '../paint/colour.ts';
import { ORDER } from '../paint/order.ts';
import type { SingularityLook } from '../themes/theme.ts';
import { SKY_GLSL, type SkyUniforms } from './sky.ts';

/** Half the height of the strip that it is drawn on, in radii of the hole. */
const REACH = 2.6;

const vertexShader = /* glsl */ `
  ${SKY_GLSL}
  uniform vec2 centre, tilt;
  uniform float radius;
  varying vec2 vPoint;

  void main() {
    vPoint = position.xy;
    vec2 point = centre + radius * (position.x * tilt + position.y * vec2(-tilt.y, tilt.x));
    gl_Position = vec4(point.x / aspect, point.y, 0.0, 1.0);
  }
`;

const fragmentShader = /* glsl */ `
  ${SKY_GLSL}
  uniform vec3 hot, cool;
  varying vec2 vPoint;

  void main() {
    vec2 p = vPoint;
    float r = length(p);
    float hole = 1.0 - smoothstep(0.985, 1.0, r);

    // The tear: two ragged lips with nothing between them.
    vec2 rag = textureLod(noise, vec2(p.x * 0.035 + scroll * 0.0004, p.y * 0.03), 0.0).rg - 0.5;
    float open = smoothstep(2.2, 5.0, abs(p.x));
    float lip = abs(p.y + rag.r * 1.5 * open) - (0.24 + rag.g * 0.8) * open;
    float inside = (1.0 - smoothstep(-0.03, 0.0, lip)) * open;
    float side = max(1.0 - abs(p.y) / ${REACH}, 0.0);
    float spill = side / (1.0 + abs(lip) * (lip < 0.0 ? 30.0 : 5.0));
    vec3 colour = (cool * spill * 0.6 + hot * spill * spill * spill * 0.4) * open;

    if (abs(p.x) < 4.4) {
      vec2 onDisc = vec2(p.x, p.y * 4.6);
      float orbit = length(onDisc);
      float disc = smoothstep(1.25, 1.5, orbit) * max(1.0 - orbit / 4.4, 0.0) * (p.y < 0.0 ? 1.0 : 1.0 - hole);
      float turn = atan(onDisc.y, onDisc.x) / 6.283185 - scroll * 0.005;
      disc *= 0.1 + 2.2 * textureLod(noise, vec2(turn, orbit * 0.4 + turn), 0.0).g;
      float bent = max(1.0 - (r - 1.0) / ${REACH - 1}, 0.0) * (1.0 - hole);
      bent *= bent;
      float bands = textureLod(noise, vec2(r * 0.6 + scroll * 0.002, p.x / r * 0.04), 0.0).g;
      float light = disc + bent * bent * (0.15 + bands * 1.2);
      colour += cool * (light + bent * 0.25) + hot * (light * light * 0.5 + 0.7 * max(1.0 - abs(r - 1.015) * 45.0, 0.0));
    }
    gl_FragColor = vec4(colour * 0.8 / (1.0 + 0.3 * colour.b), max(hole, inside * 0.85));
  }
`;

export function createSingularity(look: SingularityLook, shared: SkyUniforms): Mesh {
  const material = new ShaderMaterial({
    ...PREMULTIPLIED,
    vertexShader,
    fragmentShader,
    uniforms: {
      ...shared,
      centre: { value: new Vector2(look.x, look.y) },
      tilt: { value: new Vector2(Math.cos(look.tilt), Math.sin(look.tilt)) },
      radius: { value: look.radius },
      hot: colourUniform(look.hot),
      cool: colourUniform(look.cool),
    },
    depthTest: false,
  });
  const mesh = new Mesh(new PlaneGeometry(10 / look.radius, 2 * REACH), material);
  mesh.frustumCulled = false;
  mesh.renderOrder = ORDER.planets;
  return mesh;
}
