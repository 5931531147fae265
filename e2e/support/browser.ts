// A plain browser, for the web builds.
import { chromium } from '@playwright/test';
import { findCommand } from '../../build/runtime/system-packages.ts';

/** Chromium where it is on the PATH, and otherwise an installed Chrome, as on Windows and macOS. */
export function launchBrowser(args = []) {
  const executablePath = findCommand('chromium');
  return chromium.launch({
    ...(executablePath ? { executablePath } : { channel: 'chrome' }),
    args: ['--enable-unsafe-swiftshader', ...args],
  });
}
