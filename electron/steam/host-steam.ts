// The main process's part in a Steam game. Without a Steam client it stores the same, and sends nothing.
import { app } from 'electron';
import { createDispatcher } from '../contract/dispatch.ts';
import { steamChannels, type LeaderboardEntry, type SteamLaunch } from '../contract/steam.ts';
import type { Dispatch } from '../ipc.ts';
import { log } from '../log.ts';
import type { PlayerData } from '../contract/player-data.ts';
import { diskFolder } from '../player-files/disk.ts';
import { openAccountFolders, type AccountFolders } from './account-folders.ts';
import { withTimeout, startClient, STEAM, type SteamClient } from './client.ts';
import { tagOf } from './languages.ts';
import { addCounts, OUTBOX } from './outbox.ts';
import { progressStatistic, Sender } from './sender.ts';

export interface SteamConnection {
  client: SteamClient | undefined;
  folders: AccountFolders;
}

export interface SteamHost {
  launch: SteamLaunch | undefined;
  dispatch: Dispatch;
  achievementsChanged(): void;
  beforeQuit(): void;
}

/** Milliseconds. Steam limits how often statistics may be stored. */
const SEND_INTERVAL = 60_000;
const LEADERBOARD_ROWS = 10;

/** Must run before the app is ready. */
export function connectSteam(userData: string): SteamConnection {
  const client = startClient(CABINET_STEAM);
  try {
    const folders = openAccountFolders(userData, client?.localplayer.getSteamId().steamId64.toString());
    app.setPath('sessionData', folders.local);
    return { client, folders };
  } catch (error) {
    void log(`The Steam account's folder could not be made: ${(error as Error).message}`);
    return { client, folders: { player: userData, local: userData } };
  }
}

export function hostSteam(
  { client, folders }: SteamConnection,
  data: PlayerData,
  onOverlay: (active: boolean) => void,
): SteamHost {
  const outbox = data.open(OUTBOX, diskFolder(folders.local));
  const sender = client && new Sender(client, data.achievements, outbox);
  const launch = client && {
    language: tagOf(client.apps.currentGameLanguage()),
    deck: client.utils.isSteamRunningOnSteamDeck(),
  };
  const { video } = data.window.value;
  if (launch?.deck && !video?.mode) data.window.update({ video: { ...video, mode: 'fullScreen' } });

  if (client && sender) {
    client.callback.register(STEAM.overlayActivated, ({ active }) => onOverlay(active));
    client.callback.register(STEAM.serversConnected, () => sender.sendAll());
    setInterval(() => sender.sendAll(), SEND_INTERVAL);
    sender.sendAll();
  }

  const dispatch = createDispatcher(steamChannels, {
    'steam:achievements': (names) => ({
      unlocked: names.filter((name) => client?.achievement.isActivated(name)),
      progress: Object.fromEntries(
        names.map((name) => [name, client?.stats.getInt(progressStatistic(name)) ?? 0]),
      ),
    }),
    'steam:addStatistics'(amounts) {
      const statistics = new Map(Object.entries(outbox.value.statistics));
      for (const [name, amount] of Object.entries(amounts))
        statistics.set(name, addCounts(statistics.get(name) ?? 0, amount));
      outbox.update({ statistics: Object.fromEntries(statistics) });
    },
    'steam:submitScore'({ leaderboard, score }) {
      const scores = new Map(Object.entries(outbox.value.scores));
      scores.set(leaderboard, Math.max(score, scores.get(leaderboard) ?? score));
      outbox.update({ scores: Object.fromEntries(scores) });
      void outbox.flush();
      sender?.sendScores();
    },
    'steam:topScores': (leaderboard) => client && topScores(client, leaderboard),
    'steam:presence'(status) {
      client?.localplayer.setRichPresence('status', status);
      // Friends see only a token's text. This one is `%status%`, in the file that `cabinet publish steam` writes.
      client?.localplayer.setRichPresence('steam_display', status && '#Status');
    },
    // The keyboard opens and types into the field, although the binding rejects.
    'steam:keyboard': (box) =>
      void client?.utils.showFloatingGamepadTextInput(STEAM.singleLine, ...box).catch(() => {}),
  });
  return {
    launch,
    dispatch,
    achievementsChanged: () => sender?.sendUnlocks(),
    beforeQuit: () => sender?.sendAll(),
  };
}

async function topScores(client: SteamClient, leaderboard: string): Promise<LeaderboardEntry[] | undefined> {
  const { findOrCreateLeaderboard, downloadScores, getLeaderboardEntryCount } = client.leaderboards;
  if (!(await withTimeout(findOrCreateLeaderboard(leaderboard, STEAM.descending, STEAM.numeric))))
    return undefined;
  const rows = await withTimeout(downloadScores(leaderboard, STEAM.global, 1, LEADERBOARD_ROWS));
  // The binding gives no rows when the download fails, too.
  if (rows?.length === 0 && getLeaderboardEntryCount(leaderboard) !== 0) return undefined;
  return rows?.map(({ globalRank, score, steamId }) => ({
    rank: globalRank,
    score,
    name: client.friends.getFriendName(steamId).replace('[unknown]', ''),
    own: steamId === client.localplayer.getSteamId().steamId64,
  }));
}
