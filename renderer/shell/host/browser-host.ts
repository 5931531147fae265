// The same contract with no main process: localStorage, the address bar and the Fullscreen API.
import { channels } from '../../../electron/contract/channels.ts';
import { createDispatcher } from '../../../electron/contract/dispatch.ts';
import { PROGRESS, SETTINGS, WINDOW, type Notice } from '../../../electron/contract/documents.ts';
import { parseFlags } from '../../../electron/contract/flags.ts';
import { Emitter } from '../core/events.ts';
import { BrowserStorage } from './browser-storage.ts';
import type { Host } from './host.ts';

export function createBrowserHost(): Host {
  const events: Host['events'] = new Emitter();
  const notices: Notice[] = [];
  let tell = (notice: Notice): void => void notices.push(notice);
  const id = document.querySelector('meta[name=application-name]')?.getAttribute('content');
  const storage = new BrowserStorage(`${id ?? location.pathname}/`, (notice) => tell(notice));
  const reportMode = (): void => events.emit('fullScreen', document.fullscreenElement !== null);

  addEventListener('focus', () => events.emit('focus', true));
  addEventListener('blur', () => events.emit('focus', false));
  document.addEventListener('visibilitychange', () => document.hidden && events.emit('away'));
  document.addEventListener('fullscreenchange', reportMode);

  const dispatch = createDispatcher(channels, {
    launch() {
      const launch = {
        flags: parseFlags(
          [...new URLSearchParams(location.search)].map(([name, value]) => `--${name}=${value}`),
        ),
        settings: storage.load(SETTINGS) ?? SETTINGS.schema.parse({}),
        // A page cannot start in full screen.
        video: { ...storage.load(WINDOW)?.video, mode: 'windowed' as const },
        progress: storage.load(PROGRESS) ?? PROGRESS.schema.parse({}),
        notices,
      };
      tell = (notice) => events.emit('notice', notice);
      return launch;
    },
    quit() {},
    'settings:save': (settings) => void storage.save(SETTINGS.file, settings),
    'video:save': (video) => void storage.save(WINDOW.file, { version: WINDOW.version, video }),
    'progress:save': (progress) => void storage.save(PROGRESS.file, progress),
    'window:activate'() {},
    'window:displays': () => [],
    async 'window:set'({ mode }) {
      if (mode === 'fullScreen') await document.documentElement.requestFullscreen().catch(reportMode);
      else if (document.fullscreenElement) await document.exitFullscreen();
    },
  });
  return { desktop: false, request: dispatch as Host['request'], events };
}
