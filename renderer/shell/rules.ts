// The half of the shell that needs no window: clock, timers, run and scenes, wired together.
import { Camera, Scene as World } from 'three';
import { audioWithin } from './audio/audio.ts';
import type { AudioEngine } from './audio/engine.ts';
import { MusicPlayer } from './audio/music.ts';
import { Emitter } from './core/events.ts';
import { declared } from './core/messages.ts';
import type { Scope } from './core/scope.ts';
import type { Host } from './host/host.ts';
import { ActionFrame, MOST_PLAYERS } from './input/frame.ts';
import type { Prompts } from './input/prompts.ts';
import type { ShellOptions } from './options.ts';
import type { Panels } from './panels/panel.ts';
import { Statistics } from './play/statistics.ts';
import { Replays, type ReplayOptions } from './replay/replays.ts';
import { SaveSlots } from './saves/saves.ts';
import { Director, type Presenter, type Session } from './scenes/director.ts';
import { Flow, TITLE, type FlowOptions } from './scenes/flow.ts';
import { RunState } from './scenes/run-state.ts';
import type { GameEvents } from './scenes/run.ts';
import type { Scene } from './scenes/scene.ts';
import type { SettingsStore } from './settings/settings.ts';
import type { Text } from './text/translator.ts';
import { GameClock } from './time/clock.ts';
import { TimerService } from './time/timers.ts';

/** What differs between a window and a unit test. */
export interface Surroundings {
  scope: Scope;
  settings: SettingsStore;
  text: Text;
  engine: AudioEngine | undefined;
  prompts: Prompts;
  presenter(): Presenter;
  request: Host['request'];
  journal: ReplayOptions['journal'];
  /** Whether recordings hash every step. */
  traces: boolean;
  panels(owner: Scope): Panels;
  toast(message: string): void;
  sample(frame: ActionFrame): void;
  rumble(player: number, strength: number, seconds: number): void;
  seat: FlowOptions['seat'];
  seating: ReplayOptions['seating'];
  recordScore(): Promise<void>;
  newSeed(): number;
}

export interface Rules {
  clock: GameClock;
  timers: TimerService;
  events: Emitter<GameEvents>;
  frame: ActionFrame;
  state: RunState;
  music: MusicPlayer;
  director: Director;
  flow: Flow;
  replays: Replays;
  saves: SaveSlots;
  scenes: Readonly<Record<string, Scene>>;
  levels: readonly string[];
  mostPlayers: number;
  /** `owner` is whom the kept panels opened through these services belong to; by default `scope`. */
  services(scope: Scope, owner?: Scope): Session['services'];
}

const EMPTY_TITLE: Scene = { setup: () => ({ world: new World(), camera: new Camera() }) };

export function createRules(options: ShellOptions, around: Surroundings): Rules {
  const scenes: Record<string, Scene> = { [TITLE]: EMPTY_TITLE, ...options.scenes };
  const levels = options.levels ?? Object.keys(scenes).filter((name) => name !== TITLE);
  if (levels.length === 0) throw new Error('A game needs at least one scene besides the title.');
  for (const level of levels) declared('scene', scenes, level);
  const { players = 1 } = options;
  if (!Number.isInteger(players) || players < 1 || players > MOST_PLAYERS) {
    throw new RangeError(`players must be from 1 to ${MOST_PLAYERS}, not ${players}.`);
  }

  const clock = new GameClock();
  const timers = new TimerService(clock);
  const events = new Emitter<GameEvents>();
  const frame = new ActionFrame(options.actions ?? {});
  const input = frame.reader((...rumble) => replays.replaying || around.rumble(...rumble));
  const saves = new SaveSlots(around.request, options.saves, () => replays.replaying);
  const state = new RunState(options.run ?? {}, new Statistics(options.statistics ?? {}, events));
  const music = new MusicPlayer(around.engine);

  const services: Rules['services'] = (scope, owner = scope) => ({
    scope,
    clock: clock.within(scope),
    timers: timers.within(scope),
    events: events.within(scope),
    input,
    prompts: around.prompts,
    audio: audioWithin(around.engine, music, scope, timers.within(scope)),
    settings: around.settings.within(scope),
    text: around.text,
    panels: around.panels(owner),
    scenes: flow,
    run: flow,
    saves,
    openLink: (address) => around.request('link:open', address),
    toast: around.toast,
  });
  const director: Director = new Director({
    ...around,
    scenes,
    clock,
    timers,
    frame,
    state,
    services,
    sample: (next) => replays.sample(next) || around.sample(next),
  });
  const flow: Flow = new Flow({
    ...around,
    director,
    state,
    events,
    timers,
    music,
    levels,
    mostPlayers: players,
  });
  const replays: Replays = new Replays({
    ...around,
    director,
    flow,
    clock,
    frame,
    actions: options.actions ?? {},
  });
  return {
    clock,
    timers,
    events,
    frame,
    state,
    music,
    director,
    flow,
    replays,
    saves,
    scenes,
    levels,
    mostPlayers: players,
    services,
  };
}
