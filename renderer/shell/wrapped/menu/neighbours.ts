// Which control lies next in a direction, in a layout that nobody made for a pad.
import type { Direction } from '../../input/commands.ts';
import { turn, type Box } from '../../panels/geometry.ts';

/** A step to the side costs this many steps ahead. */
const SIDEWAYS = 3;

/** The indexes of the boxes that lie that way, nearest first. */
export function neighboursOf(origin: Box, boxes: readonly Box[], direction: Direction): number[] {
  const start = turn(origin, direction);
  const costs = boxes.map((each, index) => {
    const box = turn(each, direction);
    const ahead = (box.near + box.far - start.near - start.far) / 2;
    const aside = Math.max(0, box.from - start.to + 1, start.from - box.to + 1);
    const offCentre = Math.abs(box.from + box.to - start.from - start.to) / 2;
    // What is beside this one in its own row is not below it, though it may be a little taller.
    const isAhead =
      aside > 0
        ? box.near >= (start.near + start.far) / 2
        : ahead > 1 && (box.near > start.near || (box.near < start.near && box.far > start.far));
    const gap = Math.max(0, box.near - start.far);
    return { index, cost: isAhead ? gap + ahead / 20 + aside * SIDEWAYS + offCentre / 10 : Infinity };
  });
  return costs
    .filter(({ cost }) => cost < Infinity)
    .sort((a, b) => a.cost - b.cost)
    .map(({ index }) => index);
}
