// Opens the sound system and ties it to the player's settings.
import { effect, type ReadonlySignal } from '@preact/signals';
import type { Scope } from '../core/scope.ts';
import type { Settings } from '../settings/settings.ts';
import { gainOf } from '../settings/volume.ts';
import { AudioEngine } from './engine.ts';
import { openContext } from './howler-adapter.ts';
import type { AudioOptions, Sounds } from './sounds.ts';

export interface AudioSetup {
  scope: Scope;
  sounds: Sounds;
  options: AudioOptions;
  settings: Settings;
  focused: ReadonlySignal<boolean>;
  report(problem: string): void;
}

export function startAudio({
  scope,
  sounds,
  options,
  settings,
  focused,
  report,
}: AudioSetup): AudioEngine | undefined {
  const context = openContext();
  if (!context) {
    report('Web Audio is not available, so the game is silent.');
    return undefined;
  }
  const engine = new AudioEngine(context, sounds, options, report);
  for (const bus of ['master', ...engine.mixer.buses.keys()]) {
    const apply = (): void => {
      const away =
        bus === 'master' &&
        (engine.skipping.value || (settings.get('audio.muteUnfocused') && !focused.value));
      engine.mixer.setLevel(
        bus,
        away || settings.get(`muted.${bus}`) ? 0 : gainOf(settings.get(`volume.${bus}`)),
      );
    };
    scope.add(effect(apply));
  }
  scope.add(settings.watch('audio.mono', (mono) => engine.mixer.setMono(mono)));

  for (const press of ['keydown', 'pointerdown', 'pointerup'])
    scope.listen(window, press, () => unlock(engine));
  // A hidden page gets no frames, but its fades still have to end.
  let timer: ReturnType<typeof setInterval> | undefined;
  scope.listen(document, 'visibilitychange', () => {
    clearInterval(timer);
    if (document.hidden) timer = setInterval(() => engine.update(), 250);
  });
  scope.add(() => clearInterval(timer));
  return engine;
}

/** Browsers keep sound off until the player presses something. */
export function unlock(engine: AudioEngine | undefined): void {
  if (engine?.context.state === 'suspended') engine.context.resume().catch(() => {});
}
