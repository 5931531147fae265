// The fallback of last resort, and the GitHub Actions workflows.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { obtainFromNpm } from '../../build/runtime/fallback/from-npm.ts';
import { cacheFolder } from '../../build/runtime/paths.ts';
import { findCommand } from '../../build/runtime/system-packages.ts';
import { launchGame } from '../../build/testing/launch.ts';
import { dialog, expect, LINUX, showing, SMALL, steps, test } from '../support/test.ts';
import { run } from './terminal.ts';

test('Starwake plays, pauses and quits on the Electron 33 from npm', LINUX, async ({ machine, userData }) => {
  test.skip(!machine.electron.includes('fallback'), 'The official Electron is in use.');
  const setting = { ...machine, electron: await obtainFromNpm(), appDir: await machine.build('.'), userData };
  const { app, page, errors, exited } = await launchGame(setting, { window: SMALL });
  expect(await app.evaluate(() => process.versions.electron)).toMatch(/^33\./);
  await page.keyboard.press('Enter');
  await showing(page, 'level1');
  await steps(page, 30);
  await page.keyboard.press('Escape');
  await expect(dialog(page, 'Paused')).toBeVisible();
  await app.close();
  expect([await exited, errors]).toEqual([0, []]);
});

test("actionlint passes this repository's workflows and the games'", LINUX, () => {
  const prefix = join(cacheFolder(), 'actionlint');
  const actionlint = findCommand('actionlint') ?? join(prefix, 'bin/actionlint');
  if (!existsSync(actionlint)) {
    test.skip(!findCommand('micromamba'), 'It needs actionlint, or micromamba to install that.');
    run(
      '.',
      'micromamba',
      'create',
      '-y',
      '-q',
      '-p',
      prefix,
      '--override-channels',
      '-c',
      'conda-forge',
      'actionlint=1.7',
    );
  }
  const own = readdirSync('.github/workflows').map((name) => `.github/workflows/${name}`);
  expect(run('.', actionlint, ...own, 'build/templates/release.yml')).toBe('');
});
