// The npm scripts: where Electron comes from, and what happens with no display.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { launchBrowser } from './support/browser.ts';
import { button, dialog, expect, LINUX, test } from './support/test.ts';

const electronPath = (env) =>
  spawnSync('node', ['build/repo/run.js', 'electron-path'], {
    env: { ...process.env, ...env },
    encoding: 'utf8',
  });

test('electron-path prints only the path, and explains a wrong CABINET_ELECTRON', ({ machine }) => {
  expect(electronPath({})).toMatchObject({ status: 0, stdout: `${machine.electron}\n` });
  expect(electronPath({ CABINET_ELECTRON: 'nonesuch' })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('CABINET_ELECTRON names nonesuch, which does not exist.'),
  });
});

test('the fallback is announced, and can be forbidden', ({ machine }) => {
  test.skip(!machine.electron.includes('fallback'), 'The official Electron is in use.');
  expect(electronPath({ CABINET_ELECTRON: '' }).stderr).toMatch(
    /unofficial Electron \d+\.\d\.\d.*official one is used again/,
  );
  const forbidden = electronPath({ CABINET_ELECTRON: '', CABINET_NO_FALLBACK: '1' });
  expect(forbidden).toMatchObject({ status: 1, stdout: '' });
  expect(forbidden.stderr).toContain('CABINET_NO_FALLBACK forbids');
});

test('with no display, npm start serves the game on loopback', LINUX, async () => {
  const env = { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '' };
  const server = spawn('node', ['build/repo/run.js', 'cabinet', 'play', '--seed=3'], {
    env,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const browser = await launchBrowser();
  try {
    const address = String(await once(server.stdout, 'data')).trim();
    expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?seed=3$/);
    const page = await browser.newPage({ viewport: { width: 640, height: 400 } });
    await page.goto(address);
    await expect(button(page, 'Play')).toBeFocused();
    await expect(button(page, 'Quit')).toHaveCount(0);
    await page.keyboard.press('Enter');
    await page.keyboard.press('Escape');
    await dialog(page, 'Paused').getByRole('slider', { name: 'Music' }).fill('30');
    await page.reload();
    await button(page, 'Options').click();
    await expect(page.getByRole('slider', { name: 'Music' })).toHaveValue('30');
  } finally {
    await browser.close();
    server.kill();
  }
});
