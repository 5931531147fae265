// The shapes that a sprite can take, drawn from formulas so that they are sharp at any size.

export const SHAPE = {
  glow: 0,
  trail: 1,
  flame: 2,
  bolt: 3,
  orb: 4,
  ring: 5,
  flare: 6,
  fire: 7,
  dial: 8,
  star: 9,
} as const;
export type Shape = (typeof SHAPE)[keyof typeof SHAPE];

export const spriteVertexShader = /* glsl */ `
  uniform highp sampler2D rows;
  varying vec4 vTint;
  varying vec2 vPoint;
  flat varying vec3 vStyle;

  void main() {
    int row = int(position.z);
    vec4 centre = texelFetch(rows, ivec2(0, row), 0);
    vec4 axis = texelFetch(rows, ivec2(1, row), 0);
    vec2 across = normalize(vec2(-axis.y, axis.x + 1e-6)) * axis.w;
    vec3 place = centre.xyz + axis.xyz * position.x + vec3(across * position.y, 0.0);
    vPoint = position.xy;
    vTint = texelFetch(rows, ivec2(2, row), 0);
    vStyle = vec3(centre.w, texelFetch(rows, ivec2(3, row), 0).xy);
    gl_Position = projectionMatrix * viewMatrix * vec4(place, 1.0);
  }
`;

export const spriteFragmentShader = /* glsl */ `
  uniform sampler2D noise;
  varying vec4 vTint;
  varying vec2 vPoint;
  flat varying vec3 vStyle;

  float within(float edge, float softness, float value) {
    return 1.0 - smoothstep(edge - softness, edge + softness, value);
  }

  void main() {
    int shape = int(vStyle.x);
    float phase = vStyle.y;
    vec2 p = vPoint;
    float r = length(p);
    float soft = max(1.0 - r, 0.0);
    // How much tinted light, white light and cover this pixel gets.
    float tinted = 0.0, white = 0.0, cover = 0.0;
    vec3 tint = vTint.rgb;

    if (shape == ${SHAPE.glow}) {
      tinted = soft * soft;
      white = tinted * tinted * phase;
    } else if (shape == ${SHAPE.trail}) {
      // Linear ends, so that pieces overlapping by half add up to an even ribbon.
      float across = 1.0 - abs(p.y);
      tinted = (1.0 - abs(p.x)) * across * across;
      white = tinted * across * phase;
    } else if (shape == ${SHAPE.flame}) {
      float along = p.x * 0.5 + 0.5;
      float body = max(1.0 - abs(p.y) / (1.001 - along * along), 0.0) * smoothstep(0.0, 0.05, along);
      tinted = body * (1.0 - along) * 1.7;
      white = body * body * within(0.3, 0.35, along) * (1.1 + 0.2 * sin(along * 34.0 - phase));
    } else if (shape == ${SHAPE.bolt}) {
      float d = length(vec2(p.x > 0.55 ? (p.x - 0.55) / 0.45 : (0.55 - p.x) / 1.55, p.y));
      float halo = max(1.0 - d, 0.0);
      float body = length(vec2(d, p.y * 1.7));
      tinted = halo * halo + within(0.72, 0.14, body);
      white = within(0.42, 0.16, body);
      cover = within(0.8, 0.15, body) * 0.7;
    } else if (shape == ${SHAPE.orb}) {
      // A dark band parts it from clouds and explosions.
      float body = within(0.43, 0.035, r);
      cover = within(0.56, 0.05, r) * 0.92;
      tinted = body + (1.0 - cover) * soft * (1.0 + 0.25 * phase);
      white = within(0.25 + 0.03 * phase, 0.07, r);
    } else if (shape == ${SHAPE.ring}) {
      float inner = smoothstep(0.96 - phase, 0.96, r);
      tinted = inner * inner * inner * within(0.975, 0.025, r);
      white = tinted * tinted * 0.25;
    } else if (shape == ${SHAPE.flare}) {
      float rays = max(1.0 - sqrt(abs(p.x)) - sqrt(abs(p.y)), 0.0);
      tinted = rays * 2.0 + soft * soft * soft * 0.7;
      white = rays * rays * 2.5;
    } else if (shape == ${SHAPE.dial}) {
      // Fills clockwise from the top as phase goes from 0 to 1.
      float band = within(0.06, 0.025, abs(r - 0.9));
      float filled = step(atan(-p.x, -p.y) / 6.283185 + 0.5, phase);
      tinted = band * (0.22 + 0.78 * filled);
      white = band * filled * 0.2;
      cover = band * 0.7;
    } else if (shape == ${SHAPE.star}) {
      float turn = abs(mod(atan(p.x, p.y) + 0.628319, 1.256637) - 0.628319);
      tinted = cover = within(0.4, 0.04, r * sin(turn + 0.42));
      white = tinted * soft * 0.9;
    } else {
      // Burns from white through the tint to smoke as phase goes from 0 to 1.
      float grain = textureLod(noise, p * 0.17 + vStyle.z, 0.0).g;
      float mass = soft * max(2.6 * grain - 0.2, 0.3);
      float puff = smoothstep(0.1 + phase * 0.3, 0.3 + phase * 0.6, mass);
      float heat = max(mass * 0.9 + 0.62 - phase * 1.35, 0.0);
      tint = mix(vec3(0.1, 0.08, 0.13), tint * vec3(0.9, 0.42, 0.5), smoothstep(0.05, 0.55, heat));
      tint = mix(tint, vTint.rgb * vec3(1.0, 1.2, 1.2), smoothstep(0.5, 1.0, heat));
      tinted = puff;
      white = puff * smoothstep(0.85, 1.5, heat);
      cover = puff * 0.8;
    }
    gl_FragColor = vec4(tint * tinted + white, cover) * vTint.a;
  }
`;
