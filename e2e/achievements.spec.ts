// Achievements and languages in a game with no store.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeSceneProject } from './support/scene-project.ts';
import { button, dialog, expect, kill, showing, test } from './support/sites.ts';

test('an unlock is announced, survives a kill and is listed, with counts and secrets', async ({
  open,
  userData,
}) => {
  cpSync('electron/player-files/fixtures/v1/achievements.json', join(userData, 'achievements.json'));
  const first = await open(['--scene=level2']);
  await showing(first.page, 'level2');
  await first.page.evaluate(() => cabinet.flow.completeLevel());
  await expect(first.page.locator('.cb-toasts')).toContainText('Achievement unlocked: Out of the Fire');
  await expect.poll(() => readFileSync(join(userData, 'achievements.json'), 'utf8')).toContain('UNTOUCHED');
  await kill(first);

  const { page } = await open();
  await button(page, 'Achievements').click();
  const panel = dialog(page, 'Achievements');
  await expect(panel).toContainText('3 of 10 unlocked');
  await expect(panel.locator('[data-unlocked] b')).toHaveText([
    'Leaving Orbit',
    'Out of the Fire',
    'Not a Scratch',
  ]);
  await expect(panel.getByRole('listitem').filter({ hasText: 'Ace' }).first()).toContainText('412 / 1,000');
  await expect(panel).toContainText('Hidden achievement');
  await expect(panel).not.toContainText('Photo Finish');
  expect(readFileSync(join(userData, 'achievements.json'), 'utf8')).toContain('OF_A_LATER_VERSION');
});

test('a watched replay earns nothing, even from outside its scene', async ({ open }) => {
  const { page } = await open(['--replay=assets/demos/level1.replay']);
  await page.waitForFunction(() => cabinet.flow.statistic('kills') > 0, undefined, { timeout: 60_000 });
  const earned = await page.evaluate(() => {
    const { achievements } = cabinet.services(cabinet.scope);
    achievements.unlock('VICTORY');
    return [achievements.has('VICTORY'), achievements.progress('ACE')];
  });
  expect(earned).toEqual([false, 0]);
});

test('a game carries only its own languages, and nothing of a store that it does not name', async ({
  machine,
  userData,
  openProject,
}) => {
  const project = makeSceneProject(join(userData, 'game'), { config: "languages: ['ru', 'zh-TW']" });
  const appDir = await machine.build(project);
  const files = readdirSync(appDir, { recursive: true });
  expect(
    files
      .filter((name) => name.endsWith('.woff2'))
      .map((name) => /([\w-]+)-\d00/.exec(name)[1])
      .sort(),
  ).toEqual([
    'exo-2-cyrillic',
    'exo-2-cyrillic',
    'noto-sans-tc-118',
    'noto-sans-tc-119',
    'noto-sans-tc-chinese-traditional',
    'oxanium-latin',
    'oxanium-latin',
  ]);
  const code = files
    .filter((name) => /\.c?js$/.test(name))
    .map((name) => readFileSync(join(appDir, name), 'utf8'))
    .join();
  expect(code).toContain('Настройки');
  for (const absent of ['Optionen', 'in-process-gpu', 'steam:presence', 'steam-outbox'])
    expect(code.includes(absent), absent).toBe(false);
  expect(files).not.toContain('steam');
  expect(readFileSync(join(appDir, 'renderer/licences.json'), 'utf8')).toContain('@fontsource/noto-sans-tc');

  const { page } = await openProject(project, { env: { LANGUAGE: 'zh_TW' } });
  await expect(page.locator('html')).toHaveAttribute('lang', 'zh-TW');
  await expect(button(page, 'Options')).toHaveCount(0);
});
