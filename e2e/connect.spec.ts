// A wrapped game that connects, in the app and in a plain browser.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { preview } from 'vite';
import { launchBrowser } from './support/browser.ts';
import { button, choose, dialog, expect, LINUX, poll, setSetting, test } from './support/sites.ts';

async function open(wrap, options = {}) {
  const opened = await wrap('connected', {}, options);
  await poll(opened.site, () => window.game?.frames).toBeGreaterThan(0);
  return opened;
}

test('actions, prompts, pause items, panels and pause events', async ({ wrap }) => {
  const { page, site, plugPad } = await open(wrap);
  await page.keyboard.press('Space');
  await poll(site, () => game.jumps).toBe(1);
  const pad = await plugPad();
  await pad.press('South');
  await pad.tilt(1, 0);
  await poll(site, () => [game.jumps, game.x > 3, game.prompt]).toEqual([2, true, 'A']);
  await pad.tilt(0, 0);
  expect(await site.evaluate(() => game.keys.filter((code) => code === 'Space'))).toHaveLength(1);

  await pad.press('Start');
  await choose(page, pad, 'Shop');
  await expect(dialog(page, 'Shop')).toBeVisible();
  await expect(button(page, 'Sword')).not.toHaveCSS('font-size', '3px');
  await pad.press('DpadDown', 'South');
  await poll(site, () => [game.bought, shell.paused]).toEqual(['Shield', true]);
  await choose(page, pad, 'Resume');
  await poll(site, () => [game.events, game.jumps]).toEqual([['pause', 'resume'], 2]);

  // A page that loads again connects again, and leaves nothing of the first time.
  await Promise.all([page.waitForEvent('framenavigated'), site.evaluate(() => location.reload())]);
  await poll(site, () => window.game?.frames).toBeGreaterThan(0);
  await site.evaluate(() => shell.pause());
  await expect(button(page, 'Shop')).toHaveCount(1);
  await site.evaluate(() => shell.resume());
  await poll(site, () => game.events).toEqual(['pause', 'resume']);
});

test('named sounds play on their buses, and hold during a pause', LINUX, async ({ wrap, speakers }) => {
  const { page, site } = await open(wrap, { env: speakers.env });
  await setSetting(page, 'volume.weather', -6.02);
  await site.evaluate(() => void shell.audio.play('wind'));
  await speakers.hear(0.5);
  await page.keyboard.press('Escape');
  await speakers.hear(0);
  await button(page, 'Options').click();
  await expect(page.getByRole('slider', { name: 'Weather' })).toHaveValue('71');
  await site.evaluate(() => (shell.resume(), shell.audio.stop('wind'), void shell.audio.play('hum')));
  await speakers.hear(1);
  await site.evaluate(() => location.reload());
  await speakers.hear(0);
});

test('settings and saves last, and quit gives the game a last chance to save', async ({ wrap }) => {
  const first = await open(wrap);
  await first.site.evaluate(() => (shell.settings.get('accessibility.shake'), shell.openOptions()));
  await first.page.getByRole('tab', { name: 'Accessibility' }).click();
  await expect(first.page.getByRole('slider', { name: 'Screen shake' })).toBeVisible();
  await first.page.getByRole('tab', { name: 'Game' }).click();
  await first.page.getByRole('switch', { name: 'Hard mode' }).click();
  await first.site.evaluate(() => shell.quit()).catch(() => {});
  expect(await first.exited).toBe(0);

  const { page, site } = await open(wrap);
  expect(await site.evaluate(() => shell.settings.get('hard'))).toBe(true);
  const isOwnMap = await site.evaluate(async () => {
    await shell.saves.save('Bag', new Map([['sword', 1]]));
    return (await shell.saves.load('Bag')) instanceof Map;
  });
  expect(isOwnMap).toBe(true);
  await page.keyboard.press('Escape');
  await button(page, 'Saves').click();
  await page.getByRole('button', { name: 'On quit' }).click();
  await button(page, 'Load').click();
  await poll(site, () => [game.gold, shell.paused]).toEqual([9, false]);
});

test('the same build runs in a plain browser, and the entry is small', async ({ project }) => {
  const outDir = join(await project('connected', {}), 'dist');
  expect(readFileSync(join(outDir, 'connect/index.js')).length).toBeLessThan(3000);
  const server = await preview({
    configFile: false,
    logLevel: 'silent',
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await page.goto(server.resolvedUrls.local[0]);
    await poll(page, () => window.game?.frames).toBeGreaterThan(0);
    await page.keyboard.press('Space');
    await poll(page, () => [game.jumps, shell.desktop]).toEqual([1, false]);
    await page.evaluate(() => void (window.sound = shell.audio.play('hum')));
    await poll(page, () => sound.state).toBe('playing');
    expect(await page.evaluate(() => shell.saves.save('Slot', { gold: 3 }))).toBe(true);

    await page.keyboard.press('Escape');
    const menus = page.frameLocator('iframe');
    await expect(dialog(menus, 'Paused')).toBeVisible();
    await expect(button(menus, 'Quit')).toHaveCount(0);
    const frames = await page.evaluate(() => game.frames);
    for (const key of ['ArrowDown', 'Enter', 'Enter']) await page.keyboard.press(key);
    await poll(page, () => [game.bought, game.frames, sound.state]).toEqual(['Sword', frames, 'paused']);
    await button(menus, 'Resume').click();
    await page.keyboard.press('Space');
    await poll(page, () => game.jumps).toBe(2);

    await page.reload();
    await poll(page, () => window.shell?.saves.load('Slot')).toEqual({ gold: 3 });
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
    await server.close();
  }
});
