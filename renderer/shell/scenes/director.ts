// Changes scenes, one at a time, and steps the one that is showing.
import { signal } from '@preact/signals';
import { Emitter } from '../core/events.ts';
import { hashText } from '../core/hash.ts';
import { causeOf, declared } from '../core/messages.ts';
import { Random } from '../core/random.ts';
import type { Release, Scope } from '../core/scope.ts';
import type { ActionFrame } from '../input/frame.ts';
import type { GameClock } from '../time/clock.ts';
import type { TimerService } from '../time/timers.ts';
import { copyValue } from '../save-slots/stored-value.ts';
import type { RunSnapshot, RunState } from './run-state.ts';
import type { AssetList, Assets, Scene, SceneContext } from './scene.ts';
import type { Presenter, Session, Visit } from './visit.ts';

export interface DirectorOptions {
  scope: Scope;
  scenes: Readonly<Record<string, Scene>>;
  clock: GameClock;
  timers: TimerService;
  frame: ActionFrame;
  state: RunState;
  presenter(): Presenter;
  services(scope: Scope): Session['services'];
  /** Writes this step's actions. */
  sample(frame: ActionFrame): void;
  /** Shows an exception from the game's code. */
  fail(error: unknown): void;
}

/** Scenes that pass the player on in a circle would otherwise hang the game. */
const MAX_REDIRECTS = 100;

/** How far the loading bar is at the end of each stage. The rest is for catching up with a recording. */
const PROGRESS = { assets: 0.7, setUp: 0.9 };

export class Director {
  readonly events = new Emitter<{ left: void; settingUp: Scope; started: Session; shown: Session }>();
  readonly status = signal<'leaving' | 'loading' | 'starting' | 'failed' | 'showing'>('showing');
  readonly session = signal<Session | undefined>(undefined);
  /** The visit being made, or the last one. */
  readonly visit = signal<Visit | undefined>(undefined);
  readonly progress = signal(0);
  readonly failure = signal('');
  readonly hasControl = signal(false);
  /** Resolves when the change under way has ended, well or not. */
  settled: Promise<void> = Promise.resolve();
  /** Whether a step of the scene's is running. */
  stepping = false;
  readonly #options: DirectorOptions;
  #scope: Scope | undefined;
  #settingUp = false;
  #abandon: ((error: Error) => void) | undefined;
  /** Where the scene being set up has asked to go instead. */
  #redirect: Visit | undefined;
  #releaseClock: Release | undefined;

