// Holds the game while its WebGL context is lost, and starts the page again if that does not come back.
import type { Release } from '../core/scope.ts';
import type { Services } from './services.ts';
import type { Host } from '../host/host.ts';
import type { Stage } from './stage.ts';
import type { SceneMenus } from './menus/scene-menus.tsx';

export interface ContextLossDeps {
  root: Services;
  host: Host;
  stage: Stage;
  menus: Pick<SceneMenus, 'pause'>;
}

/** Real seconds to wait for a lost context. */
const CONTEXT_SECONDS = 8;

export function surviveContextLoss({ root, host, stage, menus }: ContextLossDeps): void {
  const { scope, timers, clock } = root;
  let recover: Release | undefined;
  scope.listen(stage.canvas, 'webglcontextlost', () => {
    menus.pause();
    const waiting = scope.child();
    waiting.add(clock.hold());
    const giveUp = (): void => void host.request('restart', 'The WebGL context did not come back.');
    const timer = timers.after(CONTEXT_SECONDS, giveUp, { time: 'real' });
    waiting.add(() => timer.cancel());
    recover = () => waiting.end();
    root.toast(root.text('fault.graphicsLost'));
  });
  scope.listen(stage.canvas, 'webglcontextrestored', () => {
    stage.warmUp();
    recover?.();
  });
}
