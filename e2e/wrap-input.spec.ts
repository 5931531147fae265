// A wrapped game's input: the pad as keys and mouse, rebinding, and what a pause keeps from it.
import {
  button,
  choose,
  dialog,
  expect,
  LINUX,
  poll,
  realSeconds,
  steerTo,
  stored,
  test,
} from './support/sites.ts';

const keys = (site) => site.evaluate(() => game.keys.splice(0));
const held = (site) =>
  poll(site, () =>
    Object.keys(game.held)
      .filter((code) => game.held[code])
      .sort(),
  );
const MAPPED = {
  wrap: {
    pauseKey: 'KeyP',
    controls: {
      KeyW: { label: 'Forward', pad: ['LeftStickUp'] },
      KeyE: { pad: ['West'] },
      Escape: { pad: ['Select'] },
    },
  },
};

test('with no mapping, South is Space and the D-pad is the arrow keys', async ({ wrap }) => {
  const { site, plugPad } = await wrap('input');
  const pad = await plugPad();
  await pad.press('South', 'DpadLeft');
  expect(await keys(site)).toEqual([
    'keydown Space " " 32 32',
    'keypress Space " " 32 32',
    'keyup Space " " 32 32',
    'keydown ArrowLeft "ArrowLeft" 37 37',
    'keyup ArrowLeft "ArrowLeft" 37 37',
  ]);
  await pad.tilt(1, -1);
  await held(site).toEqual(['ArrowRight', 'ArrowUp']);
});

test('the shell rests beside a game that needs nothing of it, and wakes for a new pad', async ({ wrap }) => {
  const { page } = await wrap('input');
  await page.keyboard.press('KeyW');
  await page.evaluate(() => cabinet.frames(2));
  const { resting, woken } = await page.evaluate(async () => {
    const start = performance.now();
    await cabinet.frames(5);
    const resting = (performance.now() - start) / 4;
    let woken = false;
    void cabinet.frames().then(() => (woken = true));
    dispatchEvent(new Event('gamepadconnected'));
    await new Promise(requestAnimationFrame);
    return { resting, woken };
  });
  expect(resting).toBeGreaterThan(200);
  expect(woken).toBe(true);
});

test(
  'a pause lets go of what is held, and nothing reaches a paused game',
  LINUX,
  async ({ wrap, xdotool }) => {
    const { page, site, plugPad } = await wrap('input');
    const pad = await plugPad();
    xdotool('keydown', 'd');
    await page.mouse.move(100, 100);
    await page.mouse.down();
    await pad.hold('DpadUp');
    await held(site).toEqual(['ArrowUp', 'KeyD']);
    xdotool('key', 'Escape');
    await expect(dialog(page, 'Paused')).toBeVisible();
    await held(site).toEqual([]);
    expect(await site.evaluate(() => game.mouse.splice(0))).toEqual([
      'mousedown 0 canvas',
      'mouseup 0 canvas',
    ]);
    expect((await keys(site)).join()).not.toContain('Escape');

    xdotool('keyup', 'd', 'key', 'x');
    await page.mouse.up();
    await page.mouse.click(20, 20);
    await pad.release('DpadUp');
    await pad.hold('West');
    await pad.tilt(0.3, 0);
    expect(await site.evaluate(() => game.readPad())).toEqual({ x: 0, down: [] });
    await pad.release('West');
    // The press that resumes is no jump, whether it is a key or a button.
    await pad.hold('South');
    await expect(dialog(page, 'Paused')).toBeHidden();
    expect(await site.evaluate(() => game.readPad())).toEqual({ x: 0.3, down: [] });
    await pad.release('South');
    await pad.press('Start');
    xdotool('key', 'Return');
    await expect(dialog(page, 'Paused')).toBeHidden();
    xdotool('key', 'z');
    await poll(site, () => game.held.KeyZ).toBe(false);
    expect((await keys(site)).map((line) => line.split(' ')[1])).toEqual(['KeyZ', 'KeyZ', 'KeyZ']);
    expect(await site.evaluate(() => game.mouse)).toEqual([]);
  },
);

