// The built-in panels, and when each one opens.
import { declared } from '../../core/messages.ts';
import type { BuiltInPanelName } from '../run.ts';
import { saveGamePanel } from './save-game.tsx';
import { effect } from '@preact/signals';
import type { Timer } from '../../time/timers.ts';
import type { Command } from '../../input/commands.ts';
import type { Navigation } from '../../panels/navigation.ts';
import type { Panel } from '../../panels/panel.ts';
import { TITLE } from '../flow.ts';
import { achievementsPanel } from '../../menus/achievements-panel.tsx';
import type { AchievementTracker } from '../../storefront/achievements.ts';
import { creditsPanel } from '../../menus/credits.tsx';
import { joinPanel, type JoinDeps } from './join.tsx';
import { levelSelectPanel } from './level-select.tsx';
import { loadFailedPanel } from './loading.tsx';
import { dismissPanel, playMenuSound } from '../../menus/menu-sounds.ts';
import { optionsPanel, type OptionsDeps } from '../../menus/options/options-panel.tsx';
import { levelPausePanel } from './pause.tsx';
import { resultsPanel, type ResultsDeps } from './results.tsx';
import { savesPanel } from '../../menus/saves-panel.tsx';
import { scoresPanel, type ScoresDeps } from './scores.tsx';
import { confirmPanel } from '../../widgets/confirm.tsx';
import type { ShellOptions } from '../options.ts';
import type { Director } from '../director.ts';
import type { PanelStack } from '../../panels/stack.ts';
import type { Host } from '../../host/host.ts';
import type { SaveSlots } from '../../save-slots/saves.ts';

export interface SceneMenuDeps extends OptionsDeps, JoinDeps, ResultsDeps, ScoresDeps {
  options: ShellOptions;
  director: Director;
  stack: PanelStack;
  navigation: Navigation;
  host: Host;
  saves: SaveSlots;
  achievements: AchievementTracker;
}

/** Real seconds that a finished game may show no panel before the built-in results open. */
const RESULTS_SECONDS = 3;
/** The titles of the shell's own panels that refuse Back, all of which have buttons that lead out. */
const SHELL_PANELS = /^(results\.(gameOver|victory)|loading\.failed|fault\.title)$/;

export class SceneMenus {
  readonly options: Panel;
  readonly paused: Panel;
  readonly join: Panel;
  readonly levels: Panel;
  readonly scores: Panel;
  readonly credits: Panel;
  readonly achievements: Panel;
  readonly saves: Panel;
  readonly saveGame: Panel;
  readonly gameOver: Panel;
  readonly victory: Panel;
  readonly quit: Panel<boolean> = confirmPanel({ title: 'quit.title', accept: 'menu.quit' });
  readonly newRun: Panel<boolean> = confirmPanel({
    title: 'newRun.title',
    message: 'newRun.question',
    accept: 'newRun.accept',
  });
  readonly loadRun: Panel<boolean> = confirmPanel({
    title: 'saves.loadTitle',
    message: 'saves.loadQuestion',
    accept: 'saves.load',
  });
  readonly #builtIn: Record<'paused' | 'gameOver' | 'victory', Panel>;
  readonly #deps: SceneMenuDeps;
  /** A pause asked for during a transition, which takes effect when the level appears. */
  #pauseWanted = false;

  constructor(deps: SceneMenuDeps) {
    this.#deps = deps;
    const own = deps.options.menus ?? {};
    this.options = own.options ?? optionsPanel(deps);
    this.#builtIn = {
      paused: levelPausePanel(deps, this),
      gameOver: resultsPanel(deps, 'gameOver'),
      victory: resultsPanel(deps, 'victory'),
    };
    this.paused = own.pause ?? this.#builtIn.paused;
    this.gameOver = own.gameOver ?? this.#builtIn.gameOver;
    this.victory = own.victory ?? this.#builtIn.victory;
    this.join = joinPanel(deps);
    this.levels = levelSelectPanel(deps);
    this.scores = scoresPanel(deps);
    this.achievements = achievementsPanel(deps.achievements);
    this.credits = creditsPanel({ title: deps.options.title, credits: own.credits });
    this.saves = savesPanel({
      ...deps,
      onLoad: (data) => deps.options.saves?.onLoad(data, deps.root),
      loadRun: deps.root.run.loadFrom,
    });
    this.saveGame = saveGamePanel(deps.saves, deps.options.saveSlots ?? 3);

