// One look at a game's page: its controls, and whether they are a menu.
import type { Box } from '../../panels/geometry.ts';
import type { PageControl } from '../link.ts';
import { areaOf, centreOf, holds, isVisible, overlapOf, surfaceOf, viewportOf } from '../page-geometry.ts';
import { findControls, isLarge } from './find-controls.ts';
import { canReach, clickPointOf } from './reach.ts';
import { GAME_OVER, labelOf, means, type Meaning } from './words.ts';

/**
 * `menu`: the D-pad, South and East work the page's controls. `play`: they press the game's keys. `either`: the page
 * does not say, so a direction goes to the game first, and moves the focus if the game does nothing with it.
 */
export type ScreenKind = 'menu' | 'play' | 'either';

export interface Shown {
  element: HTMLElement;
  label: string;
}

export interface Screen {
  page: PageControl;
  surface: HTMLCanvasElement | undefined;
  /** The dialog or the config's menu that is showing, to which `controls` are then confined. */
  region: Element | undefined;
  /** All that are displayed, covered or not. */
  controls: HTMLElement[];
  /** Those that a click could reach, without links that lead out of the game. */
  shown: Shown[];
}

/** What the screens before this one tell. */
export interface History {
  /** Whether it was pressed to start the game and is still there, as a Start button beside the canvas is. */
  isSpent(control: Shown): boolean;
  /** Whether it was there at the first look, so that it is no answer to anything that happened in play. */
  isOriginal(control: Shown): boolean;
  wasMenu: boolean;
  /** Whether the last control that was pressed on this page starts the game. */
  hasStarted: boolean;
}

const DIALOGS = 'dialog[open], [role=dialog], [role=alertdialog], [aria-modal=true]';
/** Finding what is on top takes time. Of more controls than this, only those at both ends of the page are judged by. */
const MOST_JUDGED = 160;
/** The middle of the canvas, as shares of its width and height. A HUD keeps out of it. */
const MIDDLE = { x: 0.6, y: 0.7 };

export function readScreen(page: PageControl, menus: readonly string[] | undefined): Screen {
  const surface = surfaceOf(page.window);
  const found = findControls(page, surface);
  const regions = page
    .roots()
    .flatMap((root) => [...root.querySelectorAll(menus ? `:is(${menus.join()})` : DIALOGS)]);
  const isUsable = (region: Element): boolean =>
    isVisible(region) && found.some((each) => region.contains(each) && clickPointOf(each));
  const region = regions.findLast(isUsable);
  const controls = region ? found.filter((each) => region.contains(each)) : found;
  const judged =
    controls.length > MOST_JUDGED
      ? [...controls.slice(0, MOST_JUDGED / 2), ...controls.slice(-MOST_JUDGED / 2)]
      : controls;
  const shown = judged
    .filter((element) => !leadsOut(element) && canReach(element))
    .sort((a, b) => (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1))
    .map((element) => ({ element, label: labelOf(element) }));
  return { page, surface, region, controls, shown };
}

function leadsOut(control: Element): boolean {
  const address = control.localName === 'a' ? (control as HTMLAnchorElement).href : '';
  return /^(https?|mailto):/.test(address) && !address.startsWith(`${origin}/`);
}

/** Whether it begins play. New game does only on a title screen; over a board it would wipe that. */
export function starts({ label }: Shown, { shown }: Screen): boolean {
  return (
    means(label, 'start') || (label === 'new game' && shown.some((each) => means(each.label, 'ofTitle')))
  );
}

