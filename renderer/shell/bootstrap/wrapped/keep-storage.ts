// Keeps all that a wrapped game stores in the player's files, and brings it along when the game's origin changes.
import type { Request } from '../../../../electron/contract/dispatch.ts';
import type { siteChannels, SiteLaunch } from '../../../../electron/contract/wrap.ts';
import { causeOf } from '../../core/messages.ts';
import { StorageMirror } from '../../wrapped/storage-mirror.ts';
import { StoreMirror } from '../../wrapped/stores/store-mirror.ts';
import type { BootContext } from '../boot.ts';

export type SiteRequest = Request<typeof siteChannels>;

export interface KeptStorage {
  mirror: StorageMirror;
  /** Resolves when the game may start, or never if this page is being replaced. */
  ready: Promise<void>;
  flush(): Promise<unknown>;
  /** Call it once the game has been told that it is closing. `stop` has to end it. */
  close(stop: () => void): Promise<void>;
}

export function keepStorage(
  { host, scope, report, send }: BootContext,
  { storage, copies }: SiteLaunch,
): KeptStorage {
  const request = host.request as unknown as SiteRequest;
  const fail = (kind: 'writeFailed' | 'unreadable', file: string, detail: string): void => {
    report(`${file} (${kind}): ${detail}`);
    host.events.emit('notice', { kind, file, detail });
  };
  const failLocal = (error: unknown): void => fail('writeFailed', 'localStorage', causeOf(error));
  const mirror = new StorageMirror(scope, storage, {
    store: (changes) => void request('site:store', changes).catch(failLocal),
    fail: failLocal,
  });
  const stores = new StoreMirror({ request, report, fail });

  const prepare = async (): Promise<void> => {
    await stores.restore(copies);
    // If anything could not be copied, the game plays where that is, and the next launch tries again.
    if (!copies.isMoving || !(await stores.flush())) return;
    await request('site:move');
    await new Promise(() => {});
  };
  return {
    mirror,
    ready: prepare().catch((error: unknown) => fail('unreadable', 'IndexedDB', causeOf(error))),
    flush() {
      mirror.flush();
      return stores.flush();
    },
    async close(stop) {
      // What is in localStorage now does not wait for the rest.
      mirror.flush();
      send(host.request('quit:wait'));
      await stores.settle();
      stop();
      mirror.flush();
      if (await stores.flush()) await request('site:copied');
    },
  };
}
