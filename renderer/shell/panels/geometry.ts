// Picks the next control in a direction from where things are on screen.
import type { Direction } from '../input/commands.ts';

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A box turned so that the direction of travel is always from `near` to `far`. */
interface Turned {
  near: number;
  far: number;
  from: number;
  to: number;
}

const SLACK = 2;

export function turn({ left, top, right, bottom }: Box, direction: Direction): Turned {
  if (direction === 'down') return { near: top, far: bottom, from: left, to: right };
  if (direction === 'up') return { near: -bottom, far: -top, from: left, to: right };
  if (direction === 'right') return { near: left, far: right, from: top, to: bottom };
  return { near: -right, far: -left, from: top, to: bottom };
}

/**
 * The index of the box to move to, or -1. Up and down take the next row, so that no row is skipped. Left and
 * right stay in the row. With `wrap`, the search starts from beyond the opposite edge.
 */
export function nextBox(origin: Box, boxes: readonly Box[], direction: Direction, wrap: boolean): number {
  const start = turn(origin, direction);
  const inLine = (box: Turned): boolean => box.from < start.to - SLACK && box.to > start.from + SLACK;
  const offset = (box: Turned): number =>
    Math.abs(box.from + box.to - start.from - start.to) + (inLine(box) ? 0 : 1e6);

  const all = boxes.map((box, index) => ({ ...turn(box, direction), index }));
  let ahead = all.filter((box) => (wrap ? box.far <= start.near + SLACK : box.near >= start.far - SLACK));
  if (direction === 'left' || direction === 'right') ahead = ahead.filter(inLine);
  const rowEnd = Math.min(...ahead.map((box) => box.far));
  const row = ahead.filter((box) => box.near < rowEnd - SLACK || box.far === rowEnd);
  return row.sort((a, b) => offset(a) - offset(b))[0]?.index ?? -1;
}
