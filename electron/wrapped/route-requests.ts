// Decides what answers each of a wrapped game's requests: its own files, the shell's, a copy, or the network.
import { randomUUID } from 'node:crypto';
import { net, protocol, type BrowserWindow } from 'electron';
import { z } from 'zod';
import { pageQuestion } from '../contract/dialog.ts';
import { isAllowed } from '../contract/network.ts';
import { DIALOG_PATH, SHELL_PATH, WORKER_PATH, type SiteManifest } from '../contract/site.ts';
import { injectIntoWorker, type WorkerStart } from '../contract/worker-start.ts';
import type { Dialogs } from '../dialogs.ts';
import type { Announce } from '../ipc.ts';
import { DIALOG_ORIGIN, isOwnAddress, ownOrigin, SCHEME, servePageFile } from '../protocol.ts';
import { notFound } from '../serve-file.ts';
import { copyOf, serveCopy, serveSite } from './serve-site.ts';

/** The fallback Electrons give no initiator, only the referrer. */
type PageRequest = Request & { initiatorOrigin?: string };

const workerStart = z.object({
  address: z.string(),
  isModule: z.boolean(),
  date: z.number(),
  rate: z.number(),
  owner: z.number(),
});

const NEEDS_ORIGIN =
  "A library took the game for one on https, and asked for an address that does not exist. Add this to wrap in cabinet.config.ts: origin: 'https://my-game.example'";

export class RequestRouter {
  readonly dialogKey = `?${randomUUID()}`;
  /** By address. A worker's request looks like any other for its file, so all of those get the shell's line. */
  readonly #workers = new Map<string, WorkerStart>();

  constructor(
    readonly window: BrowserWindow,
    readonly site: () => SiteManifest,
    readonly dialogs: Dialogs,
    readonly announce: Announce,
  ) {
    const addresses = [ownOrigin(), CABINET_CONFIG.origin, ...Object.keys(site().offline)];
    const web = ['http', 'https'].filter((scheme) => addresses.some((each) => each.startsWith(`${scheme}:`)));
    for (const scheme of [SCHEME, ...web]) protocol.handle(scheme, (request) => this.#answer(request));
  }

  async #answer(request: PageRequest): Promise<Response> {
    const { url } = request;
    if (url.startsWith(`${DIALOG_ORIGIN}/`)) return servePageFile(new URL(url).pathname, request);
    const foreign = this.#foreignOriginOf(request);
    if (isOwnAddress(url)) return foreign ? notFound() : this.#answerOwn(request);
    if (url.startsWith(`${SCHEME}:`)) {
      if (!foreign && ownOrigin().startsWith(`${SCHEME}:`)) this.announce('problem', NEEDS_ORIGIN);
      return notFound();
    }
    const copy = copyOf(this.site(), url);
    if (copy) return serveCopy(copy, request);
    // A scheme with a handler may bypass the session's request filter.
    if (isAllowed(url, CABINET_CONFIG.network)) return passOn(request, foreign ?? ownOrigin());
    this.announce('refused', url);
    return Response.error();
  }

  async #answerOwn(request: Request): Promise<Response> {
    const { pathname, search } = new URL(request.url);
    if (pathname === DIALOG_PATH) {
      const question = pageQuestion.safeParse(await request.json().catch(() => undefined)).data;
      if (!question || search !== this.dialogKey) return new Response(null, { status: 400 });
      return Response.json(await this.dialogs.ask(question));
    }
    if (pathname === WORKER_PATH) {
      const start = workerStart.parse(await request.json());
      this.#workers.set(start.address, start);
      return new Response(null, { status: 204 });
    }
    if (pathname.startsWith(SHELL_PATH)) return servePageFile(pathname.slice(SHELL_PATH.length - 1), request);

    // With its real origin, a game may well have its server there too.
    const hasServer = isAllowed(request.url, CABINET_CONFIG.network);
    const response = await serveSite(this.site(), request);
    if (hasServer && [404, 405].includes(response.status)) return passOn(request, ownOrigin());
    const start = this.#workers.get(request.url.replace(/#.*/s, ''));
    if (!start || response.status !== 200) return response;
    return new Response(injectIntoWorker(await response.text(), ownOrigin(), start), {
      headers: { 'Content-Type': 'text/javascript; charset=utf-8' },
    });
  }

  /** Electron applies no CORS to a protocol's handler, so frames from other origins are told apart here. */
  #foreignOriginOf({ initiatorOrigin, referrer }: PageRequest): string | undefined {
    const from = initiatorOrigin ?? referrer;
    if (!from.startsWith('http') || isOwnAddress(`${from}/`)) return undefined;
    const { origin } = new URL(from);
    // A script from a CDN is a referrer too, and runs in the game's own frame.
    return this.window.webContents.mainFrame.framesInSubtree.find((frame) => frame.origin === origin)?.origin;
  }
}

/** The handler is not told whether the page wanted CORS, so the server always learns the origin, and none is enforced. */
function passOn(request: Request, origin: string): Promise<Response> {
  const headers = new Headers(request.headers);
  headers.set('Origin', origin);
  headers.set('Sec-Fetch-Mode', 'no-cors');
  return net
    .fetch(request, { headers, credentials: 'include', bypassCustomProtocolHandlers: true })
    .catch(() => Response.error());
}
