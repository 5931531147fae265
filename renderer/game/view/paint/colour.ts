// Every shader here takes and writes sRGB, so colours skip three's conversion to linear.
import { CustomBlending, OneFactor, OneMinusSrcAlphaFactor, Vector3 } from 'three';

export function colourUniform(hex: number): { value: Vector3 } {
  return { value: new Vector3(hex >> 16, (hex >> 8) & 255, hex & 255).divideScalar(255) };
}

/** Premultiplied blending: alpha 0 adds light and alpha 1 covers, so one draw call can do both. */
export const PREMULTIPLIED = {
  blending: CustomBlending,
  blendSrc: OneFactor,
  blendDst: OneMinusSrcAlphaFactor,
  depthWrite: false,
} as const;
