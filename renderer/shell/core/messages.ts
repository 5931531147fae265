// Wording shared by the shell's error messages.

export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function unknownName(kind: string, name: string, known: Iterable<string>): string {
  return `There is no ${kind} named "${name}". Known: ${[...known].join(', ') || 'none'}.`;
}

/** Looks `name` up in a game's declarations, and throws with the known names if it is not there. */
export function declared<T>(kind: string, table: Readonly<Record<string, T>>, name: string): T {
  if (!Object.hasOwn(table, name)) throw new Error(unknownName(kind, name, Object.keys(table)));
  return table[name] as T;
}
