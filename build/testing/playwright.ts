// Cabinet's public API for end-to-end tests: Playwright's `test`, with a fixture that launches the game.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { test as base, type TestType } from '@playwright/test';
import { buildApp } from '../bundle/build-app.ts';
import { loadGame } from '../config.ts';
import { openDisplay } from '../runtime/display.ts';
import { findElectron } from '../runtime/electron.ts';
import { ELECTRON_LIBRARIES, requirePackages, VIRTUAL_DISPLAY } from '../runtime/system-packages.ts';
import { launchGame, type LaunchOptions, type RunningGame, type Setting } from './launch.ts';

export { expect } from '@playwright/test';
export type { LaunchOptions, RunningGame } from './launch.ts';
export type { VirtualPad } from './virtual-pad.ts';

export interface GameFixtures {
  /** The folder with the game's cabinet.config.ts; the working folder by default. Set it with `test.use`. */
  gameFolder: string;
  /** A user-data folder of this test's own, shared by its launches. */
  userData: string;
  /** Builds the game if need be, and launches it. Whatever still runs is closed after the test. */
  launch(options?: LaunchOptions): Promise<RunningGame>;
}

export interface Machine extends Pick<Setting, 'electron' | 'display'> {
  /** Builds a game once, and returns its app folder. */
  build(gameFolder: string): Promise<string>;
}

const SET_UP_LIMIT = 15 * 60_000;

export const test: TestType<GameFixtures, { machine: Machine }> = base.extend<
  GameFixtures,
  { machine: Machine }
>({
  gameFolder: ['.', { option: true }],
  machine: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      await requirePackages({ ...ELECTRON_LIBRARIES, ...VIRTUAL_DISPLAY });
      const { path: electron } = await findElectron();
      const display = await openDisplay();
      const builds = await mkdtemp(join(tmpdir(), 'cabinet-build-'));
      const built = new Map<string, string>();
      const build = async (folder: string): Promise<string> => {
        const outDir = built.get(folder) ?? join(builds, String(built.size));
        if (!built.has(folder)) await buildApp(await loadGame(resolve(folder)), { outDir });
        built.set(folder, outDir);
        return outDir;
      };
      await use({ electron, display, build });
      display.close();
      await rm(builds, { recursive: true, force: true });
    },
    { scope: 'worker', timeout: SET_UP_LIMIT },
  ],
  // eslint-disable-next-line no-empty-pattern -- as above
  async userData({}, use) {
    const folder = await mkdtemp(join(tmpdir(), 'cabinet-player-'));
    await use(folder);
    await rm(folder, { recursive: true, force: true, maxRetries: 5 });
  },
  async launch({ machine, gameFolder, userData }, use) {
    const games: RunningGame[] = [];
    await use(async (options) => {
      const game = await launchGame(
        { ...machine, appDir: await machine.build(gameFolder), userData },
        options,
      );
      games.push(game);
      return game;
    });
    for (const game of games) await game.app.close().catch(() => {});
  },
});