export function guessKind(screen: Screen, history: History): ScreenKind {
  const { page, surface, region, shown } = screen;
  const any = (meaning: Meaning): boolean => shown.some(({ label }) => means(label, meaning));
  if (region) return 'menu';
  if (shown.length === 0) return 'play';
  if (shown.some((each) => (starts(each, screen) && !history.isSpent(each)) || isAfterGameOver(each)))
    return 'menu';
  if (surface && shown.some((each) => means(each.label, 'next') && !history.isOriginal(each))) return 'menu';
  if (!surface) {
    // What is left along the edges once a game has been started is its HUD.
    const middle = middleOf(viewportOf(page.window));
    const isHud =
      history.hasStarted &&
      page.listensForKeys() &&
      shown.every((each) => history.isOriginal(each) && !isIn(middle, each));
    return isHud ? 'play' : 'either';
  }

  const canvas = overlapOf(surface.getBoundingClientRect(), viewportOf(page.window));
  const { x, y } = centreOf(canvas);
  const live = shown.filter((each) => !(history.isSpent(each) && isLarge(each.element)));
  if (live.length > 0 && isCovered(surface, page.window.document.elementsFromPoint(x, y))) return 'menu';
  const central = live.filter((each) => isIn(middleOf(canvas), each) && !means(each.label, 'aside'));
  // A puzzle may keep New game over its board.
  if (central.some((each) => means(each.label, 'reset') && history.isOriginal(each))) return 'either';
  return central.length > 0 || (history.wasMenu && any('back')) ? 'menu' : 'play';
}

function middleOf(box: Box): Box {
  const { x, y } = centreOf(box);
  const [across, down] = [((box.right - box.left) * MIDDLE.x) / 2, ((box.bottom - box.top) * MIDDLE.y) / 2];
  return { left: x - across, right: x + across, top: y - down, bottom: y + down };
}

const isIn = (box: Box, { element }: Shown): boolean => holds(box, centreOf(element.getBoundingClientRect()));

function isAfterGameOver({ element, label }: Shown): boolean {
  const around = means(label, 'reset') ? element.parentElement : null;
  return around !== null && around.textContent.length < 300 && GAME_OVER.test(around.innerText);
}

/** `stack` is what lies at the canvas's centre, from the top down. */
function isCovered(surface: Element, stack: Element[]): boolean {
  const area = areaOf(surface.getBoundingClientRect());
  return stack.slice(0, Math.max(0, stack.indexOf(surface))).some((element) => {
    const { backgroundColor, backgroundImage, backdropFilter } = getComputedStyle(element);
    const isPainted =
      !/[,/] 0(\.0\d*)?\)$/.test(backgroundColor.replace(/^rgb\(.*/, '')) ||
      backgroundImage !== 'none' ||
      backdropFilter !== 'none';
    return isPainted && isVisible(element) && areaOf(element.getBoundingClientRect()) > area / 2;
  });
}

/** The one that a player most likely wants. */
export function mainOf(screen: Screen, among: readonly Shown[]): Shown | undefined {
  const viewport = viewportOf(screen.page.window);
  const scoreOf = (control: Shown, at: number): number => {
    const { element, label } = control;
    const box = element.getBoundingClientRect();
    const signs: [boolean, number][] = [
      [starts(control, screen), 100],
      [means(label, 'agree') || isAfterGameOver(control), 40],
      [means(label, 'difficulty'), 15],
      [element.matches('[autofocus], [class*=primary], [class*=selected]'), 20],
      [means(label, 'reset') && screen.controls.length > 12, -30],
      [means(label, 'aside') || means(label, 'back'), -30],
      [element.matches('input, select, textarea, label'), -10],
      [!holds(viewport, centreOf(box)), -50],
    ];
    const offCentre = Math.abs(centreOf(box).x / viewport.right - 0.5);
    return signs.reduce(
      (sum, [does, score]) => sum + (does ? score : 0),
      -Math.min(at, 10) * 0.5 - (offCentre > 0.3 ? 10 : 0),
    );
  };
  const scores = among.map(scoreOf);
  return among[scores.indexOf(Math.max(...scores))];
}

export function backOf({ shown }: Screen): Shown | undefined {
  return (
    shown.findLast(({ label }) => means(label, 'back')) ??
    shown.findLast(({ label }) => means(label, 'leave'))
  );
}
