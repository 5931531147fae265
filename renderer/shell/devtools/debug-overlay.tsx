// Under `cabinet dev`: F3 shows the shell's figures, F6 holds the clock, and F7 runs a single step.
import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import type { Release } from '../core/scope.ts';
import type { Page } from '../widgets/page.ts';
import { element } from '../panels/dom.ts';
import { mount } from '../panels/mount.ts';
import type { Stage } from '../scenes/stage.ts';
import type { Services } from '../scenes/services.ts';
import type { GameClock } from '../time/clock.ts';
import type { AudioEngine } from '../audio/engine.ts';
import type { Director } from '../scenes/director.ts';
import type { TimerService } from '../time/timers.ts';

export interface DebugDeps {
  root: Services;
  clock: GameClock;
  timers: TimerService;
  engine: AudioEngine | undefined;
  director: Director;
}

export function showDebugOverlay(deps: DebugDeps, stage: Stage, page: Page): void {
  const { root, clock, timers, engine, director } = deps;
  const lines = signal<string[]>([]);
  let shown = false;
  let release: Release | undefined;
  let since = { time: 0, frames: 0 };
  let frames = 0;
  let frameTime = 0;
  clock.events.on('frame', () => frames++);

  const show = (): void => {
    const { calls, triangles } = stage.renderer.info.render;
    const figures = [
      `frame ${frameTime.toFixed(1)} ms`,
      `draw calls ${calls}, triangles ${triangles}`,
      `voices ${engine?.pool.playing ?? 0}`,
      `timers ${timers.count}`,
      `panels ${root.panels.stack.map((panel) => panel.title).join(' > ') || 'none'}`,
      `step ${clock.steps}${clock.held ? ' (held)' : ''}`,
      'F3 hide, F6 hold, F7 step, F12 tools',
    ];
    if (shown || lines.value.length > 0) lines.value = shown ? figures : [];
  };
  const measure = (): void => {
    frameTime = (1000 * (clock.realTime - since.time)) / Math.max(1, frames - since.frames);
    since = { time: clock.realTime, frames };
    show();
  };
  root.timers.every(0.25, measure, { time: 'real' });

  root.scope.listen(window, 'keydown', ({ code }) => {
    if (code === 'F3') shown = !shown;
    if (code === 'F6') {
      if (release) {
        release();
        release = undefined;
      } else {
        release = clock.hold();
      }
    }
    if (code === 'F7' && !director.busy) {
      release ??= clock.hold();
      clock.step();
      stage.invalidate();
    }
    show();
  });

  const View = (): VNode => <>{lines.value.join('\n')}</>;
  const box = element('pre', 'cb-debug');
  box.style.cssText =
    'position: fixed; left: 0; top: 5rem; margin: 0; background: #000c; pointer-events: none';
  page.overlay.after(box);
  mount(<View />, box, root);
}
