// With --test-hooks, the shell's parts are on `window.cabinet`. They are no public API, and no release has them.
import type { Menus } from '../menus/menus.ts';
import type { Parts } from '../menus/parts.ts';
import type { Stage } from '../scenes/stage.ts';
import { auditText } from './audit-text.ts';
import { ControlSurvey } from './control-survey.ts';

export interface Insides extends Parts {
  stage: Stage;
  menus: Menus;
}

export interface Hooks extends Insides {
  auditText: typeof auditText;
  survey: ControlSurvey;
}

declare global {
  /** Only where the hooks are installed. */
  const cabinet: Hooks;
}

export function installHooks(insides: Insides): void {
  const hooks: Hooks = { ...insides, auditText, survey: new ControlSurvey(insides.stack.focus) };
  Object.assign(window, { cabinet: hooks });
}