test('a game that uses Esc names another pause key', async ({ wrap }) => {
  const { page, site, plugPad } = await wrap('input', MAPPED);
  await page.keyboard.press('Escape');
  await (await plugPad()).press('Select');
  expect((await keys(site)).filter((line) => line.startsWith('keydown Escape'))).toHaveLength(2);
  await page.keyboard.press('KeyP');
  await expect(dialog(page, 'Paused')).toBeVisible();
  await page.keyboard.press('KeyP');
  await expect(dialog(page, 'Paused')).toBeHidden();
  expect(await keys(site)).toEqual([]);
  // In a text field it is a letter.
  await site.locator('input').click();
  await page.keyboard.type('pep');
  expect(await site.evaluate(() => game.name)).toBe('pep');
});

test('players rebind keys and buttons in Options, and that lasts', async ({ wrap, userData }) => {
  const { app, page, plugPad } = await wrap('input', MAPPED);
  let pad = await plugPad();
  await page.keyboard.press('KeyP');
  await button(page, 'Options').click();
  await page.getByRole('tab', { name: 'Bindings' }).click();
  await button(page, 'Forward, binding 1: W').click();
  await page.keyboard.press('KeyI');
  await page.getByRole('spinbutton', { name: 'Bindings for' }).locator('.cb-previous').click();
  await button(page, 'E, binding 1: X').click();
  await pad.press('North');
  await expect
    .poll(() => Object.keys(stored(userData, 'settings.json')?.bindings ?? {}))
    .toEqual(['KeyW', 'KeyE']);
  await app.close();

  const { site, ...again } = await wrap('input', MAPPED);
  pad = await again.plugPad();
  for (const key of ['KeyW', 'KeyI', 'KeyK']) await again.page.keyboard.press(key);
  await pad.press('West', 'North');
  expect((await keys(site)).filter((line) => !line.startsWith('keypress'))).toEqual([
    'keydown KeyW "w" 87 87',
    'keyup KeyW "w" 87 87',
    'keydown KeyK "k" 75 75',
    'keyup KeyK "k" 75 75',
    'keydown KeyE "e" 69 69',
    'keyup KeyE "e" 69 69',
  ]);
});

test(
  "the cursor clicks the game's menus, and a stick looks around under pointer lock",
  LINUX,
  async ({ wrap, xdotool }) => {
    const game = await wrap('input');
    const { page, site } = game;
    const pad = await game.plugPad();
    await steerTo(game, pad, 'select');
    await pad.press('South');
    await expect(site.locator('select')).toHaveValue('Hard');
    await steerTo(game, pad, 'button');
    await expect(site.locator('button')).toHaveCSS('background-color', 'rgb(0, 255, 0)');
    await pad.press('South');
    await poll(site, () => window.game.locks).toEqual([true]);
    await expect(page.locator('.cb-cursor')).toBeHidden();
    expect(await keys(site)).toEqual([]);

    await site.evaluate(() => Object.assign(window.game, { turned: [0, 0], mouse: [] }));
    await pad.tilt(0, 0, 1, -0.5);
    await poll(site, () => window.game.turned[0] > 200 && window.game.turned[1] < -100).toBe(true);
    await pad.tilt(0, 0, 0, 0);
    await pad.press('RightTrigger');
    expect(await site.evaluate(() => window.game.mouse)).toEqual([
      'mousedown 0 canvas',
      'mouseup 0 canvas',
      'click 0 canvas',
    ]);

    // The menus get the pointer and give it back, and the game is none the wiser.
    const reallyLocked = () =>
      page.evaluate(() => Reflect.get(Document.prototype, 'pointerLockElement', frames[0].document) !== null);
    for (const pause of [() => pad.press('Start'), () => xdotool('key', 'Escape')]) {
      await pause();
      await expect(dialog(page, 'Paused')).toBeVisible();
      await expect.poll(reallyLocked).toBe(false);
      await expect(button(page, 'Resume')).toBeFocused();
      await pad.press('South');
      await expect.poll(reallyLocked).toBe(true);
    }
    await site.evaluate(() => document.exitPointerLock());
    await poll(site, () => window.game.locks).toEqual([true, false]);
    await expect(dialog(page, 'Paused')).toBeHidden();
  },
);

