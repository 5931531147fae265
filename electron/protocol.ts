// The app's own protocol, so that the page has a real origin and no access to file://.
import { protocol } from 'electron';
import { serveFile } from './serve-file.ts';

const SCHEME = 'app';
export const ORIGIN = `${SCHEME}://game`;

/** Must run before the app is ready. */
export function declareScheme(): void {
  protocol.registerSchemesAsPrivileged([
    {
      scheme: SCHEME,
      privileges: { standard: true, secure: true, supportFetchAPI: true, stream: true, codeCache: true },
    },
  ]);
}

export function serveFolder(folder: string): void {
  protocol.handle(SCHEME, (request) =>
    request.url.startsWith(`${ORIGIN}/`) ? serveFile(folder, request) : new Response(null, { status: 404 }),
  );
}
