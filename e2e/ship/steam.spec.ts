// Starwake as Steam's Linux depot: started by its launcher, on the real binding over a stand-in library.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parse } from 'vdf-parser';
import { ALICE, installStandIn, starwakeProject, steamClient } from '../steam/stand-in.ts';
import { button, dialog, expect, LINUX, SMALL, test } from '../support/test.ts';
import { attach, env, run } from './terminal.ts';

test.skip(process.arch !== 'x64', 'The stand-in is a Linux library.');

/** Leaves a run for Continue at the start of the first level, with the demo's seed. */
function leaveRun(folder, run) {
  const header = JSON.parse(readFileSync('assets/demos/level1.replay', 'utf8').split('\n')[0]);
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, 'resume.replay'),
    `${JSON.stringify({ ...header, run: { ...header.run, ...run } })}\n`,
  );
}

test(
  'a packaged Starwake: an offline catch-up, the overlay, an unlock and a leaderboard',
  LINUX,
  async ({ machine, userData: folder }) => {
    const project = starwakeProject(join(folder, "it's a game"), {
      steam: { appId: 480, depots: { linux: 481 } },
    });
    const printed = run(
      project,
      'node',
      resolve('build/repo/run.js'),
      'cabinet',
      'publish',
      'steam',
      '--dry-run',
      '--allow-fallback',
    );
    expect(printed).toContain('steamcmd +login YOUR_ACCOUNT +run_app_build');
    const { AppBuild } = parse(readFileSync(join(project, 'dist/steam/app_build_480.vdf'), 'utf8'));
    expect(Boolean(AppBuild.Preview), 'The fallback is only ever previewed.').toBe(
      process.env.CABINET_ELECTRON.includes('fallback'),
    );
    const depot = join(project, 'dist/steam/linux');
    expect(existsSync(join(depot, 'chrome-sandbox'))).toBe(false);

    const player = join(folder, 'player');
    const steam = steamClient(folder);
    const start = () =>
      attach(join(depot, 'launch.sh'), [`--user-data-dir=${player}`, ...machine.display.flags], {
        env: { ...env, ...machine.display.env, ...steam.env, LANGUAGE: 'en_US' },
      });
    const fly = async (page) => {
      await button(page, 'Continue').click();
      await button(page, 'Resume').click();
      await page.keyboard.down('Space');
    };

    // With Valve's own library, and no client.
    leaveRun(player, { score: 4200, lives: 1 });
    writeFileSync(join(player, 'window.json'), JSON.stringify(SMALL));
    writeFileSync(join(player, 'achievements.json'), JSON.stringify({ progress: { ACE: 999 } }));
    const offline = await start();
    await fly(offline.page);
    await expect(offline.page.locator('.cb-toasts')).toContainText('Achievement unlocked: Ace', {
      timeout: 120_000,
    });
    await offline.stop();

    await installStandIn(join(depot, 'resources/app.asar.unpacked/steam'));
    steam.set({ account: ALICE, language: 'english' });
    const { page, stop } = await start();
    await steam.poll('achievement.ACE').toBe('1');
    await expect.poll(() => Number(steam.read('stat.shots'))).toBeGreaterThan(0);
    await fly(page);
    await steam.poll('presence.status').toBe('Blue Horizon');

    steam.set({ overlay: 1 });
    await expect(dialog(page, 'Paused')).toBeVisible();
    const session = await page.context().newCDPSession(page);
    let frames = 0;
    session.on('Page.screencastFrame', ({ sessionId }) => {
      frames++;
      session.send('Page.screencastFrameAck', { sessionId }).catch(() => {});
    });
    await session.send('Page.startScreencast', { maxWidth: 64, maxHeight: 64 });
    await expect.poll(() => frames, { timeout: 60_000 }).toBeGreaterThan(100);
    await session.detach();
    steam.set({ overlay: 0 });
    await button(page, 'Resume').click();

    // The ship holds its course and its fire, until it is hit.
    await page.keyboard.up('Space');
    await expect(dialog(page, 'Game over')).toBeVisible({ timeout: 300_000 });
    await button(dialog(page, 'Game over'), 'End run').click();
    await button(page, 'Done').click();
    await expect.poll(() => Number(steam.read('score.high-scores'))).toBeGreaterThan(4200);
    await page.getByRole('tab', { name: 'Leaderboard' }).click();
    await expect(page.locator('tbody bdi')).toHaveText(['<b>Rival', 'Player']);
    await expect(page.locator('[aria-current]')).toContainText(
      Number(steam.read('score.high-scores')).toLocaleString('en'),
    );
    await stop();

    // An unlock with the client there.
    steam.set({ 'achievement.ACE': undefined, 'stat.ACE_PROGRESS': 999 });
    rmSync(join(player, 'steam', ALICE, 'achievements.json'));
    leaveRun(join(player, 'steam', ALICE), {});
    const online = await start();
    await fly(online.page);
    await expect.poll(() => steam.read('achievement.ACE'), { timeout: 120_000 }).toBe('1');
    await online.stop();
  },
);
