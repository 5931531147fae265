// The DOM around one panel's content, and its opening and closing.
import { effect } from '@preact/signals';
import type { Scope } from '../core/scope.ts';
import { element, setReachable } from './dom.ts';

let made = 0;

export class PanelFrame {
  /** Fills the screen and dims what is behind. */
  readonly layer: HTMLElement = element('div', 'cb-layer');
  readonly dialog: HTMLElement = element('div', 'cb-panel');
  readonly body: HTMLElement = element('div', 'cb-body');
  /** Counts changes, so that the end of a closing that was interrupted does nothing. */
  #turn = 0;

  constructor(
    readonly scope: Scope,
    title: () => string,
    className = '',
  ) {
    const heading = element('h2', 'cb-heading');
    heading.id = `cb-heading-${made++}`;
    scope.add(effect(() => void (heading.textContent = title())));
    scope.add(() => this.layer.remove());
    this.dialog.className += ` ${className}`;
    this.dialog.tabIndex = -1;
    this.dialog.setAttribute('role', 'dialog');
    this.dialog.setAttribute('aria-modal', 'true');
    this.dialog.setAttribute('aria-labelledby', heading.id);
    this.dialog.append(heading, this.body);
    this.layer.append(this.dialog);
  }

  /** Animations are CSS transitions on `data-state`: they run on real time and reverse from where they are. */
  show(parent: HTMLElement, depth: number, state: 'top' | 'covered' | 'hidden'): void {
    this.#turn++;
    if (this.layer.parentNode !== parent) {
      this.layer.dataset.state = 'closed';
      parent.append(this.layer);
      void this.layer.offsetWidth;
    }
    this.layer.style.zIndex = String(depth + 1);
    this.layer.dataset.state = state;
    setReachable(this.layer, state === 'top');
  }

  /** Out of reach at once, and off the page when its animation ends. */
  hide(): void {
    const turn = ++this.#turn;
    void fadeAway(this.layer).then(() => turn === this.#turn && this.layer.remove());
  }

  /** Ends its scope at once, so that nothing of it acts again. A lifeless copy plays the closing animation. */
  destroy(): void {
    if (this.layer.isConnected && !this.scope.ended) {
      const ghost = this.layer.cloneNode(true) as HTMLElement;
      for (const named of ghost.querySelectorAll('[id]')) named.removeAttribute('id');
      ghost.style.opacity = getComputedStyle(this.layer).opacity;
      this.layer.after(ghost);
      const twins = ghost.querySelectorAll('*');
      this.layer
        .querySelectorAll('*')
        .forEach((each, at) => each.scrollTop && twins[at]?.scrollTo(0, each.scrollTop));
      void ghost.offsetWidth;
      ghost.style.opacity = '';
      void fadeAway(ghost).then(() => ghost.remove());
    }
    this.scope.end();
  }
}

function fadeAway(layer: HTMLElement): Promise<unknown> {
  layer.dataset.state = 'closed';
  setReachable(layer, false);
  const animations = [layer, ...layer.children].flatMap((each) => each.getAnimations());
  const ending = animations.filter((each) => each.effect?.getComputedTiming().endTime !== Infinity);
  return Promise.allSettled(ending.map((each) => each.finished));
}
