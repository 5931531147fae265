// Builds the shell around a game that keeps its own page and loop, in the app or over a page in a plain browser.
import { computed, effect, signal, untracked, type ReadonlySignal, type Signal } from '@preact/signals';
import type { VNode } from 'preact';
import type { SiteManifest } from '../../../../electron/contract/site.ts';
import type { MouseInput } from '../../../../electron/contract/wrap.ts';
import { levelOf } from '../../audio/start-audio.ts';
import { Emitter } from '../../core/events.ts';
import { catchFaults } from '../../menus/faults.tsx';
import { offerPadSetup } from '../../menus/pad-setup.tsx';
import { MenuHints, Overlay } from '../../menus/overlay.tsx';
import { element } from '../../panels/dom.ts';
import { mount } from '../../panels/mount.ts';
import type { Strings } from '../../text/translator.ts';
import { FrameCounter } from '../../time/frame-counter.ts';
import type { ConnectOptions } from '../../wrapped/connection-types.ts';
import { GameInput } from '../../wrapped/game-input.ts';
import type { PageState, ShellLink } from '../../wrapped/link.ts';
import { padsForGame } from '../../wrapped/pad-view.ts';
import { Pages } from '../../wrapped/pages.ts';
import { WrappedMenus } from '../../wrapped/wrapped-menus.tsx';
import type { BootContext } from '../boot.ts';
import { wireFeedback } from '../feedback.ts';
import { createFoundation, type Foundation } from '../foundation.ts';
import { runFrames } from '../frame-loop.ts';
import { commonServices } from '../services.ts';
import { createConnector } from './connector.ts';

/** How the game's page is held, which differs between the app and a browser. */
export interface GameHolder {
  site: SiteManifest;
  view(): Window | null;
  restart(): void;
  sendMouse?(input: MouseInput): void;
  /** Called before the game's pages hear of a change. */
  prepare(state: PageState): void;
}

export interface WrappedParts extends Foundation {
  site: SiteManifest;
  pages: Pages;
  menus: WrappedMenus;
  gameInput: GameInput;
  /** What the game has declared by connecting. */
  connected: Signal<ConnectOptions>;
  /** The strings in use, which a game adds to when it connects. */
  strings: Strings;
  paused: ReadonlySignal<boolean>;
  /** `frame` is each animation frame that the game gets. */
  gameEvents: Emitter<{ frame: void; quit: void }>;
}

export interface WrappedShell extends WrappedParts {
  link: ShellLink;
}

export function createWrappedShell(context: BootContext, holder: GameHolder): WrappedShell {
  const { site } = holder;
  const { pauseKey, title } = site;
  const strings = {};
  const foundation: Foundation = createFoundation(context, { strings }, (scope) =>
    commonServices(foundation, scope, () => context.scope),
  );
  const { host, scope, page, input, clock, timers, engine } = foundation;
  input.bindings.pauseKey = pauseKey;
  const paused = signal(false);
  scope.add(clock.events.on('held', (held) => (paused.value = held)));
  scope.add(clock.events.on('step', () => timers.step()));
  scope.add(paused.subscribe((value) => engine?.setMode(value ? 'paused' : 'playing')));

  const pages = new Pages(holder.view);
  const connected = signal<ConnectOptions>({});
  const layer = page.root.appendChild(element('div', 'cb-overlay'));
  const stick = site.cursorStick;
  const gameInput = new GameInput({
    ...foundation,
    pages,
    layer,
    stick,
    pauseKey,
    sendReal: holder.sendMouse,
  });
  const menus = new WrappedMenus({
    ...foundation,
    pages,
    title,
    pauseKey,
    connected,
    restart: holder.restart,
  });
  const parts: WrappedParts = {
    ...foundation,
    site,
    pages,
    menus,
    gameInput,
    connected,
    strings,
    paused,
    gameEvents: new Emitter(),
  };

  scope.add(
    host.events.on('focus', (focused) => {
      if (!focused) menus.pause();
    }),
  );
  scope.add(host.events.on('away', () => menus.pause()));
  scope.add(
    input.events.on('unplugged', ({ inUse }) => {
      if (inUse) menus.pause();
    }),
  );
  wireFeedback(foundation);
  offerPadSetup(input, foundation.root, () => true);
  const link: ShellLink = {
    music: site.music,
    date: () => pages.date(),
    attach: (control) => pages.attach(control),
    filterInput: (event, typing) => gameInput.filter(event, typing),
    beforeFrame: () => parts.gameEvents.emit('frame'),
    pads: () => padsForGame(input),
    pointerLockBroken() {
      const pauses = pauseKey === 'Escape' || !document.hasFocus();
      if (pauses) menus.pause();
      return pauses;
    },
    activate: () => host.request('window:activate'),
    textFieldFocused: (field) => gameInput.fieldFocused(field),
    connect: createConnector(parts),
  };
  controlPages(parts, holder);
  runWrapped(parts);
  return { ...parts, link };
}

/** Keeps the game's pages in step with the pause, the panels and the settings. */
function controlPages(parts: WrappedParts, holder: GameHolder): void {
  const { scope, settings, paused, stack, pages, gameInput, input } = parts;
  const padInUse = computed(() => gameInput.padInUse);
  let wasBlocked = false;
  const update = (): void => {
    const state: PageState = {
      rate: paused.value ? 0 : settings.get('accessibility.gameSpeed'),
      blocked: stack.top !== undefined || paused.value,
      frameCap: settings.get('video.frameCap'),
      master: levelOf(settings, 'master', parts.focused),
      music: levelOf(settings, 'music', parts.focused),
      effects: levelOf(settings, 'effects', parts.focused),
      padInUse: padInUse.value,
      fullScreen: settings.get('video.mode') === 'fullScreen',
    };
    untracked(() => {
      holder.prepare(state);
      pages.update(state);
      if (state.blocked && !wasBlocked) input.stopRumble();
      if (wasBlocked && !state.blocked) pages.focused?.focus();
      wasBlocked = state.blocked;
    });
  };
  scope.add(effect(update));
}

function runWrapped(parts: WrappedParts): void {
  const { root, page, input, clock, stack, engine, gameInput, gameEvents, toasts, captions } = parts;
  // The counter shows the game's frames, not the shell's.
  const frames = new FrameCounter(root.timers);
  gameEvents.on('frame', () => frames.count());
  runFrames(parts, {
    frame: (time) => gameInput.advance(time),
    // The game draws by itself. The shell keeps up with it only while it has a pad to poll or a sound to move.
    drawing: () => !clock.held && (input.pads.list.length > 0 || (engine?.playbacks.size ?? 0) > 0),
    // Panels, a held key's repeats and a connected game's delayed sounds all need the clock.
    waiting: () => !stack.top && !gameInput.mapper.repeating && !parts.connected.peek().sounds,
    cap: () => 0,
    fail: catchFaults(parts),
  });
  const Hints = (): VNode | null => (stack.top ? <MenuHints /> : null);
  mount(
    <Overlay toasts={toasts} captions={captions} frameRate={frames.rate}>
      <Hints />
    </Overlay>,
    page.overlay,
    root,
  );
}
