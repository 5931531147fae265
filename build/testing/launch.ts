// Starts a built game in real Electron under Playwright.
import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { _electron, type ElectronApplication, type Page } from '@playwright/test';
import type { Display } from '../runtime/display.ts';
import { electronEnvironment, sandboxFlags } from '../runtime/electron.ts';
import { plugPad, type PadOptions, type VirtualPad } from './virtual-pad.ts';

export interface LaunchOptions {
  /** App flags, such as `--scene=cave`. */
  args?: string[];
  /** Written to settings.json and window.json first, unless those exist. */
  settings?: object;
  window?: object;
  env?: Record<string, string>;
  /** `false` returns without waiting for the first scene. */
  wait?: boolean;
}

export interface RunningGame {
  app: ElectronApplication;
  page: Page;
  userData: string;
  /** Console errors and uncaught exceptions so far. */
  errors: string[];
  /** Resolves to the exit code when the app has ended. */
  exited: Promise<number | null>;
  plugPad(options?: PadOptions): Promise<VirtualPad>;
}

export interface Setting {
  electron: string;
  appDir: string;
  userData: string;
  display: Display;
}

export async function launchGame(setting: Setting, options: LaunchOptions = {}): Promise<RunningGame> {
  const { electron, appDir, userData, display } = setting;
  for (const name of ['settings', 'window'] as const) {
    const file = join(userData, `${name}.json`);
    if (options[name] && !existsSync(file))
      await writeFile(file, JSON.stringify({ version: 1, ...options[name] }));
  }
  const app = await _electron.launch({
    executablePath: electron,
    args: [
      appDir,
      `--user-data-dir=${userData}`,
      '--test-hooks',
      ...sandboxFlags(),
      ...display.flags,
      ...(options.args ?? []),
    ],
    env: electronEnvironment({ LANGUAGE: 'en_US', ...display.env, ...options.env }),
    colorScheme: null,
  });
  const exited = new Promise<number | null>((resolve) => app.process().once('exit', resolve));
  const page = await app.firstWindow();
  const errors: string[] = [];
  const seen = new Set<object>();
  const note = (source: object, text: string): void =>
    void (seen.has(source) || (seen.add(source) && errors.push(text)));
  page.on('console', (message) => message.type() === 'error' && note(message, message.text()));
  page.on('pageerror', (error) => note(error, error.message));
  // What was logged before the listeners were there.
  for (const message of await page.consoleMessages())
    if (message.type() === 'error') note(message, message.text());
  if (options.wait !== false) {
    const shown = page
      .locator('.cb-curtain[data-open], .cb-layer:has([role=dialog])')
      .first()
      .waitFor({ state: 'attached', timeout: 60_000 });
    await shown.catch(async (cause: unknown) => {
      await app.close();
      throw new Error(`The game did not show its first scene. ${errors.join(' ')}`, { cause });
    });
  }
  return { app, page, userData, errors, exited, plugPad: (pad) => plugPad(page, pad) };
}
