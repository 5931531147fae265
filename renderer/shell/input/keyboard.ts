// Keys by position, and their names in the player's own layout.
import { signal } from '@preact/signals';
import type { Scope } from '../core/scope.ts';
import { Device } from './control.ts';

type LayoutSource = { keyboard?: { getLayoutMap?(): Promise<Iterable<[string, string]>> } };

const SHORT_NAMES: Record<string, string> = {
  Escape: 'Esc',
  Backquote: '`',
  Minus: '-',
  Equal: '=',
  BracketLeft: '[',
  BracketRight: ']',
  Backslash: '\\',
  Semicolon: ';',
  Quote: "'",
  Comma: ',',
  Period: '.',
  Slash: '/',
};

export class Keyboard extends Device {
  readonly kind = 'keys';
  readonly #layout = signal<ReadonlyMap<string, string>>(new Map());

  attach(scope: Scope): void {
    scope.listen(window, 'keydown', (event) => {
      if (event.code === '' || event.isComposing) return;
      const control = this.control(event.code);
      if (!event.repeat && control.set(1)) this.onPress(control, event);
    });
    scope.listen(window, 'keyup', (event) => {
      this.control(event.code).set(0);
      // macOS sends no keyup for keys released while Cmd is down.
      if (event.key === 'Meta') this.releaseAll();
    });
    this.readLayout();
  }

  /** Only Chromium knows the layout; elsewhere names are those of a US keyboard. */
  readLayout(): void {
    (navigator as LayoutSource).keyboard?.getLayoutMap?.().then(
      (layout) => (this.#layout.value = new Map(layout)),
      () => {},
    );
  }

  /** What is printed on the key at `code`. */
  nameOf(code: string): string {
    const printed = code.startsWith('Digit') ? undefined : this.#layout.value.get(code);
    if (printed) return printed.toUpperCase().length === 1 ? printed.toUpperCase() : printed;
    return (
      SHORT_NAMES[code] ??
      code
        .replace(/^(Key|Digit)/, '')
        .replace(/^Numpad/, 'Num ')
        .replace(/^(Shift|Control|Alt|Meta)(L|R)\w+/, '$2 $1')
        .replace('Control', 'Ctrl')
    );
  }
}
