// The pad's focus in a game's page: a ring over one control, which also has the page's own focus and hover.
import { element } from '../../panels/dom.ts';
import { isLarge, NATIVE } from './find-controls.ts';
import { toWindow, type Point } from '../page-geometry.ts';
import { clickPointOf } from './reach.ts';

export class FocusRing {
  control: HTMLElement | undefined;
  /** Where it was last seen, in its page. */
  box = new DOMRect();
  /** Whether the page's focus is being moved by this, so that a text field is only being passed. */
  moving = false;
  readonly #ring = Object.assign(element('div', 'cb-ring'), { hidden: true });
  #drawn = '';

  /** `hover` moves the mouse to a point in the window. */
  constructor(
    layer: HTMLElement,
    readonly hover: (point: Point) => void,
  ) {
    layer.append(this.#ring);
  }

  /** The page's own focus follows, unless the game has given that to whatever takes its keys. */
  moveTo(control: HTMLElement | undefined): void {
    if (control === this.control) return;
    this.moving = true;
    // A button that kept the focus would be pressed by the next jump.
    this.control?.blur();
    this.control = control;
    if (control && !isLarge(control)) this.#reveal(control);
    if (control?.ownerDocument.activeElement?.matches(`body, ${NATIVE}`))
      control.focus({ preventScroll: true });
    this.moving = false;
    if (control) this.aim(control);
    this.draw();
  }

  /** Puts the mouse on `control`. Returns false if that is covered. */
  aim(control: HTMLElement): boolean {
    if (!clickPointOf(control)) this.#reveal(control);
    const point = clickPointOf(control);
    if (point) this.hover(toWindow(control.ownerDocument.defaultView as Window, point));
    return point !== undefined;
  }

  /** Once a frame, since a control may move. */
  draw(hidden = false): void {
    const view = hidden ? undefined : this.control?.ownerDocument.defaultView;
    const box = view && this.control?.getBoundingClientRect();
    let style = '';
    if (view && box && box.width > 0) {
      this.box = box;
      const from = toWindow(view, { x: box.left, y: box.top });
      const to = toWindow(view, { x: box.right, y: box.bottom });
      style = `translate: ${from.x}px ${from.y}px; width: ${to.x - from.x}px; height: ${to.y - from.y}px`;
    }
    if (style === this.#drawn) return;
    this.#ring.style.cssText = this.#drawn = style;
    this.#ring.hidden = style === '';
  }

  #reveal(control: HTMLElement): void {
    const { top, bottom } = control.getBoundingClientRect();
    const isWhole = top >= 0 && bottom <= (control.ownerDocument.defaultView?.innerHeight ?? 0);
    const block = isWhole && clickPointOf(control) ? 'nearest' : 'center';
    control.scrollIntoView({ block, inline: 'nearest', behavior: 'instant' });
  }
}