    const { events, panels, scope, timers } = deps.root;
    const { flow, director } = deps;
    // A frame later, so that everything the last step does is counted.
    for (const ending of ['gameOver', 'victory'] as const)
      events.on(ending, () => timers.after(0, () => this.#showResults(), { time: 'real' }));
    events.on('retry', () => {
      for (const panel of [this.gameOver, this.#builtIn.gameOver]) panels.close(panel);
    });
    director.events.on('shown', () => this.#showResults());
    director.events.on('shown', () => {
      const wanted = this.#pauseWanted;
      this.#pauseWanted = false;
      if (wanted) this.pause();
    });
    // A game's own results may close with nothing after them, or fail to open.
    let waiting: Timer | undefined;
    const watchEnding = (): void => {
      waiting?.cancel();
      if (!flow.finished || deps.stack.top) return;
      waiting = timers.after(RESULTS_SECONDS, () => this.#showResults(this.#builtIn), { time: 'real' });
    };
    scope.add(effect(watchEnding));
    const failed = loadFailedPanel(deps);
    scope.add(
      deps.director.status.subscribe((status) => {
        if (status === 'failed') void panels.open(failed);
      }),
    );
    scope.add(deps.input.events.on('command', (command) => this.#handle(command)));
  }

  /** Opens the pause screen, if a level is running. */
  pause(): void {
    const { director, flow, root } = this.#deps;
    const held = root.panels.stack.some((panel) => panel.holdsClock || panel === this.paused);
    if (director.busy) this.#pauseWanted = true;
    else if (flow.level && !flow.finished && !held) this.#open(this.paused, this.#builtIn.paused);
  }

  #showResults(panels: Pick<SceneMenus, 'gameOver' | 'victory'> = this): void {
    const { flow, director, replays, root } = this.#deps;
    if (!flow.finished || director.busy || replays.watching.value) return;
    const kind = flow.outcome === 'victory' ? 'victory' : 'gameOver';
    root.panels.closeAll();
    this.#open(panels[kind], this.#builtIn[kind]);
  }

  /** If a game's own panel throws, the built-in one takes its place. */
  #open(panel: Panel, builtIn: Panel): void {
    const { panels } = this.#deps.root;
    try {
      void panels.open(panel);
    } catch (error) {
      void panels.open(builtIn);
      queueMicrotask(() => reportError(error));
    }
  }

  async open(name: BuiltInPanelName): Promise<void> {
    const { options, saves, saveGame, credits, levels, scores, join, achievements } = this;
    await this.#deps.root.panels.open(
      declared(
        'built-in panel',
        { options, saves, saveGame, credits, levels, scores, coop: join, achievements },
        name,
      ),
    );
  }

  async askToQuit(): Promise<void> {
    const { host, root } = this.#deps;
    if (host.desktop && (await root.panels.open(this.quit))) await host.request('quit');
  }

  #handle(command: Command): void {
    const { director, stack, flow, root, navigation } = this.#deps;
    if (director.busy) {
      if (command === 'escape' || command === 'start') this.pause();
      else if (stack.top) navigation.handle(command);
    } else if (command === 'start') {
      this.#handleStart();
    } else if (command !== 'escape' && command !== 'back') {
      navigation.handle(command);
    } else if (stack.top) {
      dismissPanel(root);
      if (command === 'escape' && !this.#hasControls()) this.#offerWayOut();
    } else if (flow.current === TITLE) {
      void this.askToQuit();
    } else if (command === 'escape') {
      this.pause();
      if (stack.top) playMenuSound(root.audio, 'confirm');
    }
    if (flow.finished && !stack.top && command !== 'confirm') this.#showResults(this.#builtIn);
  }

  #handleStart(): void {
    const { stack, flow, root, navigation } = this.#deps;
    const { top } = stack;
    if (top === this.paused || top === this.#builtIn.paused) {
      playMenuSound(root.audio, 'back');
      root.panels.back();
    } else if (top?.dismissible === false && (!SHELL_PANELS.test(top.title) || !this.#hasControls())) {
      this.#offerWayOut();
    } else if (flow.level) {
      this.pause();
    } else if (!top) {
      navigation.handle('confirm');
    }
  }

  #hasControls(): boolean {
    const { top, focus } = this.#deps.stack;
    return top?.dismissible !== false || document.activeElement !== focus.region;
  }

  /** A game's own panel that refuses Back may have no way out of its own. */
  #offerWayOut(): void {
    const { flow, root } = this.#deps;
    if (flow.finished) this.#showResults(this.#builtIn);
    else if (flow.level) void root.panels.open(this.#builtIn.paused);
    else void this.askToQuit();
  }
}
