// What it takes to run a game unattended: system packages, Electron, a display, and a build.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { buildApp } from '../bundle/build-app.ts';
import { loadGame } from '../bundle/config.ts';
import { openDisplay } from '../runtime/display.ts';
import { findElectron } from '../runtime/electron.ts';
import { ELECTRON_LIBRARIES, requirePackages, VIRTUAL_DISPLAY } from '../runtime/system-packages.ts';
import type { Setting } from './launch.ts';

/** The `machine` fixture: the Electron, display and builds that one worker's tests share. */
export interface TestBed extends Pick<Setting, 'electron' | 'display'> {
  /** Builds a game once, and returns its app folder. */
  build(gameFolder: string, edition?: string): Promise<string>;
  /** Closes the display and deletes the builds. The fixture calls it when the worker ends. */
  close(): Promise<void>;
}

export async function openTestBed(): Promise<TestBed> {
  await requirePackages({ ...ELECTRON_LIBRARIES, ...VIRTUAL_DISPLAY });
  const { path: electron } = await findElectron();
  const display = await openDisplay();
  const builds = await mkdtemp(join(tmpdir(), 'cabinet-build-'));
  const built = new Map<string, string>();
  return {
    electron,
    display,
    async build(folder, edition) {
      const key = JSON.stringify([folder, edition]);
      const outDir = built.get(key) ?? join(builds, String(built.size));
      if (!built.has(key)) await buildApp(await loadGame(resolve(folder), { edition }), { outDir });
      built.set(key, outDir);
      return outDir;
    },
    async close() {
      display.close();
      await rm(builds, { recursive: true, force: true });
    },
  };
}
