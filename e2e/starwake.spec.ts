// Starwake from launch to quit, as a player meets it.
import { canListen, openSpeakers } from './support/speakers.ts';
import {
  button,
  dialog,
  expect,
  LINUX,
  frames,
  mainWindow,
  resumeAfterAway,
  showing,
  stack,
  starwakeState,
  steps,
  still,
  stored,
  switchAway,
  test,
} from './support/test.ts';

async function startLevel(open, ...args) {
  const game = await open(['--scene=level1', '--seed=1', ...args]);
  await expect(button(game.page, 'Pause')).toBeVisible();
  return game;
}

test('real keys play it from the title to quitting', LINUX, async ({ open, xdotool }) => {
  const { page, exited } = await open();
  await expect(button(page, 'Play')).toBeFocused();
  xdotool('key', 'Return');
  await expect(button(page, 'Pause')).toBeVisible();
  await expect(page.getByRole('timer')).toHaveText(/^01:2\d$/);

  xdotool('keydown', 'space');
  await expect(page.locator('.hud-score b')).not.toHaveText('000000');
  xdotool('keyup', 'space', 'keydown', 'w');
  await expect.poll(async () => (await starwakeState(page)).ships[0].y).toBeGreaterThan(3);
  xdotool('keyup', 'w', 'key', 'Escape');
  await expect(button(page, 'Resume')).toBeFocused();

  xdotool('key', ...Array(6).fill('Down'), 'Return');
  await expect(button(page, 'Cancel')).toBeFocused();
  xdotool('key', 'Right', 'Return');
  await expect(button(page, 'Play')).toBeFocused();
  expect(await page.evaluate(() => [cabinet.flow.score, cabinet.clock.held])).toEqual([0, false]);

  xdotool('key', 'Escape');
  await expect(dialog(page, 'Quit game?')).toBeVisible();
  xdotool('key', 'Right', 'Return');
  expect(await exited).toBe(0);
});

test('a pad plays, pauses with Start and resumes', async ({ open }) => {
  const { page, plugPad } = await open();
  const pad = await plugPad();
  await pad.press('South');
  await expect(button(page, 'Pause')).toBeVisible();
  await pad.tilt(0, 1);
  await pad.hold('RightTrigger');
  await expect.poll(async () => (await starwakeState(page)).ships[0].y).toBeLessThan(-3);
  expect((await starwakeState(page)).shots.length).toBeGreaterThan(0);
  await pad.press('Start');
  expect(await stack(page)).toEqual(['Paused']);
  await pad.press('Start');
  expect(await stack(page)).toEqual([]);
});

test('the pause button waits for the fly-in, hides while paused, and gets focus back', async ({ open }) => {
  const { page } = await open();
  await page.evaluate(() => cabinet.events.on('start', () => (window.release = cabinet.clock.hold())));
  await button(page, 'Play').click();
  await showing(page, 'level1');
  const step = (count) =>
    page.evaluate((left) => Array.from({ length: left }, () => cabinet.clock.step()), count);
  await step(89);
  await expect(button(page, 'Pause')).toBeHidden();
  await page.keyboard.press('Escape');
  await button(page, 'Resume').click();
  await step(1);
  await page.evaluate(() => window.release());

  const { x, y } = await button(page, 'Pause').boundingBox();
  expect(Math.max(x, y)).toBeLessThan(30);
  await button(page, 'Pause').click();
  await expect(page.locator('.cb-pause')).toBeHidden();
  await button(page, 'Resume').click();
  await expect(button(page, 'Pause')).toBeFocused();
  await page.keyboard.press('Space');
  await steps(page);
  expect(await stack(page)).toEqual([]);
});

test('pausing freezes state and pixels, and fire pressed meanwhile never happens', async ({ open }) => {
  const { page } = await startLevel(open);
  await page.keyboard.down('Space');
  await page.waitForFunction(() => {
    const { enemies, shots } = cabinet.director.session.value.instance.state();
    if (cabinet.flow.score > 0 && enemies.count > 0 && shots.count > 0) cabinet.menus.pause();
    return cabinet.clock.held;
  });
  await page.keyboard.up('Space');
  await still(page);
  // Drawn afresh each time, so that this proves the scene still and not merely undrawn.
  const look = async () => {
    await page.evaluate(() => cabinet.stage.invalidate());
    await frames(page);
    const menus = page.locator('.cb-panels');
    await menus.evaluate((element) => (element.style.opacity = '0'));
    const picture = await page.screenshot({ caret: 'initial' });
    return {
      state: await starwakeState(page),
      timer: await page.locator('[role=timer]').textContent(),
      picture,
    };
  };
  const before = await look();
  const fired = await page.evaluate(() => cabinet.flow.statistic('shots'));
  await page.getByRole('slider', { name: 'Music' }).focus();
  await page.keyboard.press('Space');
  await page.keyboard.down('Space');
  await frames(page, 40);
  const after = await look();
  expect([after.state, after.timer]).toEqual([before.state, before.timer]);
  expect(after.picture.equals(before.picture)).toBe(true);

  await page.keyboard.press('Escape');
  await steps(page, 30);
  expect(await page.evaluate(() => cabinet.flow.statistic('shots'))).toBe(fired);
  expect((await look()).picture.equals(before.picture)).toBe(false);
});