  constructor(options: DirectorOptions) {
    this.#options = options;
    options.clock.events.on('step', () => this.#step());
  }

  get busy(): boolean {
    return this.status.value !== 'showing' && this.status.value !== 'failed';
  }

  /** The scope of the scene that is showing, or being set up. */
  get scope(): Scope | undefined {
    return this.#scope?.ended ? undefined : this.#scope;
  }

  /** Whether a scene's `setup` has begun, and the scene has not yet started. */
  get settingUp(): boolean {
    return this.#settingUp;
  }

  /** Returns false, and does nothing, while another change is under way, unless the new scene itself is asking. */
  enter(visit: Visit): boolean {
    declared('scene', this.#options.scenes, visit.name);
    if (this.#settingUp && !this.#redirect) {
      this.#redirect = visit;
      return true;
    }
    if (this.busy) return false;
    this.visit.value = visit;
    this.status.value = 'leaving';
    this.#releaseClock ??= this.#options.clock.hold();
    this.settled = this.#change(visit);
    return true;
  }

  /** Gives up on a load that is getting nowhere. It then fails like any other. */
  abandon(cause: string): void {
    if (this.status.peek() === 'loading') this.#abandon?.(new Error(cause));
  }

  async #change(visit: Visit, redirects = 0): Promise<void> {
    const scope = this.#options.scope.child();
    try {
      await this.#leave();
      this.#scope = scope;
      const abandoned = new Promise<never>((_resolve, reject) => (this.#abandon = reject));
      const session = await Promise.race([this.#load(visit, scope), abandoned]);
      const redirect = this.#redirect;
      this.#redirect = undefined;
      if (redirect && redirects >= MAX_REDIRECTS)
        throw new Error(`The setup of "${visit.name}" keeps going on to another scene.`);
      if (redirect) return await this.#change(redirect, redirects + 1);

      this.session.value = session;
      if (visit.beforeShow) {
        this.status.value = 'starting';
        this.#attempt(() => this.events.emit('started', session));
      }
      const next = visit.beforeShow ? await visit.beforeShow(session) : visit.arrived;
      if (typeof next === 'object') return await this.#change(next);
      this.progress.value = 1;
      this.#releaseClock?.();
      this.#releaseClock = undefined;
      this.status.value = 'showing';
      if (!visit.beforeShow) this.#attempt(() => this.events.emit('started', session));
      // A scene may have moved on as soon as it started.
      if (!this.busy) this.#attempt(() => this.events.emit('shown', session));
      if (next) this.#attempt(next);
    } catch (error) {
      this.#redirect = this.session.value = undefined;
      this.#settingUp = false;
      this.#attempt(scope.end);
      this.failure.value = causeOf(error);
      this.status.value = 'failed';
      console.error(error);
    }
  }

  async #leave(): Promise<void> {
    await this.#options.presenter().cover();
    this.session.value = undefined;
    this.#attempt(() => this.events.emit('left'));
    this.#attempt(() => this.#scope?.end());
  }

  async #load(visit: Visit, scope: Scope): Promise<Session> {
    const presenter = this.#options.presenter();
    const scene = visit.scene ?? declared('scene', this.#options.scenes, visit.name);
    const start = visit.run?.() ?? this.#options.state.snapshot();
    // A retry after a failure starts from the same run.
    this.visit.value = { ...visit, run: () => start };
    this.progress.value = 0;
    this.status.value = 'loading';
    const advanceTo = (share: number): void => {
      if (!scope.ended && share > this.progress.peek()) this.progress.value = Math.min(share, PROGRESS.setUp);
    };
    /** A load that was given up on may still finish, and must then go no further. */
    const unlessAbandoned = <T>(value: T): T | Promise<never> =>
      scope.ended ? new Promise(() => {}) : value;
    const assets = await presenter
      .load(scene, scope, (share) => advanceTo(share * PROGRESS.assets))
      .then(unlessAbandoned);
    this.#settingUp = true;
    const progress = (share: number): void =>
      advanceTo(PROGRESS.assets + share * (PROGRESS.setUp - PROGRESS.assets));
    const load = (list: AssetList): Promise<Assets> => presenter.loadMore(list, scope).then(unlessAbandoned);
    const session = await this.#setUp(visit, scene, scope, start, { assets, progress, load }).then(
      unlessAbandoned,
    );
    await presenter.prepare(session).then(unlessAbandoned);
    this.#settingUp = false;
    return session;
  }

  /** A listener or clean-up of the game's that throws is shown, and the change goes on. */
  #attempt(work: () => unknown): void {
    try {
      work();
    } catch (error) {
      this.#options.fail(error);
    }
  }

  async #setUp(
    visit: Visit,
    scene: Scene,
    scope: Scope,
    start: RunSnapshot,
    loading: Pick<SceneContext<string, string, string>, 'assets' | 'progress' | 'load'>,
  ): Promise<Session> {
    const { state, frame } = this.#options;
    const { name } = visit;
    const restored = visit.restore?.(scene);
    state.restore(restored?.run ?? start);
    frame.values.fill(0);
    frame.pointer.reset();
    this.events.emit('settingUp', scope);
    const services = this.#options.services(scope);
    this.hasControl.value = !scene.controlDelay;
    if (scene.controlDelay) {
      // Timers of their own, which the scene's `timers.reset()` leaves alone.
      this.#options.timers.within(scope).after(scene.controlDelay, () => {
        this.hasControl.value = true;
        services.events.emit('control');
      });
    }
    // The run's steps so far tell one visit from another, and are the same when this one is resumed.
    const random = new Random(
      start.seed ^ hashText(scene.reseed === 'visit' ? `${name} ${start.steps}` : name),
    );
    const instance = await scene.setup({
      ...services,
      ...loading,
      random,
      renderer: this.#options.presenter().renderer,
      params: copyValue(visit.params, 'params') as never,
      restored: restored?.value,
    });
    // After the setup, which has built the same world from the same numbers as it did the first time.
    if (restored) random.restore(restored.random);
    if (!instance?.world || !instance.camera)
      throw new Error(`The setup of "${name}" must return a world and a camera.`);
    return { name, scene, services, instance, start, params: visit.params, random };
  }

  #step(): void {
    const { frame, timers, state } = this.#options;
    this.stepping = true;
    try {
      frame.next();
      this.#options.sample(frame);
      if (!this.hasControl.value) {
        frame.values.fill(0);
        frame.pointer.values.fill(0, 2);
      }
      state.steps++;
      this.session.value?.instance.step?.(this.#options.clock.stepSeconds);
      timers.step();
    } finally {
      this.stepping = false;
    }
  }
}
