// Cabinet as a developer gets it: installed from a tarball or from git.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchGame } from '../../build/testing/launch.ts';
import { button, dialog, expect, showing, test } from '../support/test.ts';
import { attach, attempt, env, run } from './terminal.ts';

async function makeGame(folder, source) {
  writeFileSync(join(folder, 'package.json'), '{}');
  run(folder, 'npm', 'install', source);
  expect(run(folder, 'npx', 'cabinet', '--help')).toContain('new DIR');
  expect(attempt(folder, 'npx', 'cabinet', 'new', '.').stderr).toContain('is not an empty folder');
  run(folder, 'npx', 'cabinet', 'new', 'my game');
  const game = join(folder, 'my game');
  expect(readFileSync(join(game, 'cabinet.config.ts'), 'utf8')).toContain("dataFolder: 'My Game'");
  const lines = readdirSync(join(game, 'src')).map(
    (file) => readFileSync(join(game, 'src', file), 'utf8').split('\n').length,
  );
  expect(lines.reduce((sum, count) => sum + count)).toBeLessThan(150);
  run(game, 'npm', 'test');
  run(game, 'npx', 'cabinet', 'build');
  return game;
}

async function playMarbles(machine, game) {
  const userData = join(game, 'dist/player');
  mkdirSync(userData);
  const { app, page, errors } = await launchGame({ ...machine, appDir: join(game, 'dist/app'), userData });
  await expect(page.getByRole('heading', { name: 'My Game' })).toBeVisible();
  await page.keyboard.press('Enter');
  await showing(page, 'meadow');
  await page.keyboard.down('KeyD');
  await page.waitForFunction(() => cabinet.flow.level.instance.state().at.x > 2);
  await page.keyboard.press('Escape');
  await expect(dialog(page, 'Paused')).toBeVisible();
  await app.close();
  expect(errors).toEqual([]);
}

test('from a tarball: play, new, test, build, dev and package', async ({ machine, userData: folder }) => {
  const tarball = run('.', 'npm', 'pack', '--silent', '--pack-destination', folder).split('\n').at(-1);
  const game = await makeGame(folder, join(folder, tarball));
  await playMarbles(machine, game);
  expect(run(game, 'npx', 'cabinet', 'check')).toContain('My Game passed.');

  const cabinet = (cwd, ...args) =>
    attach(
      'node',
      [
        'node_modules/cabinet-shell/dist/lib/build/cli/bin.js',
        ...args,
        `--user-data-dir=${join(folder, args[0])}`,
        ...machine.display.flags,
      ],
      { cwd, env: { ...env, ...machine.display.env } },
    );
  const starwake = await cabinet(folder, 'play');
  await expect(starwake.page.getByRole('heading', { name: 'Starwake' })).toBeVisible();
  await starwake.stop();

  const { page, stop } = await cabinet(game, 'dev');
  await button(page, 'Play').click();
  await expect(page.getByRole('timer')).toHaveText(/00:4\d/);
  const source = join(game, 'src/game.tsx');
  writeFileSync(source, readFileSync(source, 'utf8').replace('countdown(45)', 'countdown(600)'));
  await expect(page.getByRole('timer')).toHaveText(/09:\d\d/, { timeout: 60_000 });
  await page.keyboard.press('F3');
  await page.keyboard.press('F6');
  const overlay = page.locator('.cb-debug');
  await expect(overlay).toContainText(
    /frame [\d.]+ ms\s+draw calls 12.*voices \d+\s+timers \d+\s+panels none\s+step \d+ \(held\)/s,
  );
  const step = Number(/step (\d+)/.exec(await overlay.textContent())[1]);
  await page.keyboard.press('F7');
  await expect(overlay).toContainText(`step ${step + 1} (held)`);
  await stop();

  writeFileSync(
    join(game, 'own.spec.ts'),
    `import { expect, test } from 'cabinet-shell/playwright';
test('starts', async ({ launch }) => {
  const game = await launch();
  await (await game.plugPad()).press('South');
  await expect(game.page.getByRole('timer')).toBeVisible({ timeout: 30_000 });
});`,
  );
  run(game, 'npx', 'playwright', 'test', 'own.spec.ts');
  expect(run(game, 'npx', 'cabinet', 'package', '--allow-fallback', '--target=dir')).toContain(
    'dist/release',
  );
});

test('from a git URL: new, test, build and play', async ({ machine, userData: folder }) => {
  await playMarbles(machine, await makeGame(folder, `git+${pathToFileURL(resolve('.'))}`));
});