test('losing focus, minimising, hiding, sleep and screen lock each pause', async ({ open }) => {
  const game = await startLevel(open);
  const { app, page } = game;
  await page.evaluate(() => (cabinet.director.session.value.instance.state().ships[0].grace = 1e6));
  const pausesThenResumes = async (comeBack = undefined) => {
    await expect.poll(() => stack(page)).toEqual(['Paused']);
    await comeBack?.();
    await resumeAfterAway(page);
  };
  await pausesThenResumes(await switchAway(game));
  await mainWindow(app, 'minimize');
  await pausesThenResumes(() => mainWindow(app, 'restore'));
  await mainWindow(app, 'hide');
  await pausesThenResumes(() => mainWindow(app, 'show'));
  for (const event of ['suspend', 'lock-screen']) {
    await app.evaluate(({ powerMonitor }, name) => powerMonitor.emit(name), event);
    await pausesThenResumes();
  }
});

test(
  'minimised, it ignores the pad, and brought back from the taskbar, it takes keys',
  LINUX,
  async ({ open, xdotool }) => {
    const { page, plugPad } = await startLevel(open);
    const pad = await plugPad();
    const window = xdotool('getactivewindow');
    xdotool('windowminimize', window);
    await expect.poll(() => stack(page)).toEqual(['Paused']);
    // A pad reaches a window that has no focus, so the game itself has to know that it is away.
    await pad.press('South');
    expect(await stack(page)).toEqual(['Paused']);
    xdotool('windowactivate', window);
    await resumeAfterAway(page, () => xdotool('key', 'Escape'));
  },
);

test('Restart level and Quit put the score and clock back', async ({ open }) => {
  const { page } = await startLevel(open);
  await page.evaluate(() =>
    cabinet.director.events.on(
      'shown',
      () => (window.atStart = [cabinet.flow.score, document.querySelector('[role=timer]')?.textContent]),
    ),
  );
  for (const presses of [
    ['Restart level', 'Restart'],
    ['Quit', 'Quit', 'Play'],
  ]) {
    await page.evaluate(() => (window.atStart = cabinet.flow.score = 500));
    await expect(page.getByRole('timer')).not.toHaveText('01:28');
    await page.keyboard.press('Escape');
    for (const name of presses) await button(page, name).click();
    await expect.poll(() => page.evaluate(() => window.atStart)).toEqual([0, '01:28']);
  }
});

test(
  'the sliders are heard at once, are silent at the bottom, and survive a restart',
  LINUX,
  async ({ open, userData }) => {
    test.skip(!canListen, 'It listens through PulseAudio.');
    const speakers = await openSpeakers();
    try {
      const { app, page } = await open(['--scene=level1'], { env: speakers.env });
      await page.keyboard.press('Escape');
      const [music, effects] = ['Music', 'Effects'].map((name) => page.getByRole('slider', { name }));
      await expect(music).toHaveValue('71');
      await expect.poll(() => speakers.listen()).toBeGreaterThan(0.01);
      await music.fill('20');
      await expect.poll(() => speakers.listen().then((level) => level > 0.0005 && level < 0.008)).toBe(true);
      await music.press('Home');
      await expect.poll(() => speakers.listen()).toBe(0);

      await page.evaluate(() => (cabinet.director.session.value.instance.state().ships[0].grace = 1e6));
      await button(page, 'Resume').click();
      await page.keyboard.down('Space');
      await expect.poll(() => speakers.listen()).toBeGreaterThan(0.005);
      await page.keyboard.press('Escape');
      await effects.press('Home');
      await button(page, 'Resume').click();
      await expect.poll(() => speakers.listen(1)).toBe(0);
      await page.keyboard.press('Escape');
      await effects.fill('50');
      await app.close();
      expect(stored(userData, 'settings.json')).toEqual({
        version: 1,
        volume: { master: 0, music: -80, effects: -12.04, interface: 0, voice: 0 },
      });

      const again = await open([], { env: speakers.env });
      await again.page.waitForFunction(() => cabinet.engine.pool.playing > 0);
      expect(await speakers.listen(1.5)).toBe(0);
      await button(again.page, 'Options').click();
      await expect(again.page.getByRole('slider', { name: 'Effects' })).toHaveAttribute(
        'aria-valuetext',
        '50%',
      );
      await again.app.close();
    } finally {
      speakers.close();
    }
  },
);
