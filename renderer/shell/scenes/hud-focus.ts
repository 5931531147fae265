// Select gives a pad the HUD's controls as a menu, and Back or Select returns it to the game.
import type { Scope } from '../core/scope.ts';
import { CLICKABLE } from '../input/clickable.ts';
import { commandFor } from '../input/commands.ts';
import type { InputSystem } from '../input/input-system.ts';
import type { PanelStack } from '../panels/stack.ts';

export function offerHudFocus(scope: Scope, input: InputSystem, stack: PanelStack, hud: HTMLElement): void {
  const isOn = (): boolean => hud.dataset.menu === 'hud';
  const leave = (): void => {
    if (!isOn()) return;
    delete hud.dataset.menu;
    if (hud.contains(document.activeElement)) (document.activeElement as HTMLElement).blur();
  };
  const enter = (): boolean => {
    const controls = hud.querySelectorAll<HTMLElement>(CLICKABLE);
    const isGames = input.bindings.parts.some((part) => input.bindings.slots(part, 'pad').includes('Select'));
    if (controls.length === 0 || isGames || input.blocked() || hud.dataset.menu) return false;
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
