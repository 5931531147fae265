// What a page expects of a browser, and would lack in a frame of the app.
import { isSoftwareRendering } from '../../core/software-rendering.ts';
import type { DesktopLink } from '../link.ts';
import { replaceAccessor, replaceMethod } from './patch.ts';

export function supplyBrowserFeatures(desktop: DesktopLink): void {
  const page: Window = window;
  const ask = (
    kind: 'alert' | 'confirm' | 'prompt',
    message: unknown = '',
    value: unknown = '',
  ): string | null =>
    desktop.ask({ kind, message: String(message).slice(0, 10_000), value: String(value).slice(0, 10_000) });
  replaceMethod(page, 'alert', (_, message) => {
    ask('alert', message);
  });
  replaceMethod(page, 'confirm', (_, message) => ask('confirm', message) !== null);
  replaceMethod(page, 'prompt', (_, message, value) => ask('prompt', message, value));
  replaceMethod(page, 'close', () => desktop.askToQuit());

  // Electron's own quota is far more than can be mirrored to a file.
  const setItem = replaceMethod(Storage.prototype, 'setItem', (storage, key, value): void => {
    if (storage === localStorage && !desktop.hasRoom(String(key), String(value)))
      throw new DOMException(`Setting the value of '${key}' exceeded the quota.`, 'QuotaExceededError');
    setItem.call(storage, key, value);
  });

  // Chromium keeps no cookies for the app's own protocol.
  replaceAccessor(Document.prototype, 'cookie', {
    get: () => desktop.readCookies(),
    set: (_, text) => desktop.writeCookie(String(text)),
  });
  // Its files are all at hand, and a service worker's cache would serve the old game after an update.
  delete (Navigator.prototype as { serviceWorker?: unknown }).serviceWorker;

  let hasLooked = false;
  const getContext = replaceMethod(
    HTMLCanvasElement.prototype,
    'getContext',
    (canvas, kind, options): RenderingContext | null => {
      const context = getContext.call(canvas, kind, options);
      if (context && !hasLooked && String(kind).includes('webgl')) {
        hasLooked = true;
        if (isSoftwareRendering(context)) desktop.noteSoftwareRendering();
      }
      return context;
    },
  );

  // As in a browser, an exception does not stop the game. It goes to the log.
  const describe = (error: unknown): string => (error as Error | undefined)?.stack ?? String(error);
  addEventListener('error', ({ error, message }) => desktop.log(describe(error ?? message)));
  addEventListener('unhandledrejection', ({ reason }) => desktop.log(describe(reason)));
}
