// The app's page for a wrapped game: the shell, with the game in a frame under its menus.
import type { Request } from '../../../../electron/contract/dispatch.ts';
import { DIALOG_PATH, SHELL_PATH } from '../../../../electron/contract/site.ts';
import type { Question } from '../../../../electron/contract/dialog.ts';
import type { siteChannels } from '../../../../electron/contract/wrap.ts';
import { causeOf } from '../../core/messages.ts';
import { showFatal } from '../../menus/fatal.tsx';
import { GameFrame } from '../../wrapped/game-frame.ts';
import { LINK, type DesktopLink } from '../../wrapped/link.ts';
import { PageTheme, themeVariables } from '../../wrapped/page-theme.ts';
import { StorageMirror } from '../../wrapped/storage-mirror.ts';
import { boot, type BootContext } from '../boot.ts';
import { dressPage } from './dress-page.ts';
import { createWrappedShell, type WrappedShell } from './wrapped-shell.tsx';

const context = await boot();
await start(context).catch((error: unknown) => {
  console.error(error);
  const { page, host, launch } = context;
  showFatal(page, host, {
    advice: 'fault.broken',
    detail: causeOf(error),
    language: launch.settings.language,
  });
});

async function start({ host, scope, page, launch, send, report }: BootContext): Promise<void> {
  const request = host.request as unknown as Request<typeof siteChannels>;
  const { site, storage } = await request('site:launch');
  const entry =
    site.base + site.page.replace(/(^|\/)index\.html$/, '$1').replace(/[%?#]/g, encodeURIComponent);
  const frame = new GameFrame(scope, page.root, site.title, site.fit);
  const shell = createWrappedShell(context, {
    site,
    view: () => frame.element.contentWindow,
    restart: () => frame.load(entry),
    sendMouse: (input) => send(request('site:mouse', input)),
    zoom: frame.zoom,
    prepare({ rate, blocked }) {
      frame.setFrozen(rate === 0);
      frame.element.ariaHidden = blocked ? 'true' : null;
    },
    async close() {
      const closed = pages.close();
      // What is in localStorage now does not wait for IndexedDB.
      mirror.flush();
      await closed;
      frame.element.remove();
      mirror.flush();
    },
  });
  const { pages } = shell;
  const { root, input } = shell.foundation;
  const fail = (error: unknown): void => {
    report(causeOf(error));
    root.toast(root.text('notice.writeFailed', { file: 'localStorage', detail: causeOf(error) }));
  };
  const mirror: StorageMirror = new StorageMirror(scope, storage, {
    store: (value) => void request('site:store', value).catch(fail),
    fail,
  });
  Object.defineProperty(window, LINK, { value: { ...shell.link, desktop: desktopLink(shell, mirror) } });

  dressPage(shell, frame, site.theme && new PageTheme(site.theme, report));

  const focusGame = (): void => {
    if (!input.blocked()) pages.focused?.focus();
  };
  const reveal = (): void => {
    frame.followBase();
    page.curtain.dataset.open = '';
  };
  pages.events.on('attached', (attached) => {
    if (attached !== pages.main) return;
    frame.followBase();
    focusGame();
    attached.window.addEventListener('DOMContentLoaded', reveal);
  });
  scope.listen(frame.element, 'load', reveal);
  // Tab past the game's last control would leave the keys with this page.
  scope.listen(window, 'focus', () => setTimeout(focusGame));
  const refuseLink = (error: unknown): void => {
    report(causeOf(error));
    root.toast(root.text('link.refused'));
  };
  const follow = (address: string): void => {
    if (address.startsWith(origin + SHELL_PATH)) frame.load(entry);
    else if (address.startsWith(`${origin}/`)) frame.load(address);
    else root.openLink(address).catch(refuseLink);
  };
  host.events.on('navigate', follow);
  // A link to `_top`, or a script that tries to break out of the frame, means the game's page.
  scope.listen(navigation, 'navigate', (event) => {
    if (!event.cancelable) return;
    event.preventDefault();
    follow((event as NavigateEvent).destination.url);
  });
  if (!CABINET_RELEASE && launch.flags['report-use'] !== undefined) {
    const tell = (what: string): void => send(request('site:used', what.slice(0, 2000)));
    shell.gameInput.events.on('key', tell);
    host.events.on('refused', tell);
  }
  if (!CABINET_RELEASE && launch.flags['test-hooks'] !== undefined)
    (await import('../../devtools/wrapped-hooks.ts')).installWrappedHooks(shell);
  frame.load(entry);
}

function desktopLink({ context, foundation, menus }: WrappedShell, mirror: StorageMirror): DesktopLink {
  const { host, send } = context;
  const { root, input } = foundation;
  const { clock, settings } = foundation.platform;
  let toldOfSoftware = false;
  return {
    ask(question) {
      const release = clock.hold();
      input.setFocused(false);
      mirror.flush();
      try {
        return askAndWait({ ...question, theme: themeVariables() });
      } finally {
        input.setFocused(true);
        release();
      }
    },
    setFullScreen: (on) => settings.set('video.mode', on ? 'fullScreen' : 'windowed'),
    hasRoom: (key, value) => mirror.hasRoom(key, value),
    readCookies: () => mirror.cookies.read(),
    writeCookie(text) {
      mirror.cookies.write(text);
      mirror.changed();
    },
    log: (text) => send(host.request('log:write', text.slice(0, 8000))),
    askToQuit: () => void menus.askToQuit(),
    noteSoftwareRendering() {
      if (!toldOfSoftware) root.toast(root.text('notice.software'));
      toldOfSoftware = true;
    },
  };
}

/** `confirm` has to return its answer, and a synchronous request is the one way that a page can wait. */
function askAndWait(question: Question): string | null {
  const request = new XMLHttpRequest();
  try {
    request.open('POST', origin + DIALOG_PATH, false);
    request.send(JSON.stringify(question));
    return JSON.parse(request.responseText) as string | null;
  } catch {
    // A page that is being left may not wait, and gets no dialogs in a browser either.
    return null;
  }
}
