// Keys, mouse and pads, from the device to a scene's step.
import { execFileSync } from 'node:child_process';
import {
  button,
  dialog,
  expect,
  LINUX,
  frames,
  LAB,
  mainWindow,
  resumeAfterAway,
  showing,
  stack,
  steps,
  switchAway,
  test,
} from './support/test.ts';

test.use(LAB);

const seen = (page, player = 0) => steps(page).then(() => page.evaluate((at) => lab.seen[at], player));

test('a tap shorter than a step counts once, from a key or the mouse', async ({ open }) => {
  const { page } = await open(['--scene=room']);
  await page.evaluate(() =>
    ['keydown', 'keyup'].forEach((type) => dispatchEvent(new KeyboardEvent(type, { code: 'Space' }))),
  );
  expect(await seen(page)).toMatchObject({ jumps: 1, down: false });
  await page.mouse.click(400, 300);
  expect(await seen(page)).toMatchObject({ jumps: 2, down: false });
  await button(page, 'Pause').click();
  await button(page, 'Resume').click();
  expect(await seen(page)).toMatchObject({ jumps: 2 });
});

test('a pad in any slot gives analogue values, rumbles, and on unplugging lets go and pauses', async ({
  open,
}) => {
  const { page, plugPad } = await open(['--scene=room']);
  const pad = await plugPad({ slot: 2 });
  await pad.tilt(0.575, 0);
  await pad.hold('RightTrigger', 0.75);
  expect(await seen(page)).toMatchObject({ x: 0.5, y: 0, pressure: 0.75, jumps: 1 });
  await expect(page.locator('canvas')).toHaveCSS('cursor', 'none');
  await page.evaluate(() => [
    lab.shell.settings.set('controls.rumble', 0.5),
    lab.scene.input.rumble(0.8, 0.25),
  ]);
  expect(await pad.rumbles()).toMatchObject([{ duration: 250, strongMagnitude: 0.4 }]);

  await pad.unplug();
  expect(await stack(page)).toEqual(['Paused']);
  await expect(page.getByText('Gamepad disconnected')).toBeVisible();
  await page.keyboard.press('Escape');
  expect(await seen(page)).toMatchObject({ x: 0, down: false });
  await expect(page.locator('canvas')).toHaveCSS('cursor', 'auto');
});

test('an axis that has never been at rest moves nothing, and a pad seen twice acts once', async ({
  open,
}) => {
  const { page, plugPad } = await open(['--scene=room']);
  const [pad, echo] = [await plugPad({ axes: [0, -1, 0, 0] }), await plugPad({ slot: 1 })];
  expect(await seen(page)).toMatchObject({ y: 0 });
  const both = (index, value) =>
    page.evaluate(
      async ([at, level]) => {
        for (const each of virtualPads.slice(0, 2)) {
          each.buttons[at] = { pressed: level > 0, value: level };
          await cabinet.frames();
        }
      },
      [index, value],
    );
  await both(0, 1);
  await both(0, 0);
  expect(await seen(page)).toMatchObject({ jumps: 1 });
  await both(9, 1);
  await both(9, 0);
  await both(13, 1);
  await both(13, 0);
  await expect(button(page, 'Restart level')).toBeFocused();
  await echo.unplug();
  await pad.press('Start');
  await pad.tilt(0, 0);
  await pad.tilt(0, -1);
  expect(await seen(page)).toMatchObject({ y: 1 });
});

test('the press that closes a menu does not act in the game', async ({ open }) => {
  const { page, plugPad } = await open(['--scene=room']);
  const pad = await plugPad();
  for (const closer of ['South', 'East']) {
    await pad.press('Start');
    await pad.hold(closer);
    expect(await seen(page)).toMatchObject({ jumps: 0, ducks: 0, down: false });
    await pad.release(closer);
  }
  await page.keyboard.press('Escape');
  await page.keyboard.down('Space');
  expect(await seen(page)).toMatchObject({ jumps: 0, down: false });
  await page.keyboard.up('Space');
  await pad.press('South', 'East');
  expect(await seen(page)).toMatchObject({ jumps: 1, ducks: 1 });
});

test('losing focus releases every key, and takes no pad input', async ({ open }) => {
  const game = await open(['--scene=room']);
  const { page } = game;
  const pad = await game.plugPad();
  await page.keyboard.down('KeyD');
  await page.keyboard.down('Space');
  const comeBack = await switchAway(game);
  await expect(dialog(page, 'Paused')).toBeVisible();
  await pad.press('DpadDown');
  await pad.hold('South');
  await comeBack();
  await frames(page, 10);
  await expect(button(page, 'Resume')).toBeFocused();
  await resumeAfterAway(page);
  expect(await seen(page)).toMatchObject({ x: 0, down: false });
});

