// What the main process does for each request of the page.
import { app, shell, type BrowserWindow } from 'electron';
import type { Channels, Launch } from './contract/channels.ts';
import type { Handlers } from './contract/dispatch.ts';
import { checkLink } from './contract/links.ts';
import { readSnapshotMessage, RESUME } from './contract/recording.ts';
import type { Flags } from './contract/flags.ts';
import { keepAwake } from './keep-awake.ts';
import { log, openLog } from './log.ts';
import type { SteamHost } from './steam/host-steam.ts';
import type { Storage } from './player-files/player-files.ts';
import {
  exportSlot,
  exportToFolder,
  findImports,
  pickSlot,
  readImport,
  readExternalFile,
} from './transfer.ts';
import { isWayland, listDisplays, setMode } from './window.ts';

/** The page's start, last flush and restart, which main.ts handles. */
export interface Lifecycle {
  /** A page has started, and can be told things. */
  launched(): Pick<Launch, 'notices' | 'after'>;
  flushed(): void;
  abandon(reason: string): void;
}

export function createHandlers(
  window: BrowserWindow,
  storage: Storage,
  flags: Flags,
  page: Lifecycle,
  steam: SteamHost | undefined,
): Handlers<Channels> {
  const { settings, progress, achievements, resume, slots } = storage;
  return {
    launch: () => ({
      ...page.launched(),
      flags,
      canChooseDisplay: !isWayland(),
      settings: settings.value,
      video: storage.window.value.video ?? {},
      progress: progress.value,
      achievements: achievements.value,
      resume: resume.value,
      resumeSavedAt: resume.savedAt,
      steam: steam?.launch,
    }),
    quit: () => app.quit(),
    'quit:ready': page.flushed,
    restart: page.abandon,

    'settings:save': (value) => settings.save(value),
    'video:save': (video) => storage.window.update({ video }),
    'progress:save'(value) {
      progress.save(value);
      void progress.flush();
    },
    'achievements:save'(value) {
      achievements.save(value);
      void achievements.flush();
      steam?.achievementsChanged();
    },
    'resume:replace': (recording) => resume.replace(recording ?? undefined),
    'resume:snapshot': (message) => resume.replace(readSnapshotMessage(message)),
    'resume:append': (part) => resume.append(part),
    'resume:keep': (reason) => resume.keepAside(reason),
    'replay:read': () => readExternalFile(flags.replay ?? '', RESUME),
    'slot:list': () => slots.list(),
    'slot:read': (name) => slots.read(name),
    'slot:write': (slot) => slots.write(slot),
    'slot:remove': (name) => slots.remove(name),
    'slot:export': (name) => exportSlot(window, slots.read(name)),
    'slot:pick': () => pickSlot(window),

    'slot:exportToFolder': (name) => exportToFolder(slots.read(name)),
    'slot:findImports': findImports,
    'slot:readImport': readImport,
    async 'window:activate'() {
      // The script does nothing: running it as a user gesture is what gives the page user activation.
      await window.webContents.executeJavaScript('0', true);
    },
    'window:displays': () => listDisplays(window),
    'window:set': ({ mode, display }) => setMode(window, mode === 'fullScreen', display),
    'window:keepAwake': keepAwake,
    'link:open': (address) => shell.openExternal(checkLink(address, CABINET_CONFIG.links)),
    'log:write': log,
    'log:open': openLog,
  };
}
