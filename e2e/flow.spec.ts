// Scenes, loading, and the ways a game ends.
import { copyFileSync, rmSync } from 'node:fs';
import { installBot, playOut } from './support/autoplay.ts';
import { button, dialog, expect, frames, LAB, showing, stack, steps, stored, test } from './support/test.ts';

test.describe('the shell', () => {
  test.use(LAB);

  test('an unknown scene or a bad flag is explained, and the title opens', async ({ open }) => {
    for (const [flag, message] of [
      ['--scene=nowhere', 'There is no scene named "nowhere". Known: title, room, musical'],
      ['--players=9', 'This game takes 1 to 4 players, not 9.'],
      ['--seed=x', '--seed takes a whole number, not "x".'],
    ]) {
      const { app, page, errors } = await open([flag]);
      await expect(page.getByRole('status')).toContainText(message);
      await expect(button(page, 'Play')).toBeFocused();
      expect(errors.splice(0)).toEqual([expect.stringContaining(message)]);
      await app.close();
    }
  });

  test('mashing Play loads once, and none of it reaches the game', async ({ open }) => {
    const { page } = await open([], { settings: { accessibility: { reducedMotion: true } } });
    await page.evaluate(async () => {
      // The worst case is a change of scene so quick that no frame falls within it.
      const { requestAnimationFrame } = window;
      const tick = await new Promise((resolve) => (window.requestAnimationFrame = resolve));
      const tap = (code) =>
        ['keydown', 'keyup'].map((type) => dispatchEvent(new KeyboardEvent(type, { code })));
      tap('KeyC');
      for (let i = 0; i < 10; i++) {
        tap('Enter');
        document.querySelector('.cb-menu button').click();
      }
      await cabinet.director.settled;
      window.requestAnimationFrame = requestAnimationFrame;
      requestAnimationFrame(tick);
    });
    await steps(page);
    expect(await page.evaluate(() => [lab.setups, lab.seen[0].jumps, lab.seen[0].ducks])).toEqual([1, 0, 0]);
  });

  test('the key that chose Play does nothing in the level until it is pressed again', async ({ open }) => {
    const { page } = await open();
    await page.keyboard.down('Enter');
    await showing(page, 'room');
    await steps(page);
    expect(await page.evaluate(() => lab.seen[0])).toMatchObject({ jumps: 0, down: false });
    await page.keyboard.up('Enter');
    await page.keyboard.down('Enter');
    await steps(page);
    expect(await page.evaluate(() => lab.seen[0])).toMatchObject({ jumps: 1, down: true });
  });

  test('assets load with rising progress, and no shader compiles after the reveal', async ({ open }) => {
    const { page } = await open(['--scene=room']);
    await page.evaluate(() => {
      window.shares = [];
      cabinet.director.progress.subscribe((share) => cabinet.director.busy && shares.push(share));
      lab.shell.events.on('start', () => (window.programs = cabinet.stage.renderer.info.programs.length));
      lab.shell.scenes.go('gallery');
    });
    await showing(page, 'gallery');
    const shares = await page.evaluate(() => window.shares);
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect(new Set(shares).size).toBeGreaterThan(4);
    expect([shares[0], shares.at(-1)]).toEqual([0, 1]);
    await page.evaluate(() => (lab.instance.world.getObjectByName('hidden').visible = true));
    await steps(page);
    expect(await page.evaluate(() => programs)).toBeGreaterThan(2);
    expect(await page.evaluate(() => cabinet.stage.renderer.info.programs.length - programs)).toBe(0);
  });

  test('markup in a HUD follows the score, an element is made once, and a resize keeps the aspect', async ({
    open,
  }) => {
    const { page } = await open(['--scene=scored']);
    await page.evaluate(() => (lab.scene.run.score = 20));
    await expect(page.locator('output')).toHaveText('20');
    expect(await page.evaluate(() => lab.resized)).toEqual([true, true]);
    await page.evaluate(() => lab.shell.scenes.go('plain'));
    await showing(page, 'plain');
    await page.evaluate(() => (lab.scene.run.score = 30));
    await steps(page);
    await expect(page.locator('output')).toHaveText('20');
    expect(await page.evaluate(() => lab.huds)).toBe(1);
  });

  test('a failed load names the file, and offers Retry or Title', async ({ open, machine, gameFolder }) => {
    const { page, errors } = await open(['--scene=bareModel'], { wait: false });
    const failed = dialog(page, 'Loading failed');
    await expect(failed).toContainText('made/bare.gltf did not load: it needs made/gone.png');
    await button(page, 'Title').click();
    await showing(page, 'title');
    await page.evaluate(() => lab.shell.scenes.play({ scene: 'badSounds' }));
    await expect(failed).toContainText('made/missing.wav');
    await page.evaluate(() => lab.shell.scenes.play({ scene: 'noTexture' }));
    await expect(failed).toContainText('made/gone.png did not load: the file is missing.');
    await page.keyboard.press('Escape');

    const made = `${await machine.build(gameFolder)}/renderer/made`;
    copyFileSync(`${made}/white.png`, `${made}/gone.png`);
    await button(page, 'Retry').click();
    await showing(page, 'noTexture');
    rmSync(`${made}/gone.png`);
    await steps(page);
    errors.splice(0);
  });

  test('GPU resources, listeners, timers and voices are level after 100 scene changes', async ({ open }) => {
    const { page } = await open(['--scene=room'], { settings: { accessibility: { reducedMotion: true } } });
    const devTools = await page.context().newCDPSession(page);
    const after = async (changes) => {
      await page.evaluate(async (count) => {
        for (let i = 0; i < count; i++) {
          lab.shell.scenes.go(i % 2 === 0 ? 'gallery' : 'room');
          await cabinet.director.settled;
          if (i % 10 === 0) cabinet.menus.pause();
        }
      }, changes);
      await page.waitForFunction(
        () => cabinet.engine.playbacks.size === 0 && !document.querySelector('.cb-layer'),
      );
      const { result } = await devTools.send('Runtime.evaluate', { expression: 'window' });
      const { listeners } = await devTools.send('DOMDebugger.getEventListeners', {
        objectId: result.objectId,
      });
      const counts = await page.evaluate(() => {
        const { memory, programs } = cabinet.stage.renderer.info;
        const { geometries, textures } = memory;
        return {
          geometries,
          textures,
          programs: programs.length,
          timers: cabinet.timers.count,
          events: cabinet.events.listenerCount,
        };
      });
      return { ...counts, window: listeners.length, elements: await page.locator('*').count() };
    };
    const first = await after(2);
    expect(first).toMatchObject({ geometries: 0, programs: 0 });
    expect(await after(100)).toEqual(first);
  });

  test('the countdown touches the DOM once a second, and a quick retry resets only the clock', async ({
    open,
  }) => {
    const { page } = await open(['--scene=timed']);
    const changes = await page.evaluate(async () => {
      lab.countdown.reset();
      const watcher = new MutationObserver(() => {});
      watcher.observe(document.body, {
        subtree: true,
        childList: true,
        characterData: true,
        attributes: true,
      });
      for (let i = 0; i < 300; i++) cabinet.clock.step();
      return [watcher.takeRecords().length, document.querySelector('[role=timer]').textContent];
    });
    expect(changes).toEqual([5, '02:00']);
    await page.evaluate(() => [(lab.scene.run.score = 7), lab.countdown.add(-200)]);
    await button(page, 'Retry').click();
    await expect(page.getByRole('timer')).toHaveText(/02:0[45]/);
    await steps(page);
    expect([await stack(page), await page.evaluate(() => [lab.setups, lab.scene.run.score])]).toEqual([
      [],
      [1, 7],
    ]);
  });
});

