// What follows from a pause of a level: its sound, its events, the pause button and the pointer.
import { effect, signal, untracked } from '@preact/signals';
import { managePointerLock } from '../../input/pointer-lock.ts';
import type { Stage } from '../../scenes/stage.ts';
import type { SceneMenus } from '../../scenes/menus/scene-menus.tsx';
import type { Page } from '../../widgets/page.ts';
import type { Host } from '../../host/host.ts';
import type { InputSystem } from '../../input/input-system.ts';
import type { Services } from '../../scenes/services.ts';
import type { GameClock } from '../../time/clock.ts';
import type { Flow } from '../../scenes/flow.ts';
import type { Director } from '../../scenes/director.ts';
import type { PanelStack } from '../../panels/stack.ts';
import type { AudioEngine } from '../../audio/engine.ts';

export interface PausingDeps {
  host: Host;
  input: InputSystem;
  root: Services;
  clock: GameClock;
  flow: Flow;
  director: Director;
  stack: PanelStack;
  engine: AudioEngine | undefined;
  page: Page;
  stage: Stage;
  menus: Pick<SceneMenus, 'pause'>;
}

export function wirePausing(deps: PausingDeps): void {
  const { host, input, root, clock, flow, director, stack, engine, page, stage, menus } = deps;
  const { scope, text } = root;

  const held = signal(clock.held);
  scope.add(clock.events.on('held', (value) => (held.value = value)));
  let paused = false;
  const syncPause = (): void => {
    // Leaving a paused level keeps its sounds held until they are stopped.
    if (director.phase.value === 'leaving') return;
    const now = held.value && !director.busy && flow.level !== undefined && !flow.finished;
    engine?.setMode(now ? 'paused' : flow.finished ? 'ended' : 'playing');
    stage.invalidate();
    if (now === paused) return;
    paused = now;
    if (paused) input.stopRumble();
    try {
      untracked(() => root.events.emit(paused ? 'pause' : 'resume'));
    } catch (error) {
      // Thrown from here, it would reach whoever is taking or releasing the hold, and leave that half done.
      queueMicrotask(() => reportError(error));
    }
  };
  scope.add(effect(syncPause));

  const wantPointer = managePointerLock(scope, stage.canvas, {
    onLost: () => menus.pause(),
    activate: () => host.request('window:activate'),
  });
  scope.listen(page.pauseButton, 'click', () => menus.pause());
  const showControls = (): void => {
    const playing = flow.level !== undefined && !stack.top && !flow.finished;
    page.pauseButton.hidden = !(playing && director.hasControl.value);
    page.pauseButton.ariaLabel = text('pause.button');
    wantPointer(playing && !director.watching && flow.level?.scene.pointerLock === true);
  };
  scope.add(effect(showControls));
}
