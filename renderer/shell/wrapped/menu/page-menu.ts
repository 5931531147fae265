// Works a game's own menus by pad, and keeps out of the way during play.
import { signal } from '@preact/signals';
import type { Direction } from '../../input/commands.ts';
import { adjust } from '../../panels/navigation.ts';
import type { PageControl } from '../link.ts';
import { centreOf, scrollAround } from '../page-geometry.ts';
import type { Pages } from '../pages.ts';
import { isLarge } from './find-controls.ts';
import type { FocusRing } from './focus-ring.ts';
import { neighboursOf } from './neighbours.ts';
import { PageChanges } from './page-changes.ts';
import { canReach } from './reach.ts';
import {
  backOf,
  guessKind,
  mainOf,
  readScreen,
  starts,
  type Screen,
  type ScreenKind,
  type Shown,
} from './screen.ts';
import { labelOf, means } from './words.ts';

export interface PageMenuDeps {
  pages: Pages;
  ring: FocusRing;
  /** From the config. */
  menus: readonly string[] | undefined;
  /** Whether the page is naming a key: with `toStart`, the one that starts the game. */
  asksForKey(toStart: boolean): boolean;
}

/**
 * In milliseconds. A page that changes is looked at `every` so often, and less if that would take over a hundredth of
 * the time. One that does not is still looked at now and then, since a script can animate it unseen.
 */
const LOOK = { every: 250, restFactor: 100, unchangedFactor: 1000, unchanged: 1000 };
/** As a share of the window's height. */
const SCROLL = 0.35;
const STEPS = { up: [0, -1], down: [0, 1], left: [-1, 0], right: [1, 0] } as const;

export class PageMenu {
  readonly kind = signal<ScreenKind>('play');
  /** Whether there is anything on the page to press. */
  readonly hasControls = signal(false);
  readonly #deps: PageMenuDeps;
  #screen: Screen | undefined;
  readonly #changes = new PageChanges();
  #looked = { at: -Infinity, took: 0 };
  /** What the player, or the game by taking a key, has chosen in place of the guess. It lasts until new controls come. */
  #chosen: 'menu' | 'play' | undefined;
  /** The labels that they had then. */
  readonly #spent = new Map<Element, string>();
  #startedPage: PageControl | undefined;
  #original = new Set<Element>();
  /** The controls that led here, for the focus to go back to. */
  #trail: HTMLElement[] = [];

  constructor(deps: PageMenuDeps) {
    this.#deps = deps;
  }

  get focused(): HTMLElement | undefined {
    return this.#deps.ring.control;
  }

