// Select gives a pad the HUD's controls as a menu, and Back or Select returns it to the game.
import type { Scope } from '../core/scope.ts';
import { CLICKABLE } from '../input/clickable.ts';
import { commandFor } from '../input/commands.ts';
import type { InputSystem } from '../input/input-system.ts';
import type { PanelStack } from '../panels/stack.ts';

/** `inPlay` is true during a game's own hold of the clock too, when its actions are blocked. */
export function offerHudFocus(
  scope: Scope,
  input: InputSystem,
  stack: PanelStack,
  hud: HTMLElement,
  inPlay: () => boolean,
): void {
  const isOn = (): boolean => hud.dataset.menu === 'hud';
  const leave = (): void => {
    if (!isOn()) return;
    delete hud.dataset.menu;
    if (hud.contains(document.activeElement)) (document.activeElement as HTMLElement).blur();
  };
  const enter = (): boolean => {
    const controls = hud.querySelectorAll<HTMLElement>(CLICKABLE);
    if (controls.length === 0 || input.isOnPad('Select') || !inPlay() || stack.focus.region) return false;
    for (const control of controls) if (control.tabIndex < 0) control.tabIndex = 0;
    hud.dataset.menu = 'hud';
    stack.focus.ensure();
    return true;
  };
  input.blockWhile(isOn);
  scope.add(stack.panels.subscribe(leave));
  scope.add(
    input.intercept((control) => {
      if (!isOn()) return control.name === 'Select' && enter();
      const leaves = control.name === 'Select' || commandFor(control) === 'back';
      if (leaves || control.device.kind !== 'pad') leave();
      return leaves;
    }),
  );
}
