// Shares the D-pad, South and East between a game's own menus and its keys.
import { commandFor, isDirection, Repeater, type Direction } from '../../input/commands.ts';
import type { Control } from '../../input/control.ts';
import type { FrameTime } from '../../time/loop.ts';
import type { KeyMapper } from '../key-mapper.ts';
import type { PageControl, TextField } from '../link.ts';
import type { PageMenu } from './page-menu.ts';

/** So many presses of South within so many milliseconds are part of play, even if a menu has come up meanwhile. */
const MASHING = { presses: 4, milliseconds: 1200 };
const TEXT_FIELD = 'textarea, input:read-write:not([type=date], [type=time], [type=month], [type=week])';

export class MenuButtons {
  readonly #repeater = new Repeater((command) => (this.#moved = this.menu.move(command as Direction)));
  #moved = false;
  #played: number[] = [];
  /** The keys that the press being handled has sent, and whether the game acted on any. */
  #sent: { keys: string[]; acted: boolean } | undefined;
  /** Keys whose press moved the focus instead. */
  readonly #unused = new Set<string>();
  /** Pages that act on such a key's release, and so must not hear of it. */
  readonly #actsOnRelease = new WeakSet<PageControl>();

  constructor(
    readonly menu: PageMenu,
    readonly mapper: KeyMapper,
    readonly typeInto: (field: TextField) => void,
  ) {}

  advance(time: FrameTime): void {
    if (this.menu.focused) this.#repeater.advance(time);
    else this.#repeater.stop();
  }

  /** Returns whether the press went to the page's controls. Otherwise it is the game's. */
  press(control: Control): boolean {
    const command = commandFor(control);
    if (!command || !(isDirection(command) || command === 'confirm' || command === 'back')) return false;
    this.menu.refresh();
    const kind = this.menu.kind.peek();
    if (command === 'confirm') return this.#confirm(control);
    if (kind === 'play') return false;
    if (command === 'back') return this.menu.focused !== undefined && this.#back(control);
    const keys = kind === 'either' ? this.#offerToGame() : [];
    if (!keys) return false;
    // A stick's second direction is part of the same push.
    this.#moved = true;
    this.#repeater.press(control, command);
    // At a menu's edge the game gets the direction after all, as for choosing a car with left and right.
    if (!this.#moved) return false;
    for (const key of keys) this.#unused.add(key);
    // A game that only notes which keys are down has shown nothing, so its key stays down.
    if (kind === 'menu') this.mapper.borrowed.set(control, undefined);
    return true;
  }

  sendKey(page: PageControl | undefined, code: string, type: 'down' | 'repeat' | 'up'): void {
    const isUnused = type === 'up' && this.#unused.delete(code);
    if (!page) return;
    const acted = page.sendKey(code, isUnused && this.#actsOnRelease.has(page) ? 'forget' : type);
    if (isUnused && acted) this.#actsOnRelease.add(page);
    if (type !== 'down' || !this.#sent) return;
    this.#sent.keys.push(code);
    this.#sent.acted ||= acted;
  }

  /** Returns the keys that the game did nothing with, or `undefined` if it took one. */
  #offerToGame(): string[] | undefined {
    const sent = (this.#sent = { keys: [], acted: false });
    this.mapper.update();
    this.#sent = undefined;
    if (!sent.acted) return sent.keys;
    this.menu.yieldToGame();
    return undefined;
  }

  #confirm(control: Control): boolean {
    const now = performance.now();
    this.#played = this.#played.filter((time) => now - time < MASHING.milliseconds);
    if (!this.menu.focused) this.#played.push(now);
    if (!this.menu.focused || this.#played.length >= MASHING.presses) return false;
    const chosen = this.menu.choose();
    const isField = chosen?.matches(TEXT_FIELD);
    if (isField) this.typeInto(chosen as TextField);
    // A click would throw a slider to its middle.
    const clicks = chosen && !isField && !chosen.matches('[type=range], [role=slider]');
    this.mapper.borrowed.set(control, clicks ? 'LeftClick' : undefined);
    return true;
  }

  #back(control: Control): boolean {
    const way = this.menu.back();
    if (way === 'escape' && this.menu.kind.peek() === 'either') return false;
    this.mapper.borrowed.set(control, way === 'escape' ? 'Escape' : way && 'LeftClick');
    return true;
  }
}
