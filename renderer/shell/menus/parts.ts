// The shell's inner parts, as the built-in menus see them.
import type { Signal } from '@preact/signals';
import type { Recording } from '../../../electron/contract/recording.ts';
import type { AudioEngine } from '../audio/engine.ts';
import type { Host } from '../host/host.ts';
import type { InputSystem } from '../input/input-system.ts';
import type { ShellOptions } from '../options.ts';
import type { PanelStack } from '../panels/stack.ts';
import type { Progress } from '../play/progress.ts';
import type { Rules } from '../rules.ts';
import type { Services } from '../services.ts';
import type { SettingsStore } from '../settings/settings.ts';
import type { DisplayControl } from './options/display.tsx';

export interface Parts extends Rules {
  options: ShellOptions;
  host: Host;
  /** Services that last as long as the shell. */
  root: Services;
  settings: SettingsStore;
  input: InputSystem;
  engine: AudioEngine | undefined;
  stack: PanelStack;
  progress: Progress;
  display: DisplayControl;
  focused: Signal<boolean>;
  /** The run that Continue would resume. */
  resumable: Signal<Recording | undefined>;
  /** Under `cabinet dev` or `cabinet check`. */
  developing: boolean;
}
