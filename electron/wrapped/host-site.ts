// The main process's part in a wrapped game: its files, its storage, its dialogs and the pad's cursor.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { app, protocol, type BrowserWindow } from 'electron';
import { createDispatcher } from '../contract/dispatch.ts';
import { DIALOG_PATH, SHELL_PATH, SITE_MANIFEST, type SiteManifest } from '../contract/site.ts';
import { question } from '../contract/dialog.ts';
import type { PlayerData } from '../contract/player-data.ts';
import { siteChannels, WEB_STORAGE, type MouseInput, type WebStorage } from '../contract/wrap.ts';
import type { Announce, Dispatch } from '../ipc.ts';
import { DIALOG_ORIGIN, ORIGIN, SCHEME, servePageFile } from '../protocol.ts';
import { notFound } from '../serve-file.ts';
import type { Dialogs } from '../dialogs.ts';
import { copyOf, serveRemote, serveSite } from './serve-site.ts';

export interface SiteHost {
  dispatch: Dispatch;
  isCopied(address: string): boolean;
}

const readManifest = (): SiteManifest =>
  JSON.parse(readFileSync(join(app.getAppPath(), SITE_MANIFEST), 'utf8')) as SiteManifest;

export function hostSite(
  window: BrowserWindow,
  data: PlayerData,
  announce: Announce,
  dialogs: Dialogs,
): SiteHost {
  let site = readManifest();
  const ask = async (request: Request): Promise<Response> => {
    const parsed = question.safeParse(await request.json().catch(() => undefined));
    if (!parsed.success || dialogs.isOpen) return new Response(null, { status: 400 });
    return Response.json(await dialogs.ask(parsed.data));
  };
  protocol.handle(SCHEME, (request) => {
    const { pathname } = new URL(request.url);
    if (request.url.startsWith(`${DIALOG_ORIGIN}/`)) return servePageFile(pathname, request);
    if (!request.url.startsWith(`${ORIGIN}/`) || isFromForeignFrame(window, request)) return notFound();
    if (pathname === DIALOG_PATH) return ask(request);
    if (pathname.startsWith(SHELL_PATH)) return servePageFile(pathname.slice(SHELL_PATH.length - 1), request);
    return serveSite(site, request);
  });
  for (const scheme of ['http', 'https']) {
    if (Object.keys(site.offline).some((address) => address.startsWith(`${scheme}:`)))
      protocol.handle(scheme, (request) =>
        serveRemote(site, request, (address) => announce('refused', address)),
      );
  }
  followLinks(window, announce);

  const empty: WebStorage = { version: 1, localStorage: [], cookies: [] };
  const file = data.open(WEB_STORAGE, data.medium, empty);
  const dispatch = createDispatcher(siteChannels, {
    'site:launch'() {
      // `cabinet dev` writes it anew with each build.
      site = readManifest();
      const storage = file.checkOut();
      return { site, storage: file.isBlank ? undefined : storage };
    },
    'site:store'(value) {
      file.save({ ...file.value, ...value });
      void file.flush();
    },
    'site:mouse': (input) => sendMouse(window, input),
    'site:used': (what) => void (!CABINET_RELEASE && process.connected && process.send?.(what)),
  });
  return { dispatch, isCopied: (address) => copyOf(site, address) !== undefined };
}

/** Electron applies no CORS to a protocol's handler. The fallback Electrons give no initiator, only the referrer. */
function isFromForeignFrame(
  { webContents }: BrowserWindow,
  request: Request & { initiatorOrigin?: string },
): boolean {
  const from = request.initiatorOrigin ?? request.referrer;
  if (!from.startsWith('http')) return false;
  // A script from a CDN is a referrer too, and runs in the game's own frame.
  return webContents.mainFrame.framesInSubtree.some((frame) => frame.origin === new URL(from).origin);
}

/** What the window refuses to follow goes to the shell, which loads it in the frame or opens the player's browser. */
function followLinks({ webContents }: BrowserWindow, announce: Announce): void {
  webContents.setWindowOpenHandler(({ url }) => {
    announce('navigate', url);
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
