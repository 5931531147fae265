// What the shell hands to a scene or panel. Whatever is made through these ends with its owner.
import type { Events } from '../core/events.ts';
import type { Input } from '../input/frame.ts';
import { useServices } from '../panels/mount.ts';
import type { CommonServices } from '../panels/services.ts';
import type { Saves } from '../save-slots/saves.ts';
import type { Profile } from './play/profile.ts';
import type { GameEvents, Menus, Run, Scenes } from './run.ts';

/** What the shell hands to a scene or panel. Whatever is made through these ends with its owner. */
export interface Services extends CommonServices {
  /** The shell's events and the game's own, shared by all scenes and panels. */
  events: Events<GameEvents>;
  /** The players' actions and the pointer, as of this step. */
  input: Input;
  /** Changes scene, or begins a new run. */
  scenes: Scenes;
  /** The score, lives and data that outlive scenes, and the ways to end a level. */
  run: Run;
  /** Progress that outlives a run. */
  profile: Profile;
  /** Opens the built-in menus from the game's own. */
  menus: Menus;
  /** Named slots for the game's own data. */
  saves: Saves;
}

/**
 * Inside a component: the services of the scene or panel that shows it.
 *
 * @example
 * ```tsx
 * function Score() {
 *   const { run } = useShell();
 *   return <p>{run.score}</p>;
 * }
 * ```
 */
export function useShell(): Services {
  return useServices() as Services;
}
