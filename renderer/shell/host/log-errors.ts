// Sends the console's errors to the host's log as well.
import type { Host } from './host.ts';

export function logErrors(host: Host): void {
  const print = console.error;
  console.error = (...values: unknown[]): void => {
    print(...values);
    const text = values.map((value) => (value instanceof Error && value.stack) || String(value)).join(' ');
    host.request('log:write', text.slice(0, 8000)).catch(() => {});
  };
}
