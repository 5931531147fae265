// Kills the app over and over while it writes, and checks after each kill that nothing was lost.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, watch, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { electronEnvironment, sandboxFlags } from '../../build/runtime/electron.ts';
import { Random } from '../../renderer/shell/core/random.ts';

const UNFINISHED = /\.(partial|tmp-\w+)$/;

export async function soak({ electron, display, appDir, userData }, kills, seed, onKill = undefined) {
  const random = new Random(seed);
  const folders = [userData, join(userData, 'saves')];
  mkdirSync(folders[1], { recursive: true });
  writeFileSync(join(userData, 'settings.json'), '{ "version": 1, "volume": { "music": -17 } }');
  const files = () => folders.flatMap((folder) => readdirSync(folder));
  const result = { kills: 0, midWrite: 0, losses: [] };
  /** The newest values known to have been on disk. */
  const safe = { setting: 0, save: 0 };

  // One more launch than kills, to look at what the last one left.
  for (let round = 0; round <= kills; round++) {
    const args = [appDir, `--user-data-dir=${userData}`, '--scene=soak', ...sandboxFlags(), ...display.flags];
    const app = spawn(electron, args, {
      env: electronEnvironment(display.env),
      detached: true,
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    let killed = false;
    const kill = () => killed || (killed = process.kill(-app.pid, 'SIGKILL'));
    const stuck = setTimeout(() => [result.losses.push(`launch ${round} never loaded`), kill()], 60_000);
    const watchers = [];
    createInterface(app.stderr).on('line', (line) => {
      const { found, saved } = JSON.parse(/SOAK (\{.*\})/.exec(line)?.[1] ?? '{}');
      if (saved) safe.save = saved;
      if (!found) return;
      clearTimeout(stuck);
      if (found.setting < safe.setting || found.save < safe.save || found.music !== -17) {
        result.losses.push(`launch ${round} found ${JSON.stringify(found)}, after ${JSON.stringify(safe)}`);
      }
      // A third of the kills fall anywhere; the rest wait for a write of the settings, or of the save, to begin.
      const folder = folders[round % 3];
      const arm = () => watchers.push(watch(folder, (_event, name) => UNFINISHED.test(name) && kill()));
      setTimeout(folder ? arm : kill, random.range(0, 900));
    });
    const watchSettings = watch(userData, (_event, name) => {
      if (name === 'settings.json')
        safe.setting = JSON.parse(readFileSync(join(userData, name), 'utf8')).game?.counter ?? 0;
    });
    await once(app, 'close');
    clearTimeout(stuck);
    for (const watcher of [...watchers, watchSettings]) watcher.close();
    if (!killed) result.losses.push(`launch ${round} ended by itself`);
    if (round === kills) break;
    result.kills++;
    if (files().some((name) => UNFINISHED.test(name))) result.midWrite++;
    onKill?.(result);
  }
  result.losses.push(...files().filter((name) => name.includes('damaged')));
  return { ...result, ...safe };
}
