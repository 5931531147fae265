// Keeps focus inside whatever is on top, and puts it back where it was when that closes.
import { isFocusable, tabbable } from 'tabbable';
import type { Scope } from '../core/scope.ts';
import { isElement } from './dom.ts';

/** Marks the part of the screen that is a menu. Without one, keys belong to the game. */
const SCREEN_MENU = '[data-menu]';

export class FocusKeeper {
  #dialog: HTMLElement | undefined;
  #firstFocus: string | undefined;
  /** The last focus in each dialog and on the screen, with its place in line in case it is removed. */
  readonly #last = new WeakMap<HTMLElement, { control: HTMLElement; place: number }>();

  constructor(
    scope: Scope,
    readonly screen: HTMLElement,
  ) {
    scope.listen(document, 'focusin', ({ target }) => {
      const holder = this.#dialog ?? screen;
      if (!isElement(target) || !holder.contains(target)) return this.ensure();
      if (target !== holder)
        this.#last.set(holder, { control: target, place: tabbable(holder).indexOf(target) });
    });
    // Removing, hiding or disabling the focused control leaves focus nowhere.
    const watcher = new MutationObserver(() => this.ensure());
    watcher.observe(screen.parentElement ?? screen, {
      childList: true,
      subtree: true,
      attributeFilter: ['disabled', 'hidden'],
    });
    scope.add(() => watcher.disconnect());
    scope.listen(document, 'focusout', ({ relatedTarget }) => {
      if (!relatedTarget) queueMicrotask(() => this.ensure());
    });
    scope.listen(document, 'mousedown', (event) => {
      const control = (event.target as Element).closest?.(
        'button, input, select, textarea, a, label, [tabindex="0"]',
      );
      if (this.region && !control) event.preventDefault();
    });
  }

  /** Where navigation moves: the top dialog, or the screen's menu. */
  get region(): HTMLElement | undefined {
    return this.#dialog ?? this.screen.querySelector<HTMLElement>(SCREEN_MENU) ?? undefined;
  }

  enter(dialog: HTMLElement | undefined, firstFocus: string | undefined): void {
    this.#dialog = dialog;
    this.#firstFocus = firstFocus;
    if (this.region) this.ensure();
    else this.#last.get(this.screen)?.control.focus({ preventScroll: true });
  }

  /** Makes `holder` start from its first focus next time. */
  forget(holder: HTMLElement): void {
    this.#last.delete(holder);
  }

  ensure(): void {
    const { region } = this;
    const active = document.activeElement;
    if (!region?.isConnected || region.closest('[inert]')) return;
    if (active && active !== region && region.contains(active) && !active.matches(':disabled, [hidden]'))
      return;
    const controls = tabbable(region);
    const last = this.#last.get(this.#dialog ?? this.screen);
    const candidates = [
      last?.control,
      last && controls[Math.min(last.place, controls.length - 1)],
      region.querySelector<HTMLElement>(this.#firstFocus ?? '[data-first-focus]'),
      controls[0],
    ];
    const found = candidates.find((each) => each && region.contains(each) && isFocusable(each)) ?? region;
    if (found !== active) focusOn(found as HTMLElement);
  }
}

/** It stays in view while it has the focus, though a help line, a language or a text size changes what is around it. */
export function focusOn(control: HTMLElement): void {
  control.focus({ preventScroll: true });
  const row = control.closest('.cb-row') ?? control;
  const reveal = (): void => {
    if (control === document.activeElement) row.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    else watcher.disconnect();
  };
  const watcher = new ResizeObserver(reveal);
  for (let box: Element | null = row; box && !box.matches('.cb-layer, .cb-screen'); box = box.parentElement)
    watcher.observe(box);
  control.addEventListener('blur', () => watcher.disconnect(), { once: true });
  reveal();
}
