// Notes what a page listens for, since the DOM cannot be asked.
import type { PageControl } from '../link.ts';
import { replaceAccessor, replaceMethod } from './patch.ts';
import { WeakList } from './weak-list.ts';

const PRESSES = ['click', 'mousedown', 'mouseup', 'pointerdown', 'pointerup'] as const;
const KEY_EVENTS = ['keydown', 'keyup', 'keypress'] as const;

/** Call it after the shell's own listeners have been added. */
export function watchListeners(): Pick<PageControl, 'clickables' | 'listensForKeys'> {
  const clickables = new WeakList<Element>();
  let hasKeyListener = false;
  const add = replaceMethod(EventTarget.prototype, 'addEventListener', (target, ...args): void => {
    if (target instanceof Element && PRESSES.includes(args[0] as 'click')) clickables.add(target);
    hasKeyListener ||= KEY_EVENTS.includes(args[0] as 'keyup');
    add.apply(target, args);
  });
  // React sets `onclick` on whatever has an `onClick`.
  for (const type of PRESSES) {
    const native = replaceAccessor(HTMLElement.prototype, `on${type}`, {
      set(element, listener): void {
        if (listener) clickables.add(element);
        native.set(element, listener);
      },
    });
  }
  return {
    clickables: () => clickables.all(),
    listensForKeys: () =>
      hasKeyListener ||
      KEY_EVENTS.some((type) => [window, document, document.body].some((each) => each?.[`on${type}`])),
  };
}
