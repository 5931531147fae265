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

export function parseFlags(args: readonly string[]): Flags {
  const flags: Flags = {};
  for (const arg of args) {
    const [, given, value = ''] = /^--([a-z-]+)(?:=(.*))?$/s.exec(arg) ?? [];
    const name = FLAG_NAMES.find((known) => known === given);
    if (name) flags[name] = value;
  }
  return flags;
}
