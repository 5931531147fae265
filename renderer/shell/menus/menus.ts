// The built-in panels, and when each one opens.
import type { Command } from '../input/commands.ts';
import type { Navigation } from '../panels/navigation.ts';
import type { Panel } from '../panels/panel.ts';
import { TITLE } from '../scenes/flow.ts';
import { creditsPanel } from './credits.tsx';
import { joinPanel } from './join.tsx';
import { levelSelectPanel } from './level-select.tsx';
import { loadFailedPanel } from './loading.tsx';
import { playMenuSound } from './menu-sounds.ts';
import { optionsPanel } from './options/options-panel.tsx';
import type { Parts } from './parts.ts';
import { pausePanel } from './pause.tsx';
import { resultsPanel } from './results.tsx';
import { savesPanel } from './saves-panel.tsx';
import { scoresPanel } from './scores.tsx';
import { confirmPanel } from './widgets/confirm.tsx';

export class Menus {
  readonly options: Panel;
  readonly paused: Panel;
  readonly join: Panel;
  readonly levels: Panel;
  readonly scores: Panel;
  readonly credits: Panel;
  readonly saves: Panel;
  readonly gameOver: Panel;
  readonly victory: Panel;
  readonly quit: Panel<boolean> = confirmPanel({ title: 'quit.title', accept: 'menu.quit' });
  readonly #parts: Parts;
  readonly #navigation: Navigation;
  /** A pause asked for during a transition, which takes effect when the level appears. */
  #pauseWanted = false;

  constructor(parts: Parts, navigation: Navigation) {
    this.#parts = parts;
    this.#navigation = navigation;
    const own = parts.options.menus ?? {};
    this.options = own.options ?? optionsPanel(parts);
    this.paused = own.pause ?? pausePanel(parts, this.options);
    this.gameOver = own.gameOver ?? resultsPanel(parts, 'gameOver');
    this.victory = own.victory ?? resultsPanel(parts, 'victory');
    this.join = joinPanel(parts);
    this.levels = levelSelectPanel(parts);
    this.scores = scoresPanel(parts);
    this.credits = creditsPanel(parts);
    this.saves = savesPanel(parts);

    const { events, panels, scope, timers } = parts.root;
    const { flow, director, replays } = parts;
    const showResults = (): void => {
      if (!flow.finished || director.busy || replays.watching.value) return;
      panels.closeAll();
      void panels.open(flow.outcome === 'victory' ? this.victory : this.gameOver);
    };
    // A frame later, so that everything the last step does is counted.
    for (const ending of ['gameOver', 'victory'] as const)
      events.on(ending, () => timers.after(0, showResults, { time: 'real' }));
    events.on('retry', () => panels.close(this.gameOver));
    director.events.on('shown', () => {
      showResults();
      if (this.#pauseWanted) this.pause();
      this.#pauseWanted = false;
    });
    const failed = loadFailedPanel(parts);
    scope.add(parts.director.status.subscribe((status) => status === 'failed' && void panels.open(failed)));
    scope.add(parts.input.events.on('command', (command) => this.#handle(command)));
  }

  /** Opens the pause screen, if a level is running. */
  pause(): void {
    const { director, flow, root } = this.#parts;
    if (director.busy) this.#pauseWanted = true;
    else if (
      flow.level &&
      !flow.finished &&
      !root.panels.stack.some((panel) => panel.holdsClock || panel === this.paused)
    ) {
      void root.panels.open(this.paused);
    }
  }

  async askToQuit(): Promise<void> {
    const { host, root } = this.#parts;
    if (host.desktop && (await root.panels.open(this.quit))) await host.request('quit');
  }

  #handle(command: Command): void {
    const { director, stack, flow, root } = this.#parts;
    const { top } = stack;
    if (director.busy) {
      if (command === 'escape' || command === 'start') this.pause();
    } else if (command === 'start') {
      if (top === this.paused) this.#dismiss();
      else if (flow.level) this.pause();
      else if (!top) this.#navigation.handle('confirm');
    } else if (command !== 'escape' && command !== 'back') {
      this.#navigation.handle(command);
    } else if (top) {
      if (top.dismissible !== false) this.#dismiss();
    } else if (flow.current === TITLE) {
      void this.askToQuit();
    } else if (command === 'escape') {
      this.pause();
      if (stack.top) playMenuSound(root.audio, 'confirm');
    }
  }

  #dismiss(): void {
    playMenuSound(this.#parts.root.audio, 'back');
    this.#parts.root.panels.back();
  }
}
