// The game's own command-line flags. In a browser they are query parameters.

export const FLAG_NAMES = [
  'scene',
  'players',
  'seed',
  'replay',
  'user-data-dir',
  'test-hooks',
  'dev',
  'start-check',
  'report-use',
] as const;

/** As typed; the shell checks the values, since only it knows the game. */
export type Flags = Partial<Record<(typeof FLAG_NAMES)[number], string>>;

/** Those that a config can turn off in a release. */
const SCENE_FLAGS: readonly string[] = ['scene', 'players', 'seed', 'replay'];

export function parseFlags(args: readonly string[], sceneFlags = true): Flags {
  const flags: Flags = {};
  for (const arg of args) {
    const [, given, value = ''] = /^--([a-z-]+)(?:=(.*))?$/s.exec(arg) ?? [];
    const name = FLAG_NAMES.find((known) => known === given);
    if (name && (sceneFlags || !SCENE_FLAGS.includes(name))) flags[name] = value;
  }
  return flags;
}
