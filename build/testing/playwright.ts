/**
 * Cabinet's public API for end-to-end tests: Playwright's `test`, with a fixture that launches the game, and
 * Playwright's `expect` as it is.
 *
 * @module cabinet-shell/playwright
 */
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, type TestType } from '@playwright/test';
import { launchGame, type LaunchOptions, type RunningGame } from './launch.ts';
import { openTestBed, type TestBed } from './test-bed.ts';

export { expect } from '@playwright/test';
export type { Display, LaunchOptions, RunningGame, Setting } from './launch.ts';
export type { TestBed } from './test-bed.ts';
export type { PadButton, PadOptions, VirtualPad } from './virtual-pad.ts';

/** What `test` offers each test, in place of Playwright's browser fixtures. */
export interface GameFixtures {
  /** The folder with the game's cabinet.config.ts; the working folder by default. Set it with `test.use`. */
  gameFolder: string;
  /** A user-data folder of this test's own, shared by its launches. */
  userData: string;
  /** Builds the game if need be, and launches it. Whatever still runs is closed after the test. */
  launch(options?: LaunchOptions): Promise<RunningGame>;
}

const SET_UP_LIMIT = 15 * 60_000;

/**
 * Playwright's `test`, with fixtures that build the game and launch it in real Electron. On Linux each worker gets a
 * virtual display.
 *
 * @example
 * ```ts
 * test('a pad pauses', async ({ launch }) => {
 *   const { page, plugPad } = await launch({ args: ['--scene=meadow'] });
 *   const pad = await plugPad();
 *   await pad.press('Start');
 *   await expect(page.getByRole('dialog', { name: 'Paused' })).toBeVisible();
 * });
 * ```
 */
export const test: TestType<
  GameFixtures,
  {
    /** The Electron, display and builds that one worker's tests share. */
    machine: TestBed;
  }
> = base.extend<GameFixtures, { machine: TestBed }>({
  gameFolder: ['.', { option: true }],
  machine: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const bed = await openTestBed();
      await use(bed);
      await bed.close();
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
        { ...machine, appDir: await machine.build(gameFolder, options?.edition), userData },
        options,
      );
      games.push(game);
      return game;
    });
    for (const game of games) await game.app.close().catch(() => {});
  },
});
