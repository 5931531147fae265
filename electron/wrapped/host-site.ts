// The main process's part in a wrapped game: its files, its storage, its dialogs and the pad's cursor.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { app, type BrowserWindow } from 'electron';
import { createDispatcher } from '../contract/dispatch.ts';
import type { PlayerData } from '../contract/player-data.ts';
import { SITE_MANIFEST, type SiteManifest } from '../contract/site.ts';
import { siteChannels, type MouseInput } from '../contract/wrap.ts';
import type { Dialogs } from '../dialogs.ts';
import type { Announce, Dispatch } from '../ipc.ts';
import { ownOrigin, setOwnOrigin } from '../protocol.ts';
import type { FileTransfer } from '../transfer.ts';
import { CopyFiles } from './copy-files.ts';
import { RequestRouter } from './route-requests.ts';
import { copyOf } from './serve-site.ts';
import { offerDownloads, pickFile } from './site-transfer.ts';
import { WebStorageFiles } from './web-storage-files.ts';

export interface SiteDeps {
  window: BrowserWindow;
  data: PlayerData;
  /** The folder of the files that a store may sync. */
  playerFolder: string;
  announce: Announce;
  dialogs: Dialogs;
  transfer: FileTransfer;
  /** Loads the page afresh, from its origin as that is then. */
  reload(): void;
}

export interface SiteHost {
  dispatch: Dispatch;
  isCopied(address: string): boolean;
  flush(): Promise<unknown>;
}

const readManifest = (): SiteManifest =>
  JSON.parse(readFileSync(join(app.getAppPath(), SITE_MANIFEST), 'utf8')) as SiteManifest;

export function hostSite({
  window,
  data,
  playerFolder,
  announce,
  dialogs,
  transfer,
  reload,
}: SiteDeps): SiteHost {
  let site = readManifest();
  const storage = new WebStorageFiles(data);
  const folders = { player: playerFolder, chromium: app.getPath('sessionData') };
  const copies = new CopyFiles(data, folders, CABINET_CONFIG.origin);
  // Only a page of the origin that holds the storage can read it.
  setOwnOrigin(copies.origin);
  const { dialogKey } = new RequestRouter(window, () => site, dialogs, announce);
  followLinks(window, announce);
  offerDownloads(transfer, data.notifier.tell);
  if (CABINET_CONFIG.realTime) window.webContents.setBackgroundThrottling(false);

  const isMoving = (): boolean => ownOrigin() !== CABINET_CONFIG.origin;
  const dispatch = createDispatcher(siteChannels, {
    async 'site:launch'() {
      // `cabinet dev` writes it anew with each build.
      site = readManifest();
      const [stored, listed] = await Promise.all([storage.checkOut(), copies.checkOut()]);
      return { site, storage: stored, copies: { ...listed, isMoving: isMoving() }, dialogKey };
    },
    'site:store': (changes) => storage.change(changes),
    'site:beginCopy': (header) => copies.begin(header),
    'site:addToCopy': (text) => copies.add(text),
    'site:endCopy': () => copies.end(),
    'site:readCopy': (place) => copies.read(place),
    'site:restored': (outcome) => copies.restored(outcome),
    'site:copied': () => copies.finish(ownOrigin()),
    async 'site:move'() {
      await copies.finish(CABINET_CONFIG.origin);
      setOwnOrigin(CABINET_CONFIG.origin);
      reload();
    },
    'site:theme': (theme) => void (dialogs.theme = theme),
    'site:pickFile': (extensions) => pickFile(transfer, extensions),
    'site:mouse': (input) => sendMouse(window, input),
    'site:used': (what) => void (!CABINET_RELEASE && process.connected && process.send?.(what)),
  });
  return {
    dispatch,
    isCopied: (address) => copyOf(site, address) !== undefined,
    flush: () => storage.flush(),
  };
}

/** What the window refuses to follow goes to the shell, which loads it in a frame or opens the player's browser. */
function followLinks({ webContents }: BrowserWindow, announce: Announce): void {
  webContents.setWindowOpenHandler(({ url }) => {
    announce('popup', url);
    return { action: 'deny' };
  });
  webContents.on('will-frame-navigate', (event) => {
    if (event.defaultPrevented) announce('navigate', event.url);
  });
  // Electron shows no "Leave this page?", and would just stay.
  webContents.on('will-prevent-unload', (event) => event.preventDefault());
}

function sendMouse(window: BrowserWindow, { type, x, y, button, deltaY = 0 }: MouseInput): void {
  const corner = window.getContentBounds();
  const place = { x, y, globalX: corner.x + x, globalY: corner.y + y };
  if (type === 'wheel')
    return window.webContents.sendInputEvent({ ...place, type: 'mouseWheel', deltaY: -deltaY });
  const name = button === undefined ? undefined : (['left', 'middle', 'right'] as const)[button];
  window.webContents.sendInputEvent({
    ...place,
    ...(name && { button: name }),
    type: ({ move: 'mouseMove', down: 'mouseDown', up: 'mouseUp' } as const)[type],
    clickCount: type === 'move' ? 0 : 1,
    modifiers: name && type !== 'up' ? [`${name}buttondown`] : [],
  });
}
