// A wrapped game's clocks: pause, speed and the frame cap.
import {
  button,
  dialog,
  expect,
  mainWindow,
  poll,
  realSeconds,
  setSetting,
  switchAway,
  test,
} from './support/sites.ts';

const read = (site) => site.evaluate(() => game.read());

const readWorkers = (site) => site.evaluate(() => game.readWorkers());

async function running(wrap, config = {}) {
  const opened = await wrap('clocks', config);
  await poll(opened.site, () => window.game?.read().video).toBeGreaterThan(0);
  return opened;
}

/** The game alone, without the menus over it. */
async function picture(page) {
  const style = await page.addStyleTag({ content: '.cb-root > :not(.cb-game) { display: none !important }' });
  const taken = await page.screenshot();
  await style.evaluate((element) => element.remove());
  return taken;
}

test('a pause stops every clock and the picture, and nothing jumps after it', async ({ wrap }) => {
  const { page, site } = await running(wrap);
  await page.keyboard.press('Escape');
  await expect(dialog(page, 'Paused')).toBeVisible();
  await realSeconds(page, 0.3);
  const [before, first] = [await read(site), await picture(page)];
  const workers = await readWorkers(site);
  // More than one look, since a short animation may be back where it was.
  for (const seconds of [0.1, 0.5, 1.5]) {
    await realSeconds(page, seconds);
    expect((await picture(page)).equals(first)).toBe(true);
  }
  expect(await read(site)).toEqual(before);
  expect(await readWorkers(site)).toEqual(workers);
  expect(workers.join()).toMatch(/^[\d.,]+$/);
  expect(await site.evaluate(() => game.believes())).toEqual(['running', false, 1, true]);

  // The first frame after the pause sees no more time gone than has really gone since.
  const [after, elapsed] = await page.evaluate(async () => {
    const resumed = performance.now();
    cabinet.root.panels.closeAll();
    await new Promise(frames[0].requestAnimationFrame.bind(frames[0]));
    return [frames[0].game.read(), performance.now() - resumed];
  });
  for (const name of ['now', 'date', 'newDate', 'stamp', 'mark'])
    expect(after[name] - before[name], name).toBeLessThanOrEqual(elapsed + 2);
  for (const name of ['timeline', 'css', 'transition', 'scripted', 'shadow'])
    expect(after[name] - before[name], name).toBeLessThan(elapsed + 1000);
  expect(after.intervals - before.intervals).toBeLessThanOrEqual(elapsed / 20 + 1);

  const stopped = async () => {
    const now = await read(site);
    return Object.keys(now).filter((name) => now[name] === before[name]);
  };
  await expect.poll(stopped).toEqual(['finished', 'resizes']);
  await expect
    .poll(async () => (await readWorkers(site)).filter((now, at) => parseInt(now) > parseInt(workers[at])))
    .toHaveLength(3);
  expect(await site.evaluate(() => [game.counts.finished, game.heard])).toEqual([1, []]);
  // The game's own pause of an animation still works.
  const state = await site.evaluate(() => {
    document.querySelector('#css').className = 'held';
    return document.querySelector('#css').getAnimations()[0].playState;
  });
  expect(state).toBe('paused');
});

test('what a game starts during a pause waits for its end', async ({ wrap }) => {
  const { page, site } = await running(wrap);
  await page.keyboard.press('Escape');
  await site.evaluate(() => {
    const late = (window.late = { fired: [] });
    setTimeout(() => late.fired.push('second'), 30);
    setTimeout('late.fired.push("first")');
    clearTimeout(setTimeout(() => late.fired.push('cleared')));
    cancelAnimationFrame(requestAnimationFrame(() => late.fired.push('cancelled')));
    late.element = document.body.appendChild(document.createElement('div'));
    late.element.style.animation = 'spin 100s';
    // It must settle even if the game stops the sound again before the pause ends.
    const sound = new Audio(document.querySelector('video').src);
    late.played = sound.play();
    sound.pause();
    late.read = () => [late.fired, late.element.getAnimations()[0].currentTime > 0];
  });
  await site.evaluate(() => late.played);
  await realSeconds(page, 0.5);
  expect(await site.evaluate(() => late.read())).toEqual([[], false]);
  await button(page, 'Resume').click();
  await poll(site, () => late.read()).toEqual([['first', 'second'], true]);
});

