// The main process: it owns the window, what is stored, and quitting.
import { app } from 'electron';
import { OWN } from './contract/bridge.ts';
import { channels, type Launch } from './contract/channels.ts';
import { createDispatcher } from './contract/dispatch.ts';
import type { Notice } from './contract/documents.ts';
import { parseFlags } from './contract/flags.ts';
import { SHELL_PATH } from './contract/site.ts';
import { followEdits } from './follow-edits.ts';
import extension from './game-main.ts';
import { createHandlers, type Lifecycle } from './handlers.ts';
import { setDataFolder, setUserAgent } from './identity.ts';
import { announcer, answerRequests } from './ipc.ts';
import { log } from './log.ts';
import { reportPresence } from './presence.ts';
import { declareScheme, ORIGIN, servePage } from './protocol.ts';
import { guardQuit } from './quit.ts';
import { guardRenderer } from './recovery.ts';
import { lockDownApp, lockDownSession } from './security.ts';
import { checkStart } from './start-check.ts';
import { connectSteam, hostSteam, type SteamConnection } from './steam/host-steam.ts';
import { openStorage } from './player-files/player-files.ts';
import { setSwitches } from './switches.ts';
import { createWindow } from './window.ts';
import { hostSite, type SiteHost } from './wrapped/host-site.ts';

/** Milliseconds that the page gets to hand over its last steps. A hung one is not waited for any longer. */
const FLUSH_TIMEOUT = 1500;

const flags = parseFlags(process.argv);
setDataFolder(flags['user-data-dir']);

if (app.requestSingleInstanceLock()) {
  declareScheme();
  lockDownApp();
  setSwitches();
  setUserAgent();
  const steam = CABINET_STEAM ? connectSteam() : undefined;
  // Otherwise a second loss of the GPU would switch WebGL off until the next launch.
  app.disableDomainBlockingFor3DAPIs();
  // Not awaited: Electron becomes ready only after this module has finished loading.
  void app.whenReady().then(() => start(steam));
} else {
  app.exit(0);
}

function start(connection: SteamConnection | undefined): void {
  /** Notices wait here until there is a page to show them. */
  let pendingNotices: Notice[] | undefined = [];
  const notify = (notice: Notice): void => {
    void log(`${notice.file} (${notice.kind}): ${notice.detail}`);
    if (pendingNotices) pendingNotices.push(notice);
    else announce('notice', notice);
  };
  const machineFolder = app.getPath('userData');
  const storage = openStorage(connection?.folders.player ?? machineFolder, notify, machineFolder);
  const steam =
    CABINET_STEAM && connection ? hostSteam(connection, storage, (active) => setOverlay(active)) : undefined;
  const window = createWindow(storage.window);
  const announce = announcer(window);
  const setOverlay = reportPresence(window, announce);
  if (flags['start-check'] !== undefined) checkStart(window);
  app.on('second-instance', () => {
    if (window.isMinimized()) window.restore();
    window.show();
  });

  // A load that fails because the renderer died is handled as a crash, by `guardRenderer`.
  const load = (): void => {
    window.loadURL(ORIGIN + (CABINET_WRAPPED ? SHELL_PATH : '/')).catch(() => {});
  };
  let after: Launch['after'];
  const reload = (reason: Launch['after']): void => {
    after = reason;
    pendingNotices ??= [];
    load();
  };
  const abandon = guardRenderer(
    window,
    () => reload('fault'),
    () => site?.isAsking() === true,
  );
  if (!CABINET_RELEASE && flags.dev !== undefined) followEdits(window, () => reload('edit'));

  let flushed = (): void => {};
  guardQuit(window, async () => {
    const pageFlushed = new Promise<void>((done) => {
      flushed = done;
      setTimeout(done, pendingNotices ? 0 : FLUSH_TIMEOUT);
    });
    announce('quitting', undefined);
    await Promise.all([pageFlushed, storage.flush()]);
    steam?.beforeQuit();
    await storage.flush();
  });

  const lifecycle: Lifecycle = {
    launched() {
      const launch = { notices: pendingNotices ?? [], after };
      pendingNotices = undefined;
      after = undefined;
      return launch;
    },
    flushed: () => flushed(),
    abandon,
  };
  const shell = createDispatcher(channels, createHandlers(window, storage, flags, lifecycle, steam));
  const own = createDispatcher(extension.channels, extension.handlers({ window }));
  const site: SiteHost | undefined = CABINET_WRAPPED ? hostSite(window, storage, announce, shell) : undefined;
  if (!site) servePage();
  lockDownSession({
    isCopied: (address) => site?.isCopied(address) === true,
    onRefused: (address) => announce('refused', address),
  });
  answerRequests(window, (name, payload) => {
    if (typeof name !== 'string') return shell(name, payload);
    if (name.startsWith(OWN)) return own(name.slice(OWN.length), payload);
    if (steam && name.startsWith('steam:')) return steam.dispatch(name, payload);
    return site && name.startsWith('site:') ? site.dispatch(name, payload) : shell(name, payload);
  });
  load();
}
