// What the shell hands to a scene or panel. Whatever is made through these ends with its owner.
import type { Audio } from './audio/audio.ts';
import type { Events } from './core/events.ts';
import type { Scope } from './core/scope.ts';
import type { Input } from './input/frame.ts';
import type { Prompts } from './input/prompts.ts';
import type { Panels } from './panels/panel.ts';
import type { Saves } from './saves/saves.ts';
import type { GameEvents, Run, Scenes } from './scenes/run.ts';
import type { Settings } from './settings/settings.ts';
import type { Text } from './text/translator.ts';
import type { Clock } from './time/clock.ts';
import type { Timers } from './time/timers.ts';

export interface Services {
  scope: Scope;
  clock: Clock;
  timers: Timers;
  events: Events<GameEvents>;
  input: Input;
  prompts: Prompts;
  audio: Audio;
  settings: Settings;
  text: Text;
  panels: Panels;
  scenes: Scenes;
  run: Run;
  saves: Saves;
  /** Opens an address in the player's browser, if it is under `links` in cabinet.config.ts. */
  openLink(address: string): Promise<void>;
  /** Shows a short message that takes no focus. */
  toast(message: string): void;
}
