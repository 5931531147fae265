// Awkward names, ids and folders through a real package and launch, and the check that a package starts.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { listPackage } from '@electron/asar';
import fc from 'fast-check';
import { dataFolderFor } from '../../build/bundle/names.ts';
import { printableName } from '../../build/cli/names.ts';
import { sandboxFlags } from '../../build/runtime/electron.ts';
import { starwakeProject } from '../steam/stand-in.ts';
import { folders, ids, names } from '../support/names.ts';
import { makeSceneProject } from '../support/scene-project.ts';
import { button, dialog, expect, LINUX, makeProject, SMALL, test } from '../support/sites.ts';
import { attach, attempt, env } from './terminal.ts';

const BIN = resolve('dist/lib/build/cli/bin.js');
const pack = (project, ...args) => attempt(project, 'node', BIN, 'package', '--allow-fallback', ...args);

test(
  '"Café Noir: Deluxe®", built under my.app, plays with no GPU flags',
  LINUX,
  async ({ machine, userData: home }) => {
    const project = starwakeProject(join(home, 'my.app/game'), {
      name: 'Café Noir: Deluxe®',
      dataFolder: 'Café Noir',
      id: 'com.cafe-noir.app',
      vite: { build: { sourcemap: 'hidden' } },
    });
    const { status, stderr } = pack(project, '--target=dir');
    expect(status, stderr).toBe(0);
    expect(stderr).toContain('It starts.');
    const unpacked = join(project, 'dist/release/linux-unpacked');
    expect(listPackage(join(unpacked, 'resources/app.asar')).filter((file) => file.endsWith('.map'))).toEqual(
      [],
    );

    mkdirSync(join(home, 'Café Noir'));
    writeFileSync(join(home, 'Café Noir/window.json'), JSON.stringify(SMALL));
    const { page, stop } = await attach(join(unpacked, 'cafe-noir'), sandboxFlags(), {
      env: { ...env, ...machine.display.env, XDG_CONFIG_HOME: home, LANGUAGE: 'en_US' },
    });
    expect(await page.title()).toBe('Café Noir: Deluxe®');
    await button(page, 'Play').click();
    await expect(page.getByRole('timer')).toHaveText(/01:2[0-6]/, { timeout: 60_000 });
    await page.keyboard.press('Escape');
    await expect(dialog(page, 'Paused')).toBeVisible();
    await stop();
    expect(existsSync(join(home, 'Café Noir/resume.replay'))).toBe(true);
  },
);

test(
  "Starwake's demo is packaged without its later levels, and ignores --scene",
  LINUX,
  async ({ machine, userData }) => {
    const editions = { demo: { exclude: ['*/level[23].*'], sceneFlags: false } };
    const project = starwakeProject(join(userData, 'game'), { editions });
    const { stderr } = pack(project, '--target=dir', '--edition=demo');
    expect(stderr).toContain('It starts.');
    const unpacked = join(project, 'dist/release-demo/linux-unpacked');
    const files = listPackage(join(unpacked, 'resources/app.asar')).join();
    expect(files.match(/level\d(?=\.ogg)/g)).toEqual(['level1']);

    const flags = [
      '--scene=level1',
      `--user-data-dir=${userData}`,
      ...sandboxFlags(),
      ...machine.display.flags,
    ];
    const { page, stop } = await attach(join(unpacked, 'starwake-demo'), flags, {
      env: { ...env, ...machine.display.env, LANGUAGE: 'en_US' },
    });
    await expect(button(page, 'Play')).toBeVisible();
    await stop();
  },
);

const cases = fc.sample(fc.tuple(names, ids, folders), {
  numRuns: 3,
  seed: Number(process.env.PROPERTY_SEED ?? 19),
});
for (const [at, [name, id, folder]] of cases.entries()) {
  test(`a seeded name, id and folder make a .deb that starts (${at})`, LINUX, async ({ userData }) => {
    const project = join(userData, folder);
    await makeProject(project, 'input', { name, id, dataFolder: dataFolderFor(name) });
    const { status, stdout, stderr } = pack(project, '--target=deb');
    expect([status, stderr], JSON.stringify([name, id, folder])).toEqual([
      0,
      expect.stringContaining('It starts.'),
    ]);
    const installed = join(userData, 'installed');
    execFileSync('dpkg', ['-x', join(project, stdout.trim().split('\n').at(-1)), installed]);
    const entries = join(installed, 'usr/share/applications');
    const entry = join(entries, readdirSync(entries)[0]);
    execFileSync('desktop-file-validate', [entry]);
    expect(readFileSync(entry, 'utf8')).toContain(`\nName=${printableName(name).replaceAll('\\', '\\\\')}\n`);
  });
}

test('a package that does not start fails with the cause, unless the check is skipped', async ({
  userData,
}) => {
  const files = { 'src/broken.ts': "throw new Error('The map has no exit.');" };
  const project = makeSceneProject(userData, { entry: 'broken.ts', files });
  const failed = pack(project, '--target=dir');
  expect([failed.status, failed.stderr]).toEqual([
    1,
    expect.stringMatching(/does not start.*The map has no exit/s),
  ]);
  expect(existsSync(join(project, 'dist/release'))).toBe(false);
  const skipped = pack(project, '--target=dir', '--no-start-check');
  expect([skipped.status, skipped.stderr]).toEqual([0, expect.stringContaining('was not tried')]);
});
