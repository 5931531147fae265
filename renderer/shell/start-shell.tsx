// Builds the shell's parts, joins them, and starts the loop.
import { signal } from '@preact/signals';
import type { Launch } from '../../electron/contract/channels.ts';
import type { Notice } from '../../electron/contract/documents.ts';
import { startAudio, unlock } from './audio/start-audio.ts';
import { causeOf } from './core/messages.ts';
import { Scope, type Release } from './core/scope.ts';
import { connectHost, type Host } from './host/host.ts';
import { InputSystem } from './input/input-system.ts';
import { createPrompts } from './input/prompts.ts';
import { launch, seeder } from './launch.ts';
import { Loading } from './menus/loading.tsx';
import { MENU_SOUNDS, playMenuSound } from './menus/menu-sounds.ts';
import { Menus } from './menus/menus.ts';
import { DisplayControl } from './menus/options/display.tsx';
import { Feed, Overlay } from './menus/overlay.tsx';
import { applyTheme, createPage, type Page } from './menus/page.ts';
import type { Parts } from './menus/parts.ts';
import { wirePausing } from './menus/pausing.ts';
import { createPresenter } from './menus/presenter.tsx';
import type { ShellOptions } from './options.ts';
import { mount } from './panels/mount.ts';
import { Navigation } from './panels/navigation.ts';
import { PanelStack } from './panels/stack.ts';
import { Progress } from './play/progress.ts';
import { createPreferences } from './preferences.ts';
import { createRules } from './rules.ts';
import type { Presenter } from './scenes/director.ts';
import { defaultRenderer, Stage } from './scenes/stage.ts';
import type { Services } from './services.ts';
import { watchSystem } from './settings/system.ts';
import { runLoop } from './time/loop.ts';

/** Real seconds that a toast stays: a base, and more for each character. */
const TOAST = { base: 2.5, perCharacter: 0.07 };
const CAPTION_SECONDS = 2.5;

/** Takes over the page and runs the game. Resolves once the first scene is showing, to services that never end. */
export async function startShell(options: ShellOptions): Promise<Services> {
  const host = await connectHost();
  const stored = await host.request('launch');
  const scope = new Scope();
  const page = createPage(scope);
  const { parts, stage, menus, toasts } = assemble(options, host, stored, scope, page);
  const { root, input, clock, engine, settings } = parts;

  const tell = ({ kind, file, detail }: Notice): void =>
    root.toast(root.text(`notice.${kind}`, { file, detail }));
  stored.notices.forEach(tell);
  scope.add(host.events.on('notice', tell));
  scope.add(input.events.on('plugged', () => root.toast(root.text('pad.plugged'))));
  scope.add(input.events.on('padUsed', () => unlock(engine)));
  root.events.on('start', ({ scene }) => parts.levels.indexOf(scene) > 0 && parts.progress.reach(scene));
  let releaseSpeed: Release | undefined;
  settings.watch('accessibility.gameSpeed', (speed) => {
    releaseSpeed?.();
    releaseSpeed = clock.scale(speed);
  });

  const captions = new Feed(root.timers, 3);
  engine?.events.on(
    'caption',
    (caption) => settings.get('accessibility.captions') && captions.show(caption, CAPTION_SECONDS),
  );
  const frameRate = signal(0);
  let frames = 0;
  root.timers.every(1, () => ([frameRate.value, frames] = [frames, 0]), { time: 'real' });
  applyTheme(root);
  mount(<Loading parts={parts} />, page.curtain, root);
  mount(
    <Overlay parts={parts} toasts={toasts} captions={captions} frameRate={frameRate} />,
    page.overlay,
    root,
  );

  const frame = (seconds: number): void => {
    frames++;
    input.poll(seconds);
    clock.advance(seconds);
    if (parts.director.session.value && (!clock.held || stage.stale || options.drawWhilePaused))
      stage.draw(clock.alpha);
    engine?.update();
  };
  runLoop(scope, frame, () => settings.get('video.frameCap'));

  if (!CABINET_RELEASE && stored.flags['test-hooks'] !== undefined) {
    (await import('./tools/hooks.ts')).installHooks({ ...parts, stage, menus });
  }
  launch(parts, stored.flags, (problem) => {
    console.error(problem);
    root.toast(problem);
  });
  await parts.director.settled;
  return root;
}

function assemble(
  options: ShellOptions,
  host: Host,
  stored: Launch,
  scope: Scope,
  page: Page,
): { parts: Parts; stage: Stage; menus: Menus; toasts: Feed } {
  const reported = new Set<string>();
  const report = (problem: string): void => {
    if (!reported.has(problem)) console.error(problem);
    reported.add(problem);
  };
  const send = (request: Promise<void>): void =>
    void request.catch((error: unknown) => report(causeOf(error)));
  const backing = {
    ...stored,
    saveSettings: (settings: Launch['settings']) => send(host.request('settings:save', settings)),
    saveVideo: (video: Launch['video']) => send(host.request('video:save', video)),
  };
  const { settings, text } = createPreferences(options, backing, watchSystem(scope), report);
  const focused = signal(true);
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
    panels: (owner) => stack.within(owner),
    toast(message) {
      toasts.show({ text: message }, TOAST.base + message.length * TOAST.perCharacter);
      playMenuSound(root.audio, 'notice');
    },
    sample: (frame) => input.sample(frame),
    rumble: (player, strength, seconds) => input.rumble(player, strength, seconds),
    seat: (players) => input.seatAutomatically(players),
    newSeed: seeder(stored.flags),
  });
  const root = rules.services(scope);
  const toasts = new Feed(root.timers, 4);
  input.blocked = () => rules.clock.held || stack.top !== undefined;

  const progress = new Progress(stored.progress, (document) => send(host.request('progress:save', document)));
  const display = new DisplayControl(host, settings, root);
  const parts: Parts = { ...rules, options, host, root, settings, input, engine, stack, progress, display };
  const stage = new Stage(scope, page.canvas, root.settings, options.renderer ?? defaultRenderer);
  const menus = new Menus(
    parts,
    new Navigation(scope, stack.focus, (sound) => playMenuSound(root.audio, sound)),
  );
  const presenter = createPresenter(parts, page, stage, menus);
  wirePausing(parts, page, stage, menus, focused);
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
