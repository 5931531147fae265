// In a plain browser: the shell in a clear frame over a connected game's page, so that styles still cannot cross.
import type { SiteManifest } from '../../../../electron/contract/site.ts';
import { Emitter } from '../../core/events.ts';
import { createBrowserHost } from '../../host/browser-host.ts';
import type { Host } from '../../host/host.ts';
import { LINK } from '../../wrapped/link.ts';
import { boot } from '../boot.ts';
import { createWrappedShell } from './wrapped-shell.tsx';

/** The config is the app's, so a browser has none. */
const site: SiteManifest = {
  title: parent.document.title,
  base: '/',
  page: '',
  pauseKey: 'Escape',
  cursorStick: 'right',
  readsPad: false,
  // The page is its developer's own here, with whatever menus they gave it.
  menus: [],
  hide: [],
  fit: false,
  music: [],
  unpacked: [],
  offline: {},
};

/** Focus moves between the two pages all the time. It is lost only when neither has it. */
async function overlayHost(onWait: () => void = () => {}): Promise<Host> {
  const browser = await createBrowserHost(onWait);
  const events: Host['events'] = new Emitter();
  browser.events.on('notice', (notice) => events.emit('notice', notice));
  browser.events.on('away', () => events.emit('away'));
  browser.events.on('quitting', () => events.emit('quitting'));
  const hasFocus = Document.prototype.hasFocus.bind(parent.document);
  let focused = true;
  const checkFocus = (): void => {
    if (hasFocus() === focused) return;
    focused = !focused;
    events.emit('focus', focused);
  };
  for (const view of [window, parent])
    for (const type of ['focus', 'blur']) view.addEventListener(type, () => setTimeout(checkFocus), true);
  const request = (name: string, payload: never): unknown => {
    if (name === 'link:open' && /^https:/.test(payload)) {
      parent.open(payload, '_blank', 'noopener');
      return Promise.resolve();
    }
    return browser.request(name as 'link:open', payload);
  };
  return { desktop: false, events, request: request as Host['request'] };
}

async function start(): Promise<void> {
  const frame = frameElement as HTMLElement;
  document.documentElement.style.background = 'none';
  const context = await boot(overlayHost);
  context.page.curtain.remove();
  const shell = createWrappedShell(context, {
    site,
    view: () => parent,
    restart: () => parent.location.reload(),
    prepare({ blocked }) {
      frame.style.pointerEvents = blocked ? 'auto' : 'none';
      // After the game's page has noted what had focus.
      if (blocked) queueMicrotask(() => focus());
    },
  });
  Object.defineProperty(window, LINK, { value: shell.link });
}

void start().finally(() => frameElement?.dispatchEvent(new Event('started')));
