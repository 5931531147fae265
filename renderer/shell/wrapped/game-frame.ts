// The frame that holds the game.
import type { Scope } from '../core/scope.ts';
import { element } from '../panels/dom.ts';

export class GameFrame {
  readonly element = element('iframe', 'cb-game') as HTMLIFrameElement;
  /** Much of what a connected game hands over is relative to its own page, so this page takes the same base. */
  readonly #base = document.head.appendChild(document.createElement('base'));
  #frozenAt: { width: number; height: number } | undefined;

  constructor(scope: Scope, parent: HTMLElement, title: string) {
    Object.assign(this.element, { title, allow: 'autoplay; fullscreen; gamepad; clipboard-write' });
    parent.prepend(this.element);
    scope.listen(window, 'resize', () => this.#fit());
  }

  load(address: string): void {
    this.element.contentWindow?.location.replace(new URL(address, location.href));
  }

  followBase(): void {
    const address = this.element.contentDocument?.baseURI;
    if (address?.startsWith(origin)) this.#base.href = address;
  }

  /** A paused game that was resized would clear its canvas and get no frame to draw in, so its picture is scaled. */
  setFrozen(frozen: boolean): void {
    if (frozen === (this.#frozenAt !== undefined)) return;
    const { width, height } = this.element.getBoundingClientRect();
    this.#frozenAt = frozen ? { width, height } : undefined;
    this.#fit();
  }

  #fit(): void {
    const { style } = this.element;
    if (!this.#frozenAt) {
      style.cssText = '';
      return;
    }
    const { width, height } = this.#frozenAt;
    Object.assign(style, { width: `${width}px`, height: `${height}px` });
    if (Math.abs(width - innerWidth) < 1 && Math.abs(height - innerHeight) < 1) {
      style.transform = '';
      return;
    }
    const scale = Math.min(innerWidth / width, innerHeight / height);
    const [left, top] = [(innerWidth - width * scale) / 2, (innerHeight - height * scale) / 2];
    style.transform = `translate(${left}px, ${top}px) scale(${scale})`;
  }
}
