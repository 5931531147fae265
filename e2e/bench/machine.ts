// What the benchmarks run on: one Electron, one display, and apps built once each.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchGame } from '../../build/testing/launch.ts';
import { openTestBed } from '../../build/testing/test-bed.ts';

/** As window.json. A picture that shrank by itself would make the contenders' work differ. */
export const FIXED_SCALE = { video: { autoScale: false } };

export async function openMachine() {
  const bed = await openTestBed();
  const scratch = mkdtempSync(join(tmpdir(), 'cabinet-bench-'));
  const folder = () => mkdtempSync(join(scratch, 'x'));
  const running = [];

  const launch = async (appDir, options) => {
    const game = await launchGame({ ...bed, appDir, userData: folder() }, options);
    running.push(game);
    await game.page.waitForFunction('window.bench');
    // tsx wraps named functions in this, also those that are sent to a page.
    await game.page.evaluate('window.__name = (named) => named');
    return game;
  };
  return {
    ...bed,
    folder,
    launch,
    /** The empty game, drawing nothing. */
    async rig() {
      const game = await launch(await bed.build('e2e/bench/rig'), { args: ['--scene=empty'] });
      await game.page.evaluate(() => (cabinet.stage.draw = () => {}));
      return game;
    },
    /** Starwake in a level that does not end. */
    async endless(video = {}) {
      const window = { video: { ...FIXED_SCALE.video, ...video } };
      return launch(await bed.build('e2e/bench/long'), { args: ['--scene=level1'], window });
    },
    closeApps: () => Promise.all(running.splice(0).map(({ app }) => app.close())),
    async close() {
      await bed.close();
      rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