test('four players join by pressing, each with a pad or half the keyboard', async ({ open }) => {
  const { page, plugPad } = await open();
  const pads = [await plugPad(), await plugPad({ slot: 3, id: 'DualSense Wireless Controller' })];
  await button(page, 'Co-op').click();
  await pads[1].press('South');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Space');
  await frames(page, 6);
  await pads[0].press('South');
  await expect(page.locator('[data-joined]')).toHaveCount(4);
  await page.keyboard.press('Enter');
  await showing(page, 'room');

  await pads[1].tilt(1, 0);
  await page.keyboard.down('ArrowUp');
  await page.keyboard.down('KeyA');
  await pads[0].tilt(0, 1);
  await steps(page);
  expect(await page.evaluate(() => lab.seen.map(({ x, y }) => [x, y]))).toEqual([
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ]);

  await pads[1].unplug();
  const spare = await plugPad({ slot: 1 });
  await spare.press('Start');
  await spare.tilt(-1, 0);
  expect(await seen(page)).toMatchObject({ x: -1 });
});

test('prompts follow the device, rebinding and the keyboard layout', LINUX, async ({ open, machine }) => {
  const layout = (name) =>
    execFileSync('setxkbmap', [name], { env: { ...process.env, ...machine.display.env } });
  layout('fr');
  try {
    const { page, plugPad } = await open(['--scene=room']);
    await page.evaluate(() => {
      const prompts = ['move', 'jump'].map((action) => lab.h(lab.api.Prompt, { action }));
      lab.shell.panels.open({ title: 'Help', create: () => lab.h('p', null, prompts) });
    });
    const glyphs = () =>
      dialog(page, 'Help')
        .getByRole('img')
        .evaluateAll((all) => all.map((each) => each.ariaLabel).join(' '));
    await expect.poll(glyphs).toBe('Z Q S D Space');
    for (const [slot, id, shown] of [
      [0, 'Xbox Wireless Controller', 'A'],
      [1, 'Vendor: 054c', 'Cross'],
      [2, 'Pro Controller', 'B'],
    ]) {
      await frames(page, 6);
      await (await plugPad({ slot, id })).press('North');
      await expect.poll(glyphs).toBe(`LS ${shown}`);
    }
    await page.evaluate(() =>
      cabinet.input.bindings.bind({ part: cabinet.input.bindings.parts[0], slot: 0 }, 'keys', 'KeyJ'),
    );
    await page.keyboard.press('KeyX');
    await expect.poll(glyphs).toBe('Z Q S D J');
  } finally {
    layout('us');
  }
});

test('pointer lock is released by menus and regained on resume', LINUX, async ({ open, xdotool }) => {
  const { app, page } = await open(['--scene=locked']);
  const locked = () => page.evaluate(() => document.pointerLockElement?.tagName);
  await expect.poll(() => mainWindow(app, 'isFocused')).toBe(true);
  xdotool('mousemove', 500, 400, 'click', 1);
  await expect.poll(locked).toBe('CANVAS');
  await expect
    .poll(() => (xdotool('mousemove_relative', 20, 0), page.evaluate(() => lab.seen[0].turned)))
    .toBeGreaterThan(0);
  xdotool('key', 'Escape');
  await expect(dialog(page, 'Paused')).toBeVisible();
  await expect.poll(locked).toBe(undefined);
  xdotool('key', 'Escape');
  await expect.poll(locked).toBe('CANVAS');
  expect(await stack(page)).toEqual([]);
});

test('menus wrap, repeat while held, and take a slanted push as one', async ({ open }) => {
  const { page, plugPad } = await open(['--scene=room']);
  const pad = await plugPad();
  await pad.press('Start', 'DpadUp');
  const effects = page.getByRole('slider', { name: 'Effects' });
  await expect(effects).toBeFocused();
  await pad.press('DpadLeft');
  await expect(effects).toHaveValue('95');
  await pad.hold('DpadLeft');
  await expect(effects).toHaveValue('0');
  await pad.release('DpadLeft');
  await page.evaluate(async () => {
    for (const axes of [
      [0.68, -0.73],
      [0, 0],
    ]) {
      Object.assign(virtualPads[0].axes, axes);
      await cabinet.frames();
    }
  });
  await expect(page.getByRole('slider', { name: 'Music' })).toBeFocused();
  await expect(page.getByRole('slider', { name: 'Music' })).toHaveValue('71');
  await expect(effects).toHaveValue('0');
});

test('a direction held in play does not spin a panel that opens, and hammered fire does not skip the results', async ({
  open,
}) => {
  const { page } = await open(['--scene=room']);
  await page.keyboard.down('KeyS');
  await page.evaluate(() => cabinet.menus.pause());
  await page.evaluate(
    () =>
      new Promise((resolve) => [
        addEventListener('focusin', () => (window.moved = true)),
        lab.shell.timers.after(1, resolve, { time: 'real' }),
      ]),
  );
  expect(await page.evaluate(() => 'moved' in window)).toBe(false);
  await page.keyboard.press('Escape');

  const outcome = await page.evaluate(() => {
    const fire = () =>
      ['keydown', 'keyup'].forEach((type) => dispatchEvent(new KeyboardEvent(type, { code: 'Enter' })));
    fire();
    lab.scene.run.gameOver();
    cabinet.clock.advance(0.02);
    fire();
    return [cabinet.stack.top.title, cabinet.director.busy];
  });
  expect(outcome).toEqual(['results.gameOver', false]);
});
