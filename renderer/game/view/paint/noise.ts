// One small tiling texture of fractal noise, from which clouds, land, nebulae and fire are all cut.
import { Random } from 'cabinet-shell';
import { DataTexture, LinearFilter, RepeatWrapping, RGFormat } from 'three';

const SIZE = 256;

/** Doubles a tiling grid along its rows with a smooth spline, and transposes it. */
function stretch(grid: Float32Array, width: number, height: number): Float32Array {
  const result = new Float32Array(grid.length * 2);
  for (let y = 0; y < height; y++) {
    const row = y * width;
    let before = grid[row + width - 1] ?? 0;
    let here = grid[row] ?? 0;
    for (let x = 0; x < width; x++) {
      const after = grid[row + ((x + 1) & (width - 1))] ?? 0;
      result[2 * x * height + y] = (before + 6 * here + after) / 8;
      result[(2 * x + 1) * height + y] = (here + after) / 2;
      before = here;
      here = after;
    }
  }
  return result;
}

function roughen(grid: Float32Array, random: Random, amount: number): void {
  for (let i = 0; i < grid.length; i++) grid[i] = (grid[i] ?? 0) + (random.next() - 0.5) * amount;
}

/** Grows from coarse to fine, so all the octaves together cost little more than the last. */
function fractal(seed: number, roughness: number): Float32Array {
  const random = new Random(seed);
  let grid: Float32Array = new Float32Array(64);
  for (let size = 8, amount = 1; size < SIZE; size *= 2, amount *= roughness) {
    roughen(grid, random, amount);
    grid = stretch(stretch(grid, size, size), size, size * 2);
  }
  return grid;
}

/** Red and green are unrelated fields around 0.5; green is the rougher. */
export function createNoise(): DataTexture {
  const smooth = fractal(11, 0.58);
  const rough = fractal(29, 0.72);
  const bytes = new Uint8ClampedArray(SIZE * SIZE * 2);
  for (let i = 0; i < smooth.length; i++) {
    bytes[2 * i] = 128 + (smooth[i] ?? 0) * 220;
    bytes[2 * i + 1] = 128 + (rough[i] ?? 0) * 190;
  }
  const texture = new DataTexture(new Uint8Array(bytes.buffer), SIZE, SIZE, RGFormat);
  texture.wrapS = texture.wrapT = RepeatWrapping;
  texture.minFilter = texture.magFilter = LinearFilter;
  texture.needsUpdate = true;
  return texture;
}
