// All of the public API that also loads in plain Node, where unit tests import it.

export { desktopChannels } from './host/host.ts';
export type { ShellOptions } from './options.ts';
export type { Services } from './services.ts';
export type { Register } from './core/register.ts';

export { Pool } from './core/pool.ts';
export { Random } from './core/random.ts';
export type { Events } from './core/events.ts';
export type { Scope } from './core/scope.ts';

export type { Countdown } from './time/countdown.ts';
export type { Timer } from './time/timers.ts';

export { defineActions } from './input/actions.ts';
export type { PlayerInput } from './input/frame.ts';

export { defineSounds } from './audio/sounds.ts';
export type { SoundHandle } from './audio/playback.ts';

export { defineSettings } from './settings/definitions.ts';

export { defineScene } from './scenes/scene.ts';
export type { Scene, SceneContext, SceneInstance } from './scenes/scene.ts';

export { PowerUps } from './play/power-ups.ts';
export type { PowerUp } from './play/power-ups.ts';

export { definePanel } from './panels/panel.ts';
export type { Panel } from './panels/panel.ts';
export { useShell } from './panels/mount.ts';

export { confirmPanel } from './menus/widgets/confirm.tsx';
export { Button, Choice, List, Slider, Toggle } from './menus/widgets/controls.tsx';
export { CountdownView, PowerUpList } from './menus/widgets/hud.tsx';
export { Prompt } from './menus/widgets/prompt.tsx';
export { Tabs } from './menus/widgets/tabs.tsx';
export { textEntryPanel } from './menus/widgets/text-entry.tsx';
