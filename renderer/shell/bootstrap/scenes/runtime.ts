// The half of the shell that needs no window: the run, scenes and replays, wired together.
import { Emitter } from '../../core/events.ts';
import { declared } from '../../core/messages.ts';
import type { Scope } from '../../core/scope.ts';
import { ActionFrame, MOST_PLAYERS } from '../../input/frame.ts';
import type { ShellOptions } from '../../scenes/options.ts';
import { Statistics } from '../../scenes/play/statistics.ts';
import { Replays, type ReplayOptions } from '../../scenes/replay/replays.ts';
import { SaveSlots } from '../../save-slots/saves.ts';
import { Director } from '../../scenes/director.ts';
import type { Presenter, Session } from '../../scenes/visit.ts';
import { EMPTY_TITLE, Flow, TITLE, type FlowOptions } from '../../scenes/flow.ts';
import { RunState } from '../../scenes/run-state.ts';
import { gate } from '../../scenes/replay/gate.ts';
import type { Services } from '../../scenes/services.ts';
import type { GameEvents, Menus } from '../../scenes/run.ts';
import type { Scene } from '../../scenes/scene.ts';
import { commonServices, type Platform } from '../services.ts';
import { runService, scenesService, startRun } from './game-services.ts';

/** What differs between a window and a unit test. */
export interface ScenePlatform extends Platform {
  scope: Scope;
  presenter(): Presenter;
  journal: ReplayOptions['journal'];
  /** Whether recordings hash every step. */
  traces: boolean;
  sample(frame: ActionFrame): void;
  rumble(player: number, strength: number, seconds: number): void;
  seat: FlowOptions['seat'];
  seating: ReplayOptions['seating'];
  recordScore(): Promise<void>;
  newSeed(): number;
  menus: Menus;
  fail(error: unknown): void;
  /** Asks the player. A unit test has none to ask. */
  mayReplaceRun?(by: 'newRun' | 'loadRun'): Promise<boolean>;
}

export interface SceneRuntime {
  events: Emitter<GameEvents>;
  frame: ActionFrame;
  state: RunState;
  director: Director;
  flow: Flow;
  replays: Replays;
  saves: SaveSlots;
  scenes: Readonly<Record<string, Scene>>;
  levels: readonly string[];
  mostPlayers: number;
  /** Services for the shell's own use, which work during a replay too. */
  ownServices(scope: Scope): Services;
  /** Services for a game's code, other than a scene's: a panel's, or those that `startShell` resolves to. */
  services(scope: Scope, owner?: () => Scope): Services;
  /** Calls `start`, at once or, if it would replace a run that can be continued, once the player has agreed. */
  startRun(start: () => void): void;
}

export function createSceneRuntime(options: ShellOptions, platform: ScenePlatform): SceneRuntime {
  const scenes: Record<string, Scene> = { [TITLE]: EMPTY_TITLE, ...options.scenes };
  const levels = options.levels ?? Object.keys(scenes).filter((name) => name !== TITLE);
  const firstScene = levels[0] ?? Object.keys(scenes).find((name) => name !== TITLE);
  if (firstScene === undefined) throw new Error('A game needs at least one scene besides the title.');
  for (const name of [...levels, ...Object.values(scenes).flatMap((scene) => scene.next ?? [])])
    declared('scene', scenes, name);
  const { players = 1 } = options;
  if (!Number.isInteger(players) || players < 1 || players > MOST_PLAYERS) {
    throw new RangeError(`players must be from 1 to ${MOST_PLAYERS}, not ${players}.`);
  }

  const events = new Emitter<GameEvents>();
  const frame = new ActionFrame(options.actions ?? {});
  const input = frame.reader((...rumble) => {
    if (!replays.replaying) platform.rumble(...rumble);
  });
  const saves = new SaveSlots(platform.request, options.saves);
  const state = new RunState(options.run ?? {}, new Statistics(options.statistics ?? {}, events));

  const ownServices = (scope: Scope, owner?: () => Scope): Session['services'] => ({
    ...commonServices(platform, scope, owner),
    events: events.within(scope),
    input,
    ...gameServices,
    menus: platform.menus,
    saves: saves.service,
  });
  // While a recording is watched, the player's own menus still have to work between its steps.
  // Nothing is earned even there.
  const services: SceneRuntime['services'] = (scope, owner) => {
    const own = ownServices(scope, owner);
    const { achievements, store } = gate(own, () => replays.replaying);
    return {
      ...gate(own, () => replays.replaying && (director.stepping || director.busy)),
      achievements,
      store,
    };
  };
  const sceneServices = (scope: Scope): Session['services'] => {
    const gated = gate(ownServices(scope), () => replays.replaying);
    return { ...gated, settings: replays.settings?.service(gated.settings) ?? gated.settings };
  };
  const director: Director = new Director({
    ...platform,
    scenes,
    frame,
    state,
    services: sceneServices,
    sample: (next) => {
      if (!replays.sample(next)) platform.sample(next);
    },
  });
  const flow: Flow = new Flow({
    ...platform,
    director,
    state,
    events,
    levels,
    mostPlayers: players,
    firstScene,
    stepSeconds: platform.clock.stepSeconds,
    replays: () => replays,
  });
  const replays: Replays = new Replays({
    ...platform,
    director,
    flow,
    state,
    frame,
    actions: options.actions ?? {},
  });
  const deps = { ...platform, flow, director, replays, scenes };
  const gameServices = { run: runService(deps), scenes: scenesService(deps) };
  return {
    events,
    frame,
    state,
    director,
    flow,
    replays,
    saves,
    scenes,
    levels,
    mostPlayers: players,
    ownServices,
    services,
    startRun: (start) => startRun(deps, start),
  };
}
