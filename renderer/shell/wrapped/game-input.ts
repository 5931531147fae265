// Joins the shell's input to a wrapped game's: real events come in through here, and the pad's go out.
import { Emitter } from '../core/events.ts';
import type { SiteManifest } from '../../../electron/contract/site.ts';
import { commandFor } from '../input/commands.ts';
import type { Control } from '../input/control.ts';
import { codeOf } from '../input/keyboard.ts';
import type { CommonServices } from '../panels/services.ts';
import type { FrameTime } from '../time/loop.ts';
import { KeyMapper } from './key-mapper.ts';
import { KEYS } from './keys.ts';
import type { PageControl, TextField } from './link.ts';
import { FocusRing } from './menu/focus-ring.ts';
import { MenuButtons } from './menu/menu-buttons.ts';
import { PageMenu } from './menu/page-menu.ts';
import { PadPointer, type PadPointerDeps } from './pad-pointer.ts';
import { PadView } from './pad-view.ts';
import { PagePrompts } from './page-prompts.ts';
import { typeInto } from './text-input.ts';

export interface GameInputDeps extends Omit<PadPointerDeps, 'stick'> {
  root: CommonServices;
  site: Pick<SiteManifest, 'pauseKey' | 'cursorStick' | 'readsPad' | 'menus'>;
}

/** Those that the shell's own devices listen for. */
const SHARED_MOUSE_EVENTS = ['mousedown', 'mouseup', 'mousemove', 'wheel'];

/** Taking or freeing the pointer moves it, which for this long must not pass for a player who has put the pad down. */
const WARP_MILLISECONDS = 1500;

export class GameInput {
  /** `key` is each key that reaches the game in play, from a keyboard or a pad. */
  readonly events = new Emitter<{ wheel: void; key: string }>();
  readonly mapper: KeyMapper;
  readonly pointer: PadPointer;
  readonly pads: PadView;
  readonly menu: PageMenu;
  readonly #ring: FocusRing;
  readonly #buttons: MenuButtons;
  readonly #deps: GameInputDeps;
  /** It gets the on-screen keyboard once the click that chose it has ended. */
  #chosenField: TextField | undefined;
  /** Whether a pad has been plugged in, and nothing else touched since. */
  #isNewPad = false;
  #wasBlocked = false;
  #warpsUntil = 0;
  #audioUnlockedPage: PageControl | undefined;

