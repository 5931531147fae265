// A game's settings and strings joined to the shell's own.
import { BUILT_IN_BUSES, type AudioOptions } from '../audio/sounds.ts';
import type { Actions } from '../input/actions.ts';
import type { SettingDefinitions } from '../settings/definitions.ts';
import { builtInSettings, type SystemPreferences } from '../settings/built-in.ts';
import { SettingsStore, type SettingsBacking } from '../settings/settings.ts';
import { SHELL_STRINGS } from '../text/strings.ts';
import { createText, type Strings, type Text } from '../text/translator.ts';

export interface PreferenceOptions {
  actions?: Actions;
  audio?: AudioOptions;
  settings?: SettingDefinitions;
  strings?: Strings;
  languages?: readonly string[];
}

export function createPreferences(
  options: PreferenceOptions,
  backing: SettingsBacking,
  system: SystemPreferences,
  report: (problem: string) => void,
): { settings: SettingsStore; text: Text } {
  const settings = new SettingsStore(settingsOf(options, system), backing);
  const untranslated = options.languages?.filter(
    (tag) => !SHELL_STRINGS[tag] && !options.strings?.[tag]?.['menu.back'],
  );
  if (untranslated?.length)
    console.warn(
      `The menus are in English for ${untranslated.join(', ')}. Add those to \`languages\` in cabinet.config.ts, or translate the menus in \`strings\`.`,
    );
  const tables = [options.strings ?? {}, SHELL_STRINGS];
  return { settings, text: createText(tables, () => settings.get('language'), report) };
}

/** With `aims`, sensitivity and inversion are on the Controls tab even if no action is tunable. */
export function settingsOf(
  options: PreferenceOptions,
  system: SystemPreferences,
  { aims = false } = {},
): SettingDefinitions {
  const { strings = {}, settings: own = {} } = options;
  for (const name of Object.keys(own)) {
    if (name.includes('.') || name === 'language') {
      throw new Error(
        `A game's setting cannot be named "${name}": names with a dot, and "language", are the shell's.`,
      );
    }
  }
  const actions = Object.entries(options.actions ?? {});
  const buses = Object.entries({
    master: { label: 'bus.master' },
    ...BUILT_IN_BUSES,
    ...options.audio?.buses,
  });
  const toggles = actions.filter(([, action]) => action.type === 'button' && action.canToggle);
  const builtIn = builtInSettings(
    {
      buses: Object.fromEntries(buses.map(([name, { label }]) => [name, label])),
      toggles: Object.fromEntries(toggles.map(([name, { label }]) => [name, label ?? name])),
      tunable: aims || actions.some(([, action]) => action.type !== 'button' && action.tunable),
      languages: [
        ...new Set(['en', ...(options.languages ?? Object.keys({ ...SHELL_STRINGS, ...strings }))]),
      ],
    },
    system,
  );
  return { ...builtIn, ...own };
}
