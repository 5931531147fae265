// Takes over the page, builds the shell, and runs its loop.
import { assemble, type Ground } from './assemble.ts';
import { causeOf } from './core/messages.ts';
import { Scope } from './core/scope.ts';
import { runFrames } from './frames.ts';
import { connectHost } from './host/host.ts';
import { logErrors } from './host/log-errors.ts';
import { launch } from './launch.ts';
import { showFatal } from './menus/fatal.tsx';
import { wireFaults } from './menus/faults.tsx';
import { Loading } from './menus/loading.tsx';
import { Feed, Overlay } from './menus/overlay.tsx';
import { applyTheme, createPage } from './menus/page.ts';
import { wirePausing } from './menus/pausing.ts';
import { wireReactions } from './menus/reactions.ts';
import { wireResuming } from './menus/resuming.ts';
import type { ShellOptions } from './options.ts';
import { mount } from './panels/mount.ts';
import { createPreferences } from './preferences.ts';
import { defaultRenderer } from './scenes/stage.ts';
import type { Services } from './services.ts';
import type { SettingsBacking } from './settings/settings.ts';
import { watchSystem } from './settings/system.ts';

/** Runs the game. Resolves once the first scene is showing, to services that never end. */
export async function startShell(options: ShellOptions): Promise<Services> {
  const host = await connectHost();
  logErrors(host);
  const stored = await host.request('launch');
  const scope = new Scope();
  const page = createPage(scope);

  const reported = new Set<string>();
  const report = (problem: string): void => {
    if (!reported.has(problem)) console.error(problem);
    reported.add(problem);
  };
  const send = (request: Promise<void>): void =>
    void request.catch((error: unknown) => report(causeOf(error)));
  const backing: SettingsBacking = {
    ...stored,
    saveSettings: (settings) => send(host.request('settings:save', settings)),
    saveVideo: (video) => send(host.request('video:save', video)),
  };

  let advice = 'fault.noWebGl';
  try {
    const renderer = (options.renderer ?? defaultRenderer)(page.canvas);
    advice = 'fault.broken';
    const preferences = createPreferences(options, backing, watchSystem(scope), report);
    return await run({ options, host, stored, scope, page, renderer, report, send, ...preferences });
  } catch (error) {
    console.error(error);
    showFatal(page, host, { advice, detail: causeOf(error), language: stored.settings.language });
    throw error;
  }
}

async function run(ground: Ground): Promise<Services> {
  const { stored, page } = ground;
  const { parts, stage, menus, toasts } = assemble(ground);
  const { root, director } = parts;
  const captions = new Feed(root.timers, 3);
  const fail = wireFaults(parts, stage, menus);
  wirePausing(parts, page, stage, menus);
  wireResuming(parts, menus, stored.after === 'edit');
  wireReactions(parts, stored, captions);

  const frameRate = runFrames(parts, stage, fail);
  applyTheme(root);
  mount(<Loading parts={parts} />, page.curtain, root);
  mount(
    <Overlay parts={parts} toasts={toasts} captions={captions} frameRate={frameRate} />,
    page.overlay,
    root,
  );

  if (!CABINET_RELEASE && stored.flags['test-hooks'] !== undefined) {
    (await import('./tools/hooks.ts')).installHooks({ ...parts, stage, menus });
  }
  let started = false;
  if (!CABINET_RELEASE && parts.developing) {
    (await import('./tools/debug-overlay.tsx')).showDebugOverlay(parts, stage, page);
    started = (await import('./tools/live-reload.ts')).keepLevelOverEdits(parts, stored);
  }
  if (!started) await launch(parts, stored);
  await director.settled;
  return root;
}