test.describe('Starwake', () => {
  test('is won with the keyboard, within 40 draw calls, and the score and levels are kept', async ({
    open,
    userData,
  }) => {
    test.slow();
    const { app, page } = await open(['--scene=level1', '--seed=1'], {
      window: { video: { quality: 'high', renderScale: 0.25 } },
    });
    await page.evaluate(() => {
      const { renderer } = cabinet.stage;
      window.seen = { calls: 0, lateShaders: 0 };
      let programs = renderer.info.programs.length;
      cabinet.events.on('start', () => (programs = renderer.info.programs.length));
      cabinet.clock.events.on('frame', () => {
        if (!cabinet.flow.level) return;
        seen.calls = Math.max(seen.calls, renderer.info.render.calls);
        seen.lateShaders = Math.max(seen.lateShaders, renderer.info.programs.length - programs);
      });
    });
    await installBot(page);
    await playOut(page);
    await expect(dialog(page, 'Victory')).toBeVisible();
    const { calls, lateShaders } = await page.evaluate(() => seen);
    expect([calls > 10 && calls <= 40, lateShaders]).toEqual([true, 0]);

    await page.keyboard.press('Enter');
    await page.getByRole('textbox').fill('<i>Ann');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('row', { name: /<i>Ann/ })).toBeVisible();
    await app.close();
    expect(stored(userData, 'progress.json')).toMatchObject({
      reached: ['level2', 'level3'],
      scores: [{ name: '<i>Ann', scene: 'level3' }],
    });
  });

  test('ends when the lives run out; Esc cannot dismiss or revive it, and Retry starts over', async ({
    open,
  }) => {
    const { page, plugPad } = await open(['--scene=level1', '--seed=1']);
    await playOut(page);
    const over = dialog(page, 'Game over');
    await expect(over).toContainText('No lives left.');
    await expect(over.getByRole('columnheader')).toHaveText(['Player 1']);
    await expect(over.getByRole('row', { name: 'Ships lost' })).toContainText('3');
    const before = await page.evaluate(() => cabinet.clock.steps);
    const pad = await plugPad();
    await page.keyboard.press('Escape');
    await pad.press('Start', 'Start', 'East');
    await frames(page);
    expect([await stack(page), await page.evaluate(() => cabinet.clock.steps)]).toEqual([
      ['Game over'],
      before,
    ]);
    expect(await page.evaluate(() => cabinet.music.state)).toBe('off');

    await button(page, 'Retry').click();
    await expect(page.getByRole('img', { name: '3 lives' })).toBeVisible();
    await steps(page);
  });

  test('ends when the clock runs out; Continue goes through loading, with time running again', async ({
    open,
  }) => {
    const { page } = await open(['--scene=level2', '--players=2']);
    await page.evaluate(() =>
      cabinet.director.session.value.instance.state().ships.forEach((ship) => (ship.grace = 1e6)),
    );
    await playOut(page);
    const over = dialog(page, 'Game over');
    await expect(over).toContainText('Time ran out.');
    await expect(page.locator('[role=timer]')).toHaveText('00:00');
    await expect(over.getByRole('columnheader')).toHaveText(['Player 1', 'Player 2', 'Total']);

    await page.evaluate(() => {
      cabinet.flow.score = 0;
      window.statuses = [];
      cabinet.director.phase.subscribe((status) => statuses.push(status));
    });
    await button(page, 'End run').click();
    await showing(page, 'title');
    await steps(page);
    expect(await page.evaluate(() => statuses.join(' '))).toBe(
      'showing leaving loading settingUp starting showing',
    );
  });
});