  constructor(deps: GameInputDeps) {
    const { input, pages, root, site, layer } = deps;
    this.#deps = deps;
    const pointer = (this.pointer = new PadPointer({ ...deps, stick: site.cursorStick }));
    const mapper = (this.mapper = new KeyMapper(
      input,
      (target, type) => this.#press(target, type),
      (name) => this.pads.isGames(name),
    ));
    this.pads = new PadView(input, site.readsPad, (control) => mapper.borrowed.has(control));
    const prompts = new PagePrompts({ root, input, pages, mapper, hasCursor: site.cursorStick !== 'none' });
    this.#ring = new FocusRing(layer, (point) => pointer.park(point));
    this.menu = new PageMenu({
      pages,
      ring: this.#ring,
      menus: site.menus,
      asksForKey: (toStart) => prompts.asksForKey(toStart),
    });
    this.#buttons = new MenuButtons(this.menu, mapper, (field) => (this.#chosenField = field));
    root.scope.add(input.intercept((control) => this.#pressed(control)));
    root.scope.add(input.events.on('plugged', () => (this.#isNewPad = !this.padInUse)));
    const dropWarp = (event: Event): void => {
      if (performance.now() < this.#warpsUntil) event.stopImmediatePropagation();
    };
    root.scope.listen(window, 'mousemove', dropWarp, { capture: true });
  }

  get padInUse(): boolean {
    return !['keyboard', 'mouse'].includes(this.#deps.input.device.value);
  }

  /** Shows the shell's devices a real event from the game's page. Returns whether the game gets it too. */
  filter(event: Event, typing: boolean): boolean {
    const { type } = event;
    if (SHARED_MOUSE_EVENTS.includes(type)) {
      if (this.pointer.claims(event as MouseEvent)) return true;
      this.#isNewPad = false;
      dispatchEvent(type === 'wheel' ? new WheelEvent(type, event) : new MouseEvent(type, event));
      if (type === 'mouseup') this.mapper.update();
    }
    if (type === 'keypress' && !typing) this.mapper.giveUsLayout(event as KeyboardEvent);
    if (type !== 'keydown' && type !== 'keyup') return true;
    this.#isNewPad = false;
    const { keyboard } = this.#deps.input;
    const code = codeOf(event as KeyboardEvent);
    const isText = typing && code !== 'Escape' && code !== 'F11';
    if (!isText || type === 'keyup') dispatchEvent(new KeyboardEvent(type, event));
    this.mapper.update();
    if (isText) return true;
    const isShells = code === this.#deps.site.pauseKey || keyboard.isSystemChord(event as KeyboardEvent);
    const passes = !(isShells && type === 'keydown') && this.mapper.passes(code);
    if (passes) this.mapper.giveUsLayout(event as KeyboardEvent);
    if (passes && type === 'keydown' && !(event as KeyboardEvent).repeat) this.events.emit('key', code);
    return passes;
  }

  fieldFocused(field: TextField): void {
    if (this.padInUse && !this.#ring.moving && field.checkVisibility({ opacityProperty: true }))
      this.#chosenField = field;
  }

  /** Once a frame. */
  advance(time: FrameTime): void {
    const { input, root, pages } = this.#deps;
    const blocked = input.blocked();
    if (blocked !== this.#wasBlocked && this.padInUse && pages.pointerLocked)
      this.#warpsUntil = performance.now() + WARP_MILLISECONDS;
    this.#wasBlocked = blocked;
    this.mapper.advance(time);
    if (blocked) {
      this.#ring.draw(true);
      return this.pointer.hide();
    }
    if (input.pads.list.length === 0 || !(this.padInUse || this.#isNewPad)) this.menu.rest();
    // The mouse belongs to the cursor while that is being aimed, and to a click until it ends.
    else if (this.pointer.aimed || this.pointer.pressing) this.#ring.draw(this.pointer.aimed);
    else this.menu.advance();
    if (!this.menu.focused) this.pointer.unpark();
    this.#buttons.advance(time);
    this.pointer.advance(time, this.cursorSticks);
    const field = this.#chosenField;
    if (!field || this.pointer.pressing) return;
    this.#chosenField = undefined;
    void typeInto(field, root.panels, pages);
  }

  /** The sticks that move the cursor now, or look around. */
  get cursorSticks(): string[] {
    const { site, pages } = this.#deps;
    if (site.cursorStick === 'none') return [];
    const both = site.cursorStick === 'both' && !pages.pointerLocked && this.menu.kind.value === 'play';
    return (both ? ['Right', 'Left'] : ['Right']).filter((side) => !this.pads.isGames(`${side}StickLeft`));
  }

  #press(target: string, type: 'down' | 'repeat' | 'up'): void {
    const { site, pages } = this.#deps;
    if (target === 'PageButtons' || target === 'KeyWheel') {
      if (type !== 'down') return;
      this.pointer.hide();
      return target === 'KeyWheel' ? this.events.emit('wheel') : this.menu.toggle();
    }
    if (!KEYS.has(target)) return this.pointer.press(target, type);
    // Whoever is pressing keys is playing, and wants South to be a key too.
    if (type === 'down' && site.cursorStick !== 'both' && !this.pointer.pressing) this.pointer.hide();
    if (type === 'down') this.events.emit('key', target);
    this.#buttons.sendKey(pages.focused, target, type);
  }

  /**
   * Browsers keep a page silent until its first key or click, so games wait for one to start their sound. One that
   * reads the pad itself would wait for ever, so its page gets a single key that means nothing.
   */
  #unlockAudio(control: Control): void {
    const page = this.#deps.pages.main;
    const pressesKeys =
      !this.pads.isGames(control.name) &&
      this.mapper.parts.some(({ id }) => this.mapper.buttonsOf(id).length > 0);
    if (!page || this.#audioUnlockedPage === page || pressesKeys) return;
    this.#audioUnlockedPage = page;
    for (const type of ['down', 'up'] as const) page.sendKey('F24', type);
  }

  #pressed(control: Control): false {
    const { input, pages } = this.#deps;
    if (control.device.kind === 'pad' && !input.blocked()) {
      // The page's prompts have only now been read, and may say that the ring should wait.
      if (this.#isNewPad) {
        this.#ring.moveTo(undefined);
        this.menu.rest();
      }
      this.#isNewPad = false;
      this.#unlockAudio(control);
      const isClick = commandFor(control) === 'confirm' && this.#clicks(control);
      if (!pages.pointerLocked && !isClick && this.#buttons.press(control)) this.pointer.hide();
    }
    this.mapper.update();
    return false;
  }

  /** Gives South to the cursor or to a focused text field, if either wants it. */
  #clicks(control: Control): boolean {
    const { pages, site } = this.#deps;
    const { pointer, mapper, menu } = this;
    if (pages.pointerLocked) return false;
    const field = pages.focused?.focusedField();
    if (field && (pointer.visible ? pointer.target === field : !menu.focused)) this.fieldFocused(field);
    const isMouseGame = site.cursorStick === 'both' && menu.kind.peek() === 'play';
    // Someone who aims with one stick while moving with the other is playing.
    const clicks = isMouseGame ? pointer.visible : pointer.aimed && !mapper.holdsKey;
    if (this.#chosenField) mapper.borrowed.set(control, undefined);
    else if (clicks) mapper.borrowed.set(control, 'LeftClick');
    else if (site.cursorStick === 'both' && !mapper.isBound(control) && !this.#buttons.press(control))
      mapper.borrowed.set(control, 'LeftClick');
    return mapper.borrowed.has(control);
  }
}
