// Starts a built game in real Electron under Playwright.
import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { _electron, type ConsoleMessage, type ElectronApplication, type Page } from '@playwright/test';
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
  const note = (message: ConsoleMessage): void => {
    if (message.type() !== 'error' || seen.has(message)) return;
    seen.add(message);
    // Chromium's own wording does not say which file.
    const file = message.text().startsWith('Failed to load resource') ? ` (${message.location().url})` : '';
    errors.push(message.text() + file);
  };
  page.on('console', note);
  page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
  // What was logged before the listeners were there.
  (await page.consoleMessages()).forEach(note);
  if (options.wait !== false) {
    await waitForScene(page).catch(async (cause: unknown) => {
      await app.close();
      throw new Error(`The game did not show its first scene. ${errors.join('\n')}`, { cause });
    });
  }
  return { app, page, userData, errors, exited, plugPad: (pad) => plugPad(page, pad) };
}

async function waitForScene(page: Page): Promise<void> {
  const anything = page.locator('.cb-curtain[data-open], .cb-layer:has([role$=dialog])').first();
  await anything.waitFor({ state: 'attached', timeout: 60_000 });
  if ((await page.getByRole('alertdialog').count()) > 0) throw new Error('The game cannot start.');
}
