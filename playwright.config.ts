import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'e2e',
  projects: [
    { name: 'app', testMatch: '*.spec.ts', testIgnore: 'ship/**' },
    { name: 'ship', testMatch: 'ship/*.spec.ts', timeout: 900_000 },
  ],
  // These need Xvfb, xdotool, PulseAudio, Weston or a Linux program.
  grepInvert: process.platform === 'linux' ? undefined : /@linux/,
  fullyParallel: true,
  globalSetup: './e2e/support/set-up.ts',
  // Each worker has an X display of its own, but drawing without a GPU takes every core.
  workers: process.platform === 'linux' ? 2 : 1,
  timeout: 90_000,
  use: { actionTimeout: 20_000 },
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
});
