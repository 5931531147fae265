// Where the window goes: where it was, as long as that is on a connected display.

export interface Bounds {
  x: number;
  y: number;
  width: number;
  height: number;
}

export const SMALLEST = { width: 960, height: 540 } as const;
const FIRST = { width: 1280, height: 720 };

/** `areas` are the displays' work areas, the primary first. */
export function placeWindow(saved: Bounds | undefined, areas: readonly [Bounds, ...Bounds[]]): Bounds {
  if (!saved) return centre(FIRST, areas[0]);
  const area = areas.reduce((best, each) => (overlap(saved, each) > overlap(saved, best) ? each : best));
  const placed = centre(saved, area);
  if (overlap(saved, area) === 0) return placed;
  return {
    ...placed,
    x: Math.max(area.x, Math.min(saved.x, area.x + area.width - placed.width)),
    y: Math.max(area.y, Math.min(saved.y, area.y + area.height - placed.height)),
  };
}

export function centre(size: { width: number; height: number }, area: Bounds): Bounds {
  const width = Math.min(Math.max(size.width, SMALLEST.width), area.width);
  const height = Math.min(Math.max(size.height, SMALLEST.height), area.height);
  return {
    x: area.x + Math.floor((area.width - width) / 2),
    y: area.y + Math.floor((area.height - height) / 2),
    width,
    height,
  };
}

function overlap(a: Bounds, b: Bounds): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.max(0, width) * Math.max(0, height);
}
