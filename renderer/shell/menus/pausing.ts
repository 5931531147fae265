// What pauses the game by itself, and what follows from a pause.
import { effect, signal, untracked } from '@preact/signals';
import { managePointerLock } from '../input/pointer-lock.ts';
import type { Stage } from '../scenes/stage.ts';
import type { Menus } from './menus.ts';
import type { Page } from './page.ts';
import type { Parts } from './parts.ts';

export function wirePausing(parts: Parts, page: Page, stage: Stage, menus: Menus): void {
  const { host, input, root, clock, flow, director, stack, engine, focused } = parts;
  const { scope, text } = root;

  const setFocused = (value: boolean): void => {
    focused.value = value;
    input.setFocused(value);
    if (!value) menus.pause();
  };
  scope.add(host.events.on('focus', setFocused));
  scope.add(host.events.on('away', () => menus.pause()));
  // A level that begins behind another window waits for the player.
  director.events.on('shown', () => focused.peek() || menus.pause());
  const unplugged = ({ inUse }: { inUse: boolean }): void => {
    root.toast(text('pad.unplugged'));
    if (inUse) menus.pause();
  };
  scope.add(input.events.on('unplugged', unplugged));

  const held = signal(clock.held);
  scope.add(clock.events.on('held', (value) => (held.value = value)));
  let paused = false;
  const follow = (): void => {
    // Leaving a paused level keeps its sounds held until they are stopped.
    if (director.status.value === 'leaving') return;
    const now = held.value && !director.busy && flow.level !== undefined && !flow.finished;
    engine?.setMode(now ? 'paused' : flow.finished ? 'ended' : 'playing');
    stage.stale = true;
    if (now === paused) return;
    paused = now;
    if (paused) input.stopRumble();
    untracked(() => root.events.emit(paused ? 'pause' : 'resume'));
  };
  scope.add(effect(follow));

  const wantPointer = managePointerLock(scope, page.canvas, {
    onLost: () => menus.pause(),
    activate: () => host.request('window:activate'),
  });
  scope.listen(page.pauseButton, 'click', () => menus.pause());
  const showControls = (): void => {
    const playing = flow.level !== undefined && !stack.top && !flow.finished;
    page.pauseButton.hidden = !(playing && director.hasControl.value);
    page.pauseButton.ariaLabel = text('pause.button');
    wantPointer(playing && !parts.replays.watching.value && flow.level?.scene.pointerLock === true);
  };
  scope.add(effect(showControls));
}