test('a text field brings up the on-screen keyboard for a pad, and not for a mouse', async ({ wrap }) => {
  const game = await wrap('input');
  const { page, site } = game;
  const pad = await game.plugPad();
  await steerTo(game, pad, 'input');
  await pad.press('South');
  await expect(dialog(page, 'Your name')).toBeVisible();
  await pad.press('South', 'DpadRight', 'South', 'South', 'South');
  await choose(page, pad, 'Done');
  await poll(site, () => window.game.name).toBe('ABB');

  await page.mouse.click(100, 300);
  await page.mouse.move(720, 250);
  await page.mouse.click(722, 252);
  await page.keyboard.press('Backspace');
  await realSeconds(page, 0.2);
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('a game that reads pads itself keeps doing so, and gets one key to start its sound on', async ({
  wrap,
}) => {
  const { site, plugPad } = await wrap('input', { wrap: { controls: {} } });
  const pad = await plugPad();
  await pad.press('DpadUp');
  await pad.hold('South');
  await pad.tilt(-1, 0);
  expect(await site.evaluate(() => game.readPad())).toEqual({ x: -1, down: [0] });
  expect(await keys(site)).toEqual(['keydown F24 "F24" 135 135', 'keyup F24 "F24" 135 135']);
});

test('the menus keep their looks, show only what applies, and a pad can quit', async ({ wrap }) => {
  const { page, plugPad, exited } = await wrap('input');
  const pad = await plugPad();
  await pad.press('Start');
  await expect(button(page, 'Resume')).toHaveCSS('font-family', /Oxanium/);
  await choose(page, pad, 'Options');
  const rows = [];
  for (const tab of await page.getByRole('tab').allTextContents()) {
    await expect(page.getByRole('tabpanel')).toHaveAccessibleName(tab);
    rows.push(...(await page.getByRole('tabpanel').locator('.cb-row .cb-label').allTextContents()));
    await pad.press('RightShoulder');
  }
  expect(rows.join(', ')).toBe(
    'Master, Effects, Interface, Mute in the background, Screen mode, Display, Render scale, Frame cap, Frame counter, ' +
      'Stick dead zone, Sensitivity, Invert left and right, Invert up and down, Confirm button, Bindings for, ' +
      'Text size, High contrast, Reduced motion, Game speed, Language',
  );
  await pad.press('East');
  await choose(page, pad, 'Quit');
  await expect(dialog(page, 'Quit game?')).toBeVisible();
  await pad.press('DpadRight');
  await pad.hold('South').catch(() => {});
  expect(await exited).toBe(0);
});

test("the system's chords do not reach it, a swapped Esc pauses it, and an unknown pad is offered a set-up", async ({
  wrap,
}) => {
  const { page, site, plugPad } = await wrap('input');
  await page.keyboard.down('Alt');
  await page.keyboard.press('Tab');
  await held(site).toEqual([]);
  await page.keyboard.up('Alt');
  expect((await keys(site)).join()).not.toContain('Tab');
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Input.dispatchKeyEvent', { type: 'keyDown', code: 'CapsLock', key: 'Escape' });
  await button(page, 'Resume').click();
  await (await plugPad({ mapping: '', buttons: 12 })).press('South');
  await expect(dialog(page, 'Set up this controller')).toBeVisible();
  expect(await keys(site)).toEqual([]);
});
