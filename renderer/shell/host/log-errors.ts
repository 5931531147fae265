// Sends the console's errors to the host's log as well, and shows its exceptions to the game's own hook.
import type { Host } from './host.ts';

/** Which release of a game is running. */
export interface GameRelease {
  /** The `version` in cabinet.config.ts. */
  version: string;
  /** The edition, or `undefined` for the full game. */
  edition: string | undefined;
}

export function logErrors(host: Host): void {
  const print = console.error;
  console.error = (...values: unknown[]): void => {
    print(...values);
    const text = values.map((value) => (value instanceof Error && value.stack) || String(value)).join(' ');
    host.request('log:write', text.slice(0, 8000)).catch(() => {});
    const error = values.find((value) => value instanceof Error);
    if (error) host.events.emit('error', error);
  };
}

/** What the hook throws or rejects with is only a warning, or it would be told of that in turn. */
export function tellHook(
  hook: ((error: Error, release: GameRelease) => unknown) | undefined,
  error: Error,
): void {
  const { version, edition } = CABINET_CONFIG;
  if (!hook || told.has(error)) return;
  told.add(error);
  Promise.resolve()
    .then(() => hook(error, { version, edition }))
    .catch((failure: unknown) => console.warn(`onError failed: ${String(failure)}`));
}

/** A hook may well print its error too. */
const told = new WeakSet<Error>();

export const RESTARTED = 'The page crashed or hung, and was restarted.';