test('Start, losing focus and an unplugged pad pause it', async ({ wrap }) => {
  const game = await running(wrap);
  const paused = dialog(game.page, 'Paused');
  const pad = await game.plugPad();
  await pad.press('Start');
  await expect(paused).toBeVisible();
  await pad.press('Start');
  await expect(paused).toBeHidden();
  await pad.unplug();
  await button(game.page, 'Resume').click();
  await expect(paused).toBeHidden();
  await switchAway(game);
  await expect(paused).toBeVisible();
  expect(await game.site.evaluate(() => window.game.heard)).toEqual([]);
});

test('a window that is resized during a pause keeps its picture', async ({ wrap }) => {
  const { app, page, site } = await running(wrap);
  const resizes = (await read(site)).resizes;
  await page.keyboard.press('Escape');
  await mainWindow(app, 'setBounds', { width: 1300, height: 760 });
  await page.waitForFunction(() => innerWidth > 1200 && document.querySelector('iframe').style.transform);
  expect((await read(site)).resizes).toBe(resizes);
  await button(page, 'Resume').click();
  await poll(site, () => innerWidth).toBeGreaterThan(1200);
});

test('game speed slows clocks, frames and animations; the frame cap holds', async ({ wrap }) => {
  const { page } = await running(wrap);
  // Over sixty of the display's frames, as shares of what really went by.
  const measure = () =>
    page.evaluate(async () => {
      const look = async () => [
        await new Promise(requestAnimationFrame),
        performance.now(),
        frames[0].game.read(),
      ];
      await look();
      const [frameStart, start, before] = await look();
      for (let left = 59; left > 0; left--) await new Promise(requestAnimationFrame);
      const [frameEnd, end, after] = await look();
      const count = after.frames - before.frames;
      return {
        now: (after.now - before.now) / (end - start),
        css: (after.css - before.css) / (frameEnd - frameStart),
        intervals: ((after.intervals - before.intervals - 1) * 20) / (end - start),
        frames: count,
        rate: ((count - 2) * 1000) / (frameEnd - frameStart),
      };
    });
  await setSetting(page, 'accessibility.gameSpeed', 0.5);
  const slow = await measure();
  expect(slow.now).toBeCloseTo(0.5, 1);
  expect(slow.css).toBeCloseTo(0.5, 1);
  expect(slow.intervals).toBeLessThan(0.52);
  expect(Math.abs(slow.frames - 30)).toBeLessThanOrEqual(1);

  await setSetting(page, 'accessibility.gameSpeed', 1);
  await setSetting(page, 'video.frameCap', 30);
  const capped = await measure();
  expect(capped.now).toBeCloseTo(1, 1);
  expect(capped.rate).toBeLessThanOrEqual(30);
  expect(capped.frames).toBeGreaterThan(10);
});

test('an idle pause changes nothing on the page, so that nothing is drawn', async ({ wrap }) => {
  const { page } = await running(wrap);
  await page.keyboard.press('Escape');
  await expect(button(page, 'Resume')).toBeFocused();
  const changes = await page.evaluate(async () => {
    const wait = (seconds) => cabinet.root.timers.wait(seconds, { time: 'real' });
    await wait(0);
    await Promise.allSettled(document.getAnimations().map((animation) => animation.finished));
    await wait(0);
    const seen = [];
    const observer = new MutationObserver((records) =>
      seen.push(...records.map(({ target }) => target.className)),
    );
    observer.observe(document.body, { subtree: true, attributes: true, childList: true });
    await wait(0.5);
    return seen;
  });
  expect(changes).toEqual([]);
});

test('a real-time game runs on while unfocused, minimised and under the menu', async ({ wrap }) => {
  const game = await running(wrap, { wrap: { realTime: true } });
  const { app, page, site } = game;
  const runsOn = async () => {
    const before = await read(site);
    await expect.poll(async () => (await read(site)).intervals).toBeGreaterThan(before.intervals + 25);
    expect((await read(site)).frames).toBeGreaterThan(before.frames);
  };
  await site.evaluate(() => addEventListener('keyup', ({ code }) => game.heard.push(code)));
  await page.keyboard.down('KeyW');
  const comeBack = await switchAway(game);
  await poll(site, () => game.heard).toEqual(['KeyW']);
  await runsOn();
  await comeBack();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await page.waitForFunction(() => cabinet.focused.value);
  await page.keyboard.press('Escape');
  await expect(dialog(page, 'Paused')).toContainText('keeps running');
  await runsOn();
  await mainWindow(app, 'minimize');
  await runsOn();
  const [earlier, date, later] = [Date.now(), (await read(site)).date, Date.now()];
  expect([earlier <= date + 1, date <= later + 1]).toEqual([true, true]);
  expect(
    await app.evaluate(
      ({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].webContents.backgroundThrottling,
    ),
  ).toBe(false);
});
