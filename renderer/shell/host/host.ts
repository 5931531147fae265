// What the shell runs on: Electron's main process over IPC, or a browser's own storage.
import { BRIDGE, OWN, type Bridge, type LockedBridge } from '../../../electron/contract/bridge.ts';
import type { Channels, HostEvents } from '../../../electron/contract/channels.ts';
import type { ChannelTable, Request } from '../../../electron/contract/dispatch.ts';
import { Emitter } from '../core/events.ts';

export interface Host {
  /** False in a browser, which cannot quit, choose a display or open the log. */
  readonly desktop: boolean;
  readonly request: Request<Channels>;
  readonly events: Emitter<HostEvents & { error: Error }>;
}

/**
 * A function that calls the channels of the game's own main module, or `undefined` in a browser. `Main` is the type of
 * what `defineMain` returned.
 *
 * @example
 * ```ts
 * const greeting = await desktopChannels<typeof desktop>()?.('greet', 'Ann');
 * ```
 */
export function desktopChannels<Main extends { channels: ChannelTable }>():
  Request<Main['channels']> | undefined {
  const bridge = findBridge();
  return (
    bridge &&
    (((name: string, payload: unknown) => bridge.request(OWN + name, payload)) as Request<Main['channels']>)
  );
}

function findBridge(): Bridge | undefined {
  const found = (globalThis as { [BRIDGE]?: Bridge | LockedBridge })[BRIDGE];
  return found && 'claim' in found ? found.claim() : found;
}

/** `onWait` is called if it has to wait, because another tab of the browser has the game open. */
export async function connectHost(onWait: () => void = () => {}): Promise<Host> {
  const bridge = findBridge();
  // Loaded on demand, so that the desktop game never parses the schemas twice.
  if (!bridge) return (await import('./browser-host.ts')).createBrowserHost(onWait);
  const events: Host['events'] = new Emitter();
  bridge.listen(events.emit as (name: string, payload: unknown) => void);
  return { desktop: true, request: bridge.request as Request<Channels>, events };
}