  /** Once a frame while a pad is in use. */
  advance(): void {
    const { at, took } = this.#looked;
    const since = performance.now() - at;
    const isDue = since >= Math.max(LOOK.every, took * LOOK.restFactor);
    if (isDue && (this.#changes.any || since >= Math.max(LOOK.unchanged, took * LOOK.unchangedFactor)))
      this.look();
    this.#deps.ring.draw();
  }

  /** Before acting on a press. In play on a large page, the last look has to do. */
  refresh(): void {
    const { at, took } = this.#looked;
    const isWorthIt = this.#changes.any && performance.now() - at > took * 10;
    if (this.kind.peek() !== 'play' || took < 1 || isWorthIt) this.look();
  }

  /** For when the keyboard or the mouse takes over. The page keeps its own focus. */
  rest(): void {
    if (!this.#screen) return;
    this.#deps.ring.control = this.#screen = this.#chosen = undefined;
    this.#deps.ring.draw();
    this.#looked.at = -Infinity;
    this.#changes.stop();
    this.kind.value = 'play';
  }

  look(): void {
    const began = performance.now();
    const { ring, pages } = this.#deps;
    this.#changes.startOver(pages.pointerLocked ? [] : pages.all);
    const before = this.#screen;
    const screen = (this.#screen = this.#read());
    const shown = screen?.shown ?? [];
    const known = new Set(before?.shown.map(({ element }) => element));
    const fresh = shown.filter(({ element }) => !known.has(element));
    this.#remember(
      shown,
      before?.page !== screen?.page || before?.page.window.document.readyState !== 'complete',
    );
    if (fresh.length > 0 || shown.length === 0) this.#chosen = undefined;

    const kind = this.#chosen ?? (screen ? this.#guess(screen) : 'play');
    const hasBegun = kind !== this.kind.peek();
    this.kind.value = kind;
    this.hasControls.value = shown.length > 0;
    if (!screen || kind === 'play') {
      ring.moveTo(undefined);
      this.#trail = [];
    } else {
      this.#settleFocus(screen, fresh, hasBegun);
    }
    this.#looked = { at: performance.now(), took: performance.now() - began };
  }

  /** What the page is now, without moving any focus. */
  peek(): ScreenKind {
    const screen = this.#read();
    return screen ? this.#guess(screen) : 'play';
  }

  /** Goes from play to the page's buttons, or back. */
  toggle(): void {
    this.look();
    const enters = this.focused === undefined;
    this.#chosen = enters ? 'menu' : 'play';
    this.look();
    if (enters && this.#screen)
      this.#deps.ring.moveTo(this.focused ?? mainOf(this.#screen, this.#screen.shown)?.element);
  }

  /** The game has acted on a direction, so those are its own. */
  yieldToGame(): void {
    this.#chosen = 'play';
    this.kind.value = 'play';
    this.#deps.ring.moveTo(undefined);
  }

  /** Returns whether that did anything. */
  move(direction: Direction): boolean {
    const { ring } = this.#deps;
    const [screen, from] = [this.#screen, this.focused];
    if (!screen) return false;
    if (!from) {
      ring.moveTo(mainOf(screen, screen.shown)?.element);
      return this.focused !== undefined;
    }
    if (adjust(from, direction) || this.#adjustCustom(from, direction)) return true;
    const others = screen.controls.filter((each) => each !== from);
    const boxes = others.map((each) => each.getBoundingClientRect());
    const next = neighboursOf(from.getBoundingClientRect(), boxes, direction).find((at) =>
      canReach(others[at] as Element),
    );
    const distance = screen.page.window.innerHeight * SCROLL;
    const [x, y] = STEPS[direction];
    const scroll = (): boolean => scrollAround(from, { x: x * distance, y: y * distance });
    if (next === undefined)
      return !screen.surface || screen.region || this.#isInPanel(from) ? scroll() : false;
    ring.moveTo(others[next]);
    return true;
  }

  /** Puts the mouse on the focused control, and returns that, for the caller to click. */
  choose(control: HTMLElement | undefined = this.focused): HTMLElement | undefined {
    const screen = this.#screen;
    if (!control || !screen || !this.#deps.ring.aim(control)) return undefined;
    const label = labelOf(control);
    const isStart = starts({ element: control, label }, screen);
    if (isStart || isLarge(control)) this.#spent.set(control, label);
    this.#startedPage = isStart ? screen.page : undefined;
    this.#trail.push(control);
    // A HUD's button is pressed in passing.
    if (this.#chosen === 'menu' && !control.matches('input, select, label')) this.#chosen = undefined;
    return control;
  }

  /** Returns the control to click, `escape` to press that key instead, or nothing if this has gone back itself. */
  back(): HTMLElement | 'escape' | undefined {
    const screen = this.#screen;
    const control = screen && backOf(screen)?.element;
    if (this.#chosen === 'menu' && !control) return void this.toggle();
    if (control && this.#deps.ring.aim(control)) return control;
    if (screen?.region?.localName === 'dialog') {
      const dialog = screen.region as HTMLDialogElement;
      if (dialog.dispatchEvent(new Event('cancel', { cancelable: true }))) dialog.close();
      return undefined;
    }
    return 'escape';
  }

  #read(): Screen | undefined {
    const { pages, menus } = this.#deps;
    const page = pages.pointerLocked ? undefined : pages.central;
    return page?.window.document.body ? readScreen(page, menus) : undefined;
  }

  #guess(screen: Screen): ScreenKind {
    if (this.#deps.menus) return screen.region ? 'menu' : 'play';
    return guessKind(screen, {
      isSpent: ({ element }) => this.#spent.has(element),
      isOriginal: ({ element }) => this.#original.has(element),
      hasStarted: this.#startedPage === screen.page,
      wasMenu: this.kind.peek() === 'menu' && this.#trail.length > 0,
    });
  }

  #remember(shown: readonly Shown[], isNewPage: boolean): void {
    const labels = new Map<Element, string>(shown.map(({ element, label }) => [element, label]));
    for (const [element, label] of this.#spent)
      if (!labels.has(element) || (labels.get(element) !== label && !isLarge(element)))
        this.#spent.delete(element);
    this.#original = new Set(
      [...labels.keys()].filter((element) => isNewPage || this.#original.has(element)),
    );
  }

  #settleFocus(screen: Screen, fresh: Shown[], hasBegun: boolean): void {
    const { ring, asksForKey } = this.#deps;
    const { shown, controls, page } = screen;
    const current = this.focused;
    const isKept = current && controls.includes(current) && canReach(current);
    const isNewScreen = fresh.length * 2 > shown.length;
    const start = fresh.find((each) => starts(each, screen));
    if (isKept ? !start : !current && !hasBegun && fresh.length === 0) return;

    const cameFrom = this.#trail.findLastIndex((each) => fresh.some(({ element }) => element === each));
    if (cameFrom >= 0) return ring.moveTo(this.#trail.splice(cameFrom)[0]);
    if (current && !start && !isNewScreen) return ring.moveTo(nearest(ring.box, shown));
    const main = mainOf(screen, fresh.length > 0 ? fresh : shown);
    // Where South may well be meant for the game, the ring waits for a direction.
    const isDoubtful = (label: string): boolean =>
      asksForKey(this.kind.peek() === 'menu') ||
      (this.kind.peek() === 'either' &&
        page.listensForKeys() &&
        (means(label, 'reset') || means(label, 'aside')));
    const waits = main && !current && !starts(main, screen) && isDoubtful(main.label);
    ring.moveTo(waits ? undefined : main?.element);
  }

  #adjustCustom(control: HTMLElement, direction: Direction): boolean {
    if (!control.matches('[role=slider]') || direction === 'up' || direction === 'down') return false;
    for (const type of ['down', 'up'] as const)
      this.#screen?.page.sendKey(direction === 'left' ? 'ArrowLeft' : 'ArrowRight', type);
    return true;
  }

  /** Scrolling the page itself would move the game's canvas. */
  #isInPanel(control: Element): boolean {
    for (
      let each = control.parentElement;
      each && !each.contains(this.#screen?.surface ?? null);
      each = each.parentElement
    )
      if (each.scrollHeight > each.clientHeight + 1) return true;
    return false;
  }
}

function nearest(box: DOMRect, among: readonly Shown[]): HTMLElement | undefined {
  const from = centreOf(box);
  const distances = among.map(({ element }) => {
    const { x, y } = centreOf(element.getBoundingClientRect());
    return Math.hypot(x - from.x, y - from.y);
  });
  return among[distances.indexOf(Math.min(...distances))]?.element;
}
