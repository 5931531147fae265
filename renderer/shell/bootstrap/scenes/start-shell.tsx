// Takes over the page, builds the shell, and runs its loop.
import type { ReadonlySignal } from '@preact/signals';
import { causeOf } from '../../core/messages.ts';
import { isSoftwareRendering } from '../../core/software-rendering.ts';
import { showFatal } from '../../menus/fatal.tsx';
import { catchFaults } from '../../menus/faults.tsx';
import { Overlay } from '../../menus/overlay.tsx';
import { offerPadSetup } from '../../menus/pad-setup.tsx';
import { element } from '../../panels/dom.ts';
import { mount } from '../../panels/mount.ts';
import { surviveContextLoss } from '../../scenes/context-loss.ts';
import { Hints } from '../../scenes/menus/hints.tsx';
import { Loading, watchLoading } from '../../scenes/menus/loading.tsx';
import type { ShellOptions } from '../../scenes/options.ts';
import type { Services } from '../../scenes/services.ts';
import { defaultRenderer, makeRenderer } from '../../scenes/stage.ts';
import { boot } from '../boot.ts';
import { wireFeedback } from '../feedback.ts';
import { runFrames } from '../frame-loop.ts';
import { startFirstScene } from './first-scene.ts';
import { wirePausing } from './pausing.ts';
import { wireResuming } from './resuming.ts';
import { reportToStore } from './store-reports.ts';
import { createSceneShell, type SceneShell } from './scene-shell.ts';

/**
 * Takes over the page and runs the game. Call it once. It resolves when the first scene is showing, to services that
 * never end. If the game cannot start, it tells the player why and rejects.
 *
 * @example
 * ```ts
 * await startShell({ title: 'Meadow', scenes: { meadow, cave }, run: { lives: 5 } });
 * ```
 */
export async function startShell(options: ShellOptions): Promise<Services> {
  const context = await boot();
  const { page, host, launch } = context;
  const canvas = Object.assign(element('canvas', 'cb-canvas') as HTMLCanvasElement, { ariaHidden: 'true' });
  page.root.prepend(canvas);
  let advice = 'fault.noWebGl';
  try {
    const renderer = await makeRenderer(options.renderer ?? defaultRenderer, canvas);
    advice = 'fault.broken';
    return await run(createSceneShell(context, options, renderer));
  } catch (error) {
    console.error(error);
    showFatal(page, host, { advice, detail: causeOf(error), language: launch.settings.language });
    throw error;
  }
}

async function run(shell: SceneShell): Promise<Services> {
  const { launch, page, root, director, stage, menus, toasts, captions } = shell;
  surviveContextLoss(shell);
  watchLoading(shell);
  wireFeedback(shell);
  offerPadSetup(shell.input, root, () => !director.busy);
  wirePausing(shell, page, stage, menus);
  wireResuming(shell, menus, launch.after === 'edit');
  if (CABINET_STEAM) reportToStore(shell);
  if (launch.after === 'fault') root.toast(root.text('notice.recovered'));
  if (isSoftwareRendering(stage.renderer.getContext())) root.toast(root.text('notice.software'));
  const frameRate = runScenes(shell);

  mount(<Loading deps={shell} />, page.curtain, root);
  mount(
    <Overlay toasts={toasts} captions={captions} frameRate={frameRate}>
      <Hints deps={shell} />
    </Overlay>,
    page.overlay,
    root,
  );

  if (!CABINET_RELEASE && launch.flags['test-hooks'] !== undefined)
    (await import('../../devtools/hooks.ts')).installHooks(shell);
  let started = false;
  if (!CABINET_RELEASE && shell.developing) {
    (await import('../../devtools/debug-overlay.tsx')).showDebugOverlay(shell, stage, page);
    started = (await import('../../devtools/live-reload.ts')).keepLevelOverEdits(shell, launch);
  }
  if (!started) await startFirstScene(shell, launch);
  await director.settled;
  return shell.services(shell.scope);
}

/** Returns the frames a second. */
function runScenes(shell: SceneShell): ReadonlySignal<number> {
  const { root, host, clock, stage, director, flow, replays, settings, options } = shell;
  const showFault = catchFaults({
    root,
    host,
    ready: () => (director.busy ? director.settled : undefined),
    waysOn() {
      const restart = { label: 'pause.restart', press: () => flow.restartLevel() };
      const leave = { label: 'menu.title', press: () => flow.saveAndQuit(!flow.level) };
      return flow.level && !replays.watching.value && shell.levels.length > 0 ? [restart, leave] : [leave];
    },
  });
  const drawing = (): boolean => !clock.held || stage.stale || options.drawWhilePaused === true;
  return runFrames(shell, {
    drawing,
    cap: () => settings.get('video.frameCap'),
    frame(time) {
      shell.cursor.advance(time);
      if (!clock.held) stage.pace(time);
      if (drawing() && director.status.value === 'showing') stage.draw(clock);
    },
    fail(error) {
      // A step that broke off half done cannot be replayed.
      replays.journal.stop();
      showFault(error);
    },
  });
}
