// Where things in a game's page are.
import type { Box } from '../panels/geometry.ts';

export interface Point {
  x: number;
  y: number;
}

/** A smaller canvas, as a share of the window, is a map or an icon. */
const SMALLEST_SURFACE = 0.05;
/** A larger window counts as this area, so that a small game does not become an icon on a large screen. */
const USUAL_WINDOW = 1280 * 720;

export const areaOf = ({ left, top, right, bottom }: Box): number =>
  Math.max(0, right - left) * Math.max(0, bottom - top);

export const centreOf = ({ left, top, right, bottom }: Box): Point => ({
  x: (left + right) / 2,
  y: (top + bottom) / 2,
});

export const holds = ({ left, top, right, bottom }: Box, { x, y }: Point): boolean =>
  x >= left && x < right && y >= top && y < bottom;

export const viewportOf = (view: Window): Box => ({
  left: 0,
  top: 0,
  right: view.innerWidth,
  bottom: view.innerHeight,
});

export const overlapOf = (a: Box, b: Box): Box => ({
  left: Math.max(a.left, b.left),
  top: Math.max(a.top, b.top),
  right: Math.min(a.right, b.right),
  bottom: Math.min(a.bottom, b.bottom),
});

export const isVisible = (element: Element): boolean =>
  element.checkVisibility({ opacityProperty: true, visibilityProperty: true });

/** Through the edge of a shadow tree too. */
export const parentOf = (element: Element): Element | null =>
  element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host ?? null;

/** The canvas that the game is played on, if it has one. */
export function surfaceOf(view: Window): HTMLCanvasElement | undefined {
  const least = Math.min(areaOf(viewportOf(view)), USUAL_WINDOW) * SMALLEST_SURFACE;
  const [largest, ...others] = [...view.document.getElementsByTagName('canvas')]
    .map((canvas) => ({ canvas, box: canvas.getBoundingClientRect() }))
    .filter(({ canvas, box }) => areaOf(box) >= least && isVisible(canvas))
    .sort((a, b) => areaOf(b.box) - areaOf(a.box));
  if (!largest) return undefined;
  // The largest may be only the stars behind the game's own.
  const inner = others.find(
    ({ box }) =>
      holds(box, centreOf(largest.box)) &&
      areaOf(box) > areaOf(largest.box) / 5 &&
      areaOf(box) < areaOf(largest.box) * 0.9,
  );
  return (inner ?? largest).canvas;
}

/** A page's corner in the shell's window, and how much it is scaled. */
function placeOf(view: Window): Point & { scale: number } {
  // In a browser the shell is in a frame over the game's page.
  const frame = view === window || view === parent ? null : (view.frameElement as HTMLElement | null);
  if (!frame) return { x: 0, y: 0, scale: 1 };
  const { x, y, scale } = placeOf(view.parent);
  const box = frame.getBoundingClientRect();
  return {
    x: x + (box.left + frame.clientLeft) * scale,
    y: y + (box.top + frame.clientTop) * scale,
    scale: (scale * box.width) / (frame.offsetWidth || 1),
  };
}

export function toWindow(view: Window, point: Point): Point {
  const { x, y, scale } = placeOf(view);
  return { x: x + point.x * scale, y: y + point.y * scale };
}

export function toPage(view: Window, point: Point): Point {
  const { x, y, scale } = placeOf(view);
  return { x: (point.x - x) / scale, y: (point.y - y) / scale };
}

/** Scrolls the nearest thing around `start` that a player could. Returns whether anything moved. */
export function scrollAround(start: Element, { x, y }: Point): boolean {
  const { body, documentElement: root, scrollingElement } = start.ownerDocument;
  const overflowOf = (element: Element): string => getComputedStyle(element)[y ? 'overflowY' : 'overflowX'];
  const scroll = (element: Element): boolean => {
    const [left, top] = [element.scrollLeft, element.scrollTop];
    element.scrollBy({ left: x, top: y, behavior: 'instant' });
    return element.scrollLeft !== left || element.scrollTop !== top;
  };
  for (let each: Element | null = start; each && each !== root; each = parentOf(each)) {
    if (/auto|scroll/.test(overflowOf(each)) && scroll(each)) return true;
    if (getComputedStyle(each).position === 'fixed') return false;
  }
  return !/hidden|clip/.test(overflowOf(root) + overflowOf(body)) && scroll(scrollingElement ?? root);
}
