// Builds the shell's parts and hands each the others that it needs.
import { signal } from '@preact/signals';
import type { WebGLRenderer } from 'three';
import type { Launch } from '../../electron/contract/channels.ts';
import { startAudio } from './audio/start-audio.ts';
import type { Scope } from './core/scope.ts';
import type { Host } from './host/host.ts';
import { InputSystem } from './input/input-system.ts';
import { createPrompts } from './input/prompts.ts';
import { seatingOf } from './input/seats.ts';
import { seeder } from './launch.ts';
import { MENU_SOUNDS, playMenuSound } from './menus/menu-sounds.ts';
import { Menus } from './menus/menus.ts';
import { DisplayControl } from './menus/options/display.tsx';
import { Feed } from './menus/overlay.tsx';
import type { Page } from './menus/page.ts';
import type { Parts } from './menus/parts.ts';
import { createPresenter } from './menus/presenter.tsx';
import { recordScore } from './menus/scores.tsx';
import type { ShellOptions } from './options.ts';
import { Navigation } from './panels/navigation.ts';
import { PanelStack } from './panels/stack.ts';
import { Progress } from './play/progress.ts';
import { createRules } from './rules.ts';
import type { Presenter } from './scenes/director.ts';
import { Stage } from './scenes/stage.ts';
import type { SettingsStore } from './settings/settings.ts';
import type { Text } from './text/translator.ts';

export interface Ground {
  options: ShellOptions;
  host: Host;
  stored: Launch;
  scope: Scope;
  page: Page;
  renderer: WebGLRenderer;
  settings: SettingsStore;
  text: Text;
  /** Logs a problem, once. */
  report(problem: string): void;
  /** Makes a request whose failure is only reported. */
  send(request: Promise<void>): void;
}

/** Real seconds that a toast stays: a base, and more for each character. */
const TOAST = { base: 2.5, perCharacter: 0.07 };

export function assemble(ground: Ground): { parts: Parts; stage: Stage; menus: Menus; toasts: Feed } {
  const { options, host, stored, scope, page, settings, text, report, send } = ground;
  const focused = signal(true);
  const resumable = signal(stored.resume);
  const developing = !CABINET_RELEASE && stored.flags.dev !== undefined;
  const sounds = { ...MENU_SOUNDS, ...options.sounds };
  const engine = startAudio({ scope, sounds, options: options.audio ?? {}, settings, focused, report });
  const input = new InputSystem(options.actions ?? {}, settings, readPads);
  input.attach(scope);
  const stack: PanelStack = new PanelStack({
    scope,
    parent: page.panels,
    screen: page.screen,
    services: (own) => rules.services(own, scope),
    hold: () => rules.clock.hold(),
  });

  const rules = createRules(options, {
    scope,
    settings,
    text,
    engine,
    prompts: createPrompts(input),
    presenter: (): Presenter => presenter,
    request: host.request,
    journal: {
      replace(recording) {
        resumable.value = undefined;
        send(host.request('resume:replace', recording));
      },
      append: (part) => send(host.request('resume:append', part)),
    },
    traces: developing,
    panels: (owner) => stack.within(owner),
    recordScore: () => recordScore(parts),
    toast(message) {
      if (rules.director.status.peek() === 'starting') return;
      toasts.show({ text: message }, TOAST.base + message.length * TOAST.perCharacter);
      playMenuSound(root.audio, 'notice');
    },
    sample: (frame) => input.sample(frame),
    rumble: (player, strength, seconds) => input.rumble(player, strength, seconds),
    seat: (players, seating) => input.seatAutomatically(players, seating),
    seating: () => seatingOf(input.seats.peek()),
    newSeed: seeder(stored.flags),
  });
  const root = rules.services(scope);
  const toasts = new Feed(root.timers, 4);
  input.playing = () => stack.focus.region === undefined;
  input.blocked = () => rules.clock.held || stack.top !== undefined || rules.replays.watching.value;

  // An update may have taken its scene or its players away.
  const { scene = '', run } = stored.resume?.header ?? {};
  if (!Object.hasOwn(rules.scenes, scene) || (run?.players ?? 1) > rules.mostPlayers)
    resumable.value = undefined;

  const progress = new Progress(stored.progress, (document) => send(host.request('progress:save', document)));
  const display = new DisplayControl(host, settings, root);
  const own = {
    options,
    host,
    root,
    settings,
    input,
    engine,
    stack,
    progress,
    display,
    focused,
    resumable,
    developing,
  };
  const parts: Parts = { ...rules, ...own };
  const stage = new Stage(scope, ground.renderer, root.settings);
  const menus = new Menus(
    parts,
    new Navigation(scope, stack.focus, (sound) => playMenuSound(root.audio, sound)),
  );
  const presenter = createPresenter(parts, page, stage, menus);
  return { parts, stage, menus, toasts };
}

/** A page in an iframe can be denied gamepads. */
function readPads(): (Gamepad | null)[] {
  try {
    return navigator.getGamepads();
  } catch {
    return [];
  }
}
