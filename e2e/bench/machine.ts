// What the benchmarks run on: one Electron, one display, and apps built once each.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { buildApp } from '../../build/bundle/build-app.ts';
import { loadGame } from '../../build/config.ts';
import { openDisplay } from '../../build/runtime/display.ts';
import { findElectron } from '../../build/runtime/electron.ts';
import { ELECTRON_LIBRARIES, requirePackages, VIRTUAL_DISPLAY } from '../../build/runtime/system-packages.ts';
import { launchGame } from '../../build/testing/launch.ts';

export async function openMachine() {
  await requirePackages({ ...ELECTRON_LIBRARIES, ...VIRTUAL_DISPLAY });
  const { path: electron } = await findElectron();
  const display = await openDisplay();
  const scratch = mkdtempSync(join(tmpdir(), 'cabinet-bench-'));
  const folder = () => mkdtempSync(join(scratch, 'x'));
  const built = new Map();
  const running = [];

  const build = async (game, release = false) => {
    const key = `${game} ${release}`;
    if (!built.has(key))
      await buildApp(await loadGame(resolve(game)), { outDir: built.set(key, folder()).get(key), release });
    return built.get(key);
  };
  const launch = async (game, options) => {
    running.push(
      await launchGame({ electron, display, appDir: await build(game), userData: folder() }, options),
    );
    return running.at(-1);
  };
  return {
    electron,
    display,
    folder,
    build,
    launch,
    /** The empty game, drawing next to nothing. */
    async rig() {
      const game = await launch('e2e/bench/rig', { args: ['--scene=empty'] });
      await game.page.waitForFunction(() => window.bench);
      await game.page.evaluate(() => (cabinet.stage.draw = () => {}));
      return game;
    },
    closeApps: () => Promise.all(running.splice(0).map(({ app }) => app.close())),
    close() {
      display.close();
      rmSync(scratch, { recursive: true, force: true });
    },
  };
}
