// What a player, or a store, runs to start a packaged game.
import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { programName, slugOf } from '../bundle/names.ts';
import type { System } from '../runtime/systems.ts';

interface Named {
  name: string;
  id: string;
}

const LAUNCHER = 'launch.sh';

/** Within the game's folder. */
export function executableOf(game: Named, system: System): string {
  if (system === 'linux') return LAUNCHER;
  return `${programName(game, system)}.${system === 'mac' ? 'app' : 'exe'}`;
}

/** Chromium reads these switches before any of the app's code runs, so they have to be real arguments. */
export async function addLauncher(game: Named, folder: string, forSteam: boolean): Promise<void> {
  const run = `exec "$here/${slugOf(game)}"`;
  const lines = forSteam
    ? [
        '# Steam installs no setuid helper, and its overlay crashes a sandboxed Electron.',
        '# The overlay needs the GPU code in the main process, which shows no window on Wayland.',
        `${run} --no-sandbox --ozone-platform=x11 "$@"`,
      ]
    : [
        '# The sandbox needs a setuid helper, which no archive can carry, or user namespaces, which Ubuntu 24.04 forbids.',
        `if [ -u "$here/chrome-sandbox" ] || unshare -Ur true 2>/dev/null; then ${run} "$@"; fi`,
        `${run} --no-sandbox "$@"`,
      ];
  const text = ['#!/bin/sh', 'here=$(dirname "$(readlink -f "$0")")', ...lines, ''].join('\n');
  await writeFile(join(folder, LAUNCHER), text, { mode: 0o755 });
  if (forSteam) await rm(join(folder, 'chrome-sandbox'), { force: true });
}
