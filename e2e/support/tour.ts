// A trip through every built-in panel of Starwake, from launch to quit, on one device.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { walk } from '../../build/check/walk.ts';
import { en } from '../../renderer/shell/text/en.ts';
import { expect, frames, showing } from './test.ts';

/** A player who has been here before, so that every menu has something in it. */
export function seedProgress(userData) {
  mkdirSync(join(userData, 'saves'));
  writeFileSync(
    join(userData, 'saves/a.json'),
    JSON.stringify({ version: 1, name: 'The Foundry', savedAt: 1e12, dataVersion: 1, data: {} }),
  );
  const scores = [{ name: '<b>WWWWWWWWW', score: 123_450, scene: 'level3', players: 2 }];
  writeFileSync(
    join(userData, 'progress.json'),
    JSON.stringify({ version: 1, reached: ['level2', 'level3'], scores }),
  );
}

/** `send` presses a menu command. */
function byCommands(page, send) {
  return {
    send,
    back: () => send('back'),
    nextTab: () => send('nextTab'),
    pause: () => send('pause'),
    async choose(name) {
      expect(await walk(page, send, name)).toEqual([]);
      await send('confirm');
    },
  };
}

export function byKeyboard(page) {
  const keys = {
    up: 'ArrowUp',
    down: 'ArrowDown',
    left: 'ArrowLeft',
    right: 'ArrowRight',
    confirm: 'Enter',
    back: 'Escape',
    pause: 'Escape',
    nextTab: 'KeyE',
  };
  return byCommands(page, (command) => page.keyboard.press(keys[command]));
}

export function byPad(page, pad) {
  const buttons = {
    up: 'DpadUp',
    down: 'DpadDown',
    left: 'DpadLeft',
    right: 'DpadRight',
    confirm: 'South',
    back: 'East',
    pause: 'Start',
    nextTab: 'RightShoulder',
  };
  return byCommands(page, (command) => pad.press(buttons[command]));
}

export function byMouse(page) {
  const top = page.locator('[data-state=top], .cb-screen:not([inert])');
  return {
    back: () => top.locator('.cb-actions [data-sound=back]').click(),
    nextTab: () => top.locator('[aria-selected=true] + [role=tab]').click(),
    pause: () => page.locator('.cb-pause').click(),
    choose: (name) =>
      top
        .getByRole('button', { name, exact: true })
        .or(top.getByRole('spinbutton', { name, exact: true }))
        .or(top.locator('li button', { hasText: name.split('MIT')[0] }))
        .first()
        .click(),
  };
}

/** Calls `visit` with a name for each screen, while it is showing. */
export async function tour(page, device, visit) {
  const say = (key, values = undefined) => page.evaluate(([k, v]) => cabinet.root.text(k, v), [key, values]);
  const choose = async (key, values = undefined) => device.choose(await say(key, values));
  const stop = async (title, name = en[title] ?? title) => {
    if (title) await page.waitForFunction((key) => cabinet.stack.top?.title.startsWith(key), title);
    await frames(page, 2);
    await visit(name);
  };
  const glance = async (key, title = key, name = undefined) => {
    await choose(key);
    await stop(title, name);
    await device.back();
  };

  await stop('', 'Title');
  for (const key of ['title.coop', 'scores.title', 'achievements.title']) await glance(key);
  await choose('saves.title');
  const firstItem = () => page.locator('[data-state=top] li button').first();
  await firstItem().waitFor();
  await stop('saves.title');
  await device.choose(await firstItem().textContent());
  await stop('saves.slot');
  await glance('saves.delete', 'saves.deleteTitle');
  await device.back();
  await choose('credits.title');
  await stop('credits.title');
  await device.nextTab();
  await stop('credits.title', 'Licences');
  await device.choose('howlerMIT');
  await stop('howler', 'Licence');
  await device.back();
  await device.back();

  await choose('menu.options');
  for (const tab of ['audio', 'video', 'controls', 'bindings', 'accessibility', 'language']) {
    if (tab !== 'audio') await device.nextTab();
    await stop('menu.options', `Options ${tab}`);
    if (tab === 'audio') await glance('options.reset', 'options.resetTitle');
    if (tab === 'video') await glance('video.mode', 'display.keep');
    if (tab !== 'bindings') continue;
    const binding = () => page.locator('.cb-slots button').first().getAttribute('aria-label');
    await device.choose(await binding());
    await stop('bind.press', 'Capture');
    await (device.send ? device.pause() : device.back());
    await device.choose(await binding());
    await (device.send ? device.send('down') : page.keyboard.press('ArrowDown'));
    await stop('bind.taken');
    await device.back();
  }
  await device.back();

  await choose('title.levels');
  await stop('title.levels');
  await device.choose(await firstItem().textContent());
  await showing(page, 'level1');
  await page.evaluate(() => (cabinet.director.session.value.instance.state().ships[0].grace = 1e6));
  await device.pause();
  await stop('pause.title');
  await glance('menu.quit', 'quit.title', 'Quit run');

  await page.evaluate(() => {
    console.error = () => {};
    reportError(new Error('A fault on purpose.'));
  });
  await stop('fault.title');
  await choose('fault.carryOn');

  await page.evaluate(() => [(cabinet.flow.score = 4200), cabinet.flow.gameOver('over.time')]);
  await stop('results.gameOver');
  await page.evaluate(() => cabinet.root.timers.wait(0.8, { time: 'real' }));
  await choose('results.endRun');
  await stop('scores.enterName');
  for (const key of ['K', 'I', 'entry.done']) await choose(key);
  await expect(page.locator('[aria-current]')).toContainText('KI');
  await stop('scores.title', 'New score');
  await device.back();
  await showing(page, 'title');

  await page.evaluate(() => void cabinet.root.panels.open(cabinet.menus.victory));
  await stop('results.victory');
  await page.evaluate(() => {
    cabinet.scenes.level2.assets = { textures: { gone: 'sounds/loops.json' } };
    cabinet.flow.go('level2');
  });
  await stop('loading.failed');
  await choose('menu.title');
  await showing(page, 'title');
  await choose('menu.quit');
  await stop('quit.title');
  await choose('menu.quit').catch((error) => expect(error.message).toContain('closed'));
}
