// Takes what a wrapped game declares when it connects, and gives it the shell's services.
import { batch, effect, signal, untracked } from '@preact/signals';
import type { Audio } from '../../audio/audio.ts';
import type { SoundName } from '../../audio/sounds.ts';
import { Emitter } from '../../core/events.ts';
import type { Scope } from '../../core/scope.ts';
import { ActionFrame } from '../../input/frame.ts';
import type { Panel } from '../../panels/panel.ts';
import { adoptInto, SaveSlots } from '../../save-slots/saves.ts';
import type { Settings } from '../../settings/settings.ts';
import { nameOfControl } from '../../widgets/prompt.tsx';
import type { Connection, ConnectionEvents, ConnectOptions } from '../../wrapped/connection-types.ts';
import type { ShellLink } from '../../wrapped/link.ts';
import { DEFAULT_MAPPING } from '../../wrapped/mapping.ts';
import { unusedSettings } from '../../wrapped/unused-settings.ts';
import { settingsOf } from '../preferences.ts';
import { commonServices } from '../services.ts';
import type { WrappedParts } from './wrapped-shell.tsx';

export function createConnector(parts: WrappedParts): ShellLink['connect'] {
  const { site, host, settings, connected, pages } = parts;
  const used = signal<ReadonlySet<string>>(new Set());
  const use = (name: string): void => {
    if (!used.peek().has(name)) used.value = new Set(used.peek()).add(name);
  };
  declare(parts, {});
  parts.scope.add(
    effect(() =>
      settings.hide(
        unusedSettings({ site, desktop: host.desktop, connected: connected.value, used: used.value }),
      ),
    ),
  );

  let current: Scope | undefined;
  return (options, view) => {
    current?.end();
    declare(parts, options);
    const scope = parts.scope.child();
    current = scope;
    scope.add(() => declare(parts, {}));
    scope.add(
      pages.events.on('detached', (page) => {
        if (page.window === view) scope.end();
      }),
    );
    return createConnection(parts, scope, options, view, use);
  };
}

function declare(parts: WrappedParts, options: ConnectOptions): void {
  const { site, engine, settings, system, gameInput, strings, connected } = parts;
  const definitions = settingsOf(options, system, { aims: true });
  batch(() => {
    gameInput.mapper.declare(site.controls ?? (options.actions ? {} : DEFAULT_MAPPING), options.actions);
    engine?.declare(options.sounds ?? {}, options.audio ?? {});
    Object.assign(strings, options.strings);
    settings.define(definitions);
    parts.achievements.define(options.achievements ?? {});
    connected.value = options;
  });
}

function createConnection(
  parts: WrappedParts,
  scope: Scope,
  options: ConnectOptions,
  view: Window,
  use: (name: string) => void,
): Connection {
  const { host, input, engine, menus, paused, gameEvents, music } = parts;
  const services = commonServices(parts, scope);
  const { prompts, text, panels, audio, toast, openLink, achievements, store } = services;

  const frame = new ActionFrame(input.bindings.actions);
  input.startOver();
  scope.add(
    gameEvents.on('frame', () => {
      frame.next();
      input.sample(frame);
    }),
  );
  const reader = frame.reader((...rumble) => {
    use('rumble');
    input.rumble(...rumble);
  });

  const promptText: Connection['promptText'] = (action) =>
    prompts
      .forAction(action)
      .map((control) => nameOfControl(control, text))
      .join(' ');
  const events = new Emitter<ConnectionEvents>();
  const announce = (name: keyof ConnectionEvents): void => {
    // A listener that throws is the game's own affair, as any other exception of its is.
    try {
      untracked(() => events.emit(name));
    } catch (error) {
      console.error(error);
    }
  };
  scope.add(paused.subscribe((value) => announce(value ? 'pause' : 'resume')));
  scope.add(gameEvents.on('quit', () => announce('quit')));
  scope.add(
    effect(() => {
      for (const action of Object.keys(options.actions ?? {})) promptText(action as never);
      announce('prompts');
    }),
  );

  for (const [name, sound] of Object.entries(options.sounds ?? {})) {
    void engine?.preload(name);
    if (sound.playOnStart) audio.play(name as SoundName);
  }
  scope.add(() => music.leaveScene());
  const opened = new Set<Panel<never>>();
  scope.add(() => opened.forEach((panel) => panels.close(panel)));

  return {
    desktop: host.desktop,
    get paused() {
      return paused.peek();
    },
    input: reader.player(0),
    prompts,
    audio: trackMusicUse(audio, () => use('music')),
    settings: trackSettingsUse(services.settings, use),
    text,
    saves: new SaveSlots(host.request, options.saves, adoptInto(view)).service,
    achievements,
    store,
    events: { on: events.within(scope).on },
    panels: {
      open(panel) {
        opened.add(panel as Panel<never>);
        return panels.open(panel).finally(() => opened.delete(panel as Panel<never>));
      },
      closeAll: panels.closeAll,
    },
    promptText,
    setCamera(camera) {
      if (engine) engine.listener = camera;
    },
    pause: () => menus.pause(),
    resume: panels.closeAll,
    openOptions: () => void panels.open(menus.options),
    quit: () => void host.request('quit'),
    toast,
    openLink,
  };
}

/** A built-in setting that the game reads does something, and so belongs in Options. */
function trackSettingsUse(settings: Settings, use: (name: string) => void): Settings {
  return {
    set: settings.set,
    get(name) {
      use(name);
      return settings.get(name);
    },
    watch(name, listener) {
      use(name);
      return settings.watch(name, listener);
    },
  };
}

function trackMusicUse(audio: Audio, used: () => void): Audio {
  const { music } = audio;
  return {
    ...audio,
    music: {
      get state() {
        return music.state;
      },
      play(name, seconds) {
        used();
        return music.play(name, seconds);
      },
      fadeDown: (seconds) => music.fadeDown(seconds),
      stop: () => music.stop(),
    },
  };
}
