// A game's name, its data folder and its user agent, and starting on a machine with no GPU.
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { _electron } from '@playwright/test';
import { electronEnvironment, sandboxFlags } from '../build/runtime/electron.ts';
import { launchGame } from '../build/testing/launch.ts';
import { attach, env } from './ship/terminal.ts';
import { makeSceneProject } from './support/scene-project.ts';
import { button, expect, LINUX, SMALL, stored, test } from './support/sites.ts';

const NAME = 'Café Noir: 100%MODE% <夜>®';
const CHROME =
  /^Mozilla\/5\.0 \([^)]+\) AppleWebKit\/537\.36 \(KHTML, like Gecko\) Chrome\/\d+\.0\.0\.0 Safari\/537\.36$/;

test("a wrapped game of any name plays, with a browser's user agent in its page and its workers", async ({
  wrap,
}) => {
  const { page, site } = await wrap('input', { name: NAME, dataFolder: 'Café Noir' });
  expect(await page.title()).toBe(NAME);
  const agents = await site.evaluate(async () => {
    const worker = new Worker(URL.createObjectURL(new Blob(['postMessage(navigator.userAgent)'])));
    return [
      navigator.userAgent,
      await new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data))),
    ];
  });
  expect(agents).toEqual([expect.stringMatching(CHROME), expect.stringMatching(CHROME)]);
});

test(
  'a renamed game keeps its folder, and logs there from any working folder',
  LINUX,
  async ({ machine, project, userData }) => {
    for (const config of [
      { name: 'Moon Walk' },
      { name: 'Moon Walk: Remastered', dataFolder: 'Moon Walk' },
    ]) {
      const app = await _electron.launch({
        executablePath: machine.electron,
        args: [await machine.build(await project('input', config)), ...sandboxFlags()],
        env: electronEnvironment({ ...machine.display.env, XDG_CONFIG_HOME: userData }),
        cwd: userData,
      });
      const page = await app.firstWindow();
      await page.locator('.cb-curtain[data-open]').waitFor({ state: 'attached' });
      const launches = await page.evaluate(() =>
        frames[0].eval('localStorage.launches = +(localStorage.launches ?? 0) + 1'),
      );
      expect(launches).toBe(config.dataFolder ? 2 : 1);
      await page.evaluate(() => console.error('A complaint'));
      await expect.poll(() => existsSync(join(userData, 'Moon Walk/logs/main.log'))).toBe(true);
      await app.close();
    }
    expect(readdirSync(userData).filter((name) => name.startsWith('Moon'))).toEqual(['Moon Walk']);
  },
);

test(
  'with no usable GPU, both kinds of game draw in software and say why it is slow',
  LINUX,
  async ({ machine, project, userData }) => {
    const start = async (folder) =>
      launchGame(
        {
          ...machine,
          display: { ...machine.display, flags: [] },
          appDir: await machine.build(folder),
          userData,
        },
        { window: SMALL, wait: false },
      );
    const scenes = await start(makeSceneProject(userData));
    await expect(scenes.page.getByRole('status')).toContainText('No graphics card could be used');
    await expect(button(scenes.page, 'Play')).toBeFocused();
    await scenes.app.close();

    const { app, page } = await start(await project('input', {}));
    await page.locator('.cb-curtain[data-open]').waitFor({ state: 'attached' });
    await expect(page.getByRole('status'), 'A page with no WebGL is not slow.').toBeEmpty();
    expect(
      await page.evaluate(() => frames[0].document.createElement('canvas').getContext('webgl2') !== null),
    ).toBe(true);
    await expect(page.getByRole('status')).toContainText('No graphics card could be used');
    await app.close();
  },
);

test('the game quits, with its changes written, however `cabinet dev` is stopped', async ({
  machine,
  project,
  userData,
}) => {
  const { child, page } = await attach(
    process.execPath,
    [resolve('build/repo/run.js'), 'cabinet', 'dev', '--test-hooks', `--user-data-dir=${userData}`],
    { cwd: await project('input', {}), env: { ...env, ...machine.display.env } },
  );
  await page.evaluate(() => cabinet.settings.set('volume.music', -33));
  const closed = Promise.all([once(child.stderr, 'close'), once(page, 'close')]);
  // What any signal comes to on Windows.
  child.kill('SIGKILL');
  await closed;
  expect(stored(userData, 'settings.json').volume.music).toBe(-33);
});
