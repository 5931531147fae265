// The menus say what they do, and offer nothing that would do nothing.
import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { makeSceneProject } from './support/scene-project.ts';
import { button, expect, showing, steps, test } from './support/sites.ts';

const CONTROLS = '[role=tabpanel] :is(button, input, [role=spinbutton])';

/** Opens Options, and returns the name and description of every control on every tab. */
async function readOptions(page) {
  await page.evaluate(() => void cabinet.root.panels.open(cabinet.menus.options));
  await page.getByRole('tabpanel').waitFor();
  const help = {};
  for (const tab of await page.getByRole('tab').all()) {
    await tab.click();
    for (const control of await page.locator(CONTROLS).all()) {
      await control.focus();
      await expect(control).toHaveAccessibleDescription(/^[A-Z].*\.$/);
      const name = (await control.getAttribute('aria-label')) ?? (await control.textContent());
      help[name] = await page.locator('.cb-help').textContent();
    }
  }
  return help;
}

test('each option of Starwake has a line that says what it does, and there is no Voice', async ({ open }) => {
  const { page } = await open();
  await page.evaluate(() => (cabinet.stage.draw = () => {}));
  const help = await readOptions(page);
  expect(help).toMatchObject({
    Music: 'The volume of the music.',
    'Screen shake': 'How much the picture shakes on impact.',
    Rumble: 'How strongly the gamepad vibrates.',
    'Bindings for': 'The device whose controls are listed below.',
  });
  expect(Object.keys(help).filter((name) => /Voice/.test(name))).toEqual([]);
});

test('a game with no sound, shake, flashes or rumble has no options for them', async ({
  openProject,
  userData,
}) => {
  const { page } = await openProject(makeSceneProject(userData), { args: ['--scene=plain'] });
  const names = Object.keys(await readOptions(page));
  expect(names).toContain('Text size');
  expect(names.filter((name) => /music|effects|voice|shake|flashes|rumble|captions/i.test(name))).toEqual([]);
  await page.evaluate(() => (cabinet.root.panels.closeAll(), cabinet.menus.pause()));
  await expect(page.getByRole('button', { name: 'Resume' })).toBeVisible();
  await expect(page.getByRole('dialog', { name: 'Paused' }).getByRole('slider')).toHaveCount(0);
});

test('Continue says where and when the run was left', async ({ open, userData }) => {
  const first = await open(['--scene=level2']);
  await steps(first.page);
  await first.page.keyboard.press('Escape');
  await button(first.page, 'Save and quit').click();
  await showing(first.page, 'title');
  await expect(button(first.page, 'Continue')).toHaveAccessibleDescription('The Foundry · now');
  await first.app.close();

  const earlier = new Date(Date.now() - 3.5 * 3_600_000);
  utimesSync(join(userData, 'resume.replay'), earlier, earlier);
  const { page } = await open();
  await expect(button(page, 'Continue')).toHaveAccessibleDescription('The Foundry · 3 hours ago');
});
