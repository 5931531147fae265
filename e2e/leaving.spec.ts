// A run is never lost unasked, and whatever a game's own code does, there is a way on.
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  answerDialog,
  playerFolders,
  button,
  choose,
  dialog,
  expect,
  frames,
  showing,
  stack,
  steps,
  stored,
  test,
} from './support/test.ts';

test.use({ gameFolder: 'e2e/unruly' });

const journal = (userData) => readFileSync(join(userData, 'resume.replay'), 'utf8');
const where = (page) =>
  page.evaluate(() => [
    cabinet.flow.current,
    cabinet.flow.level.instance.state().steps,
    cabinet.flow.data.bag.get('visits'),
  ]);
const setTraps = (page, traps) => page.evaluate((all) => Object.assign(unruly.traps, all), traps);

test('by pad alone, Save and quit and Exit to desktop both keep the run, and Play asks first', async ({
  open,
  userData,
}) => {
  const first = await open(['--scene=two']);
  const pad = await first.plugPad();
  await steps(first.page, 20);
  await pad.press('Start');
  const left = await where(first.page);
  await choose(first.page, pad, 'Save and quit');
  await showing(first.page, 'title');
  await expect(button(first.page, 'Continue')).toBeFocused();
  await choose(first.page, pad, 'Play');
  await expect(dialog(first.page, 'Start a new game?')).toBeVisible();
  await pad.press('South');
  // A game's own title menu gets the same question.
  await first.page.evaluate(() => unruly.shell.scenes.go('one'));
  await expect(dialog(first.page, 'Start a new game?')).toBeVisible();
  await pad.press('East');
  await choose(first.page, pad, 'Continue');
  await expect(dialog(first.page, 'Paused')).toBeVisible();
  expect(await where(first.page)).toEqual(left);
  await choose(first.page, pad, 'Exit to desktop').catch((error) =>
    expect(error.message).toContain('closed'),
  );
  expect(await first.exited).toBe(0);

  const kept = journal(userData);
  const { app, page } = await open();
  await button(page, 'Continue').click();
  await expect(dialog(page, 'Paused')).toBeVisible();
  expect(await where(page)).toEqual(left);
  await button(page, 'Save and quit').click();
  await button(page, 'Play').click();
  await button(page, 'New game').click();
  await showing(page, 'one');
  await app.close();
  expect(journal(userData)).not.toBe(kept);

  // A launch flag cannot ask, so it keeps a copy.
  const replaced = journal(userData);
  await (await open(['--scene=two'])).app.close();
  expect(readFileSync(join(userData, 'resume.replay.replaced'), 'utf8')).toBe(replaced);
});

test('Title after a failed load keeps the run', async ({ open }) => {
  const { page, errors } = await open(['--scene=one']);
  await setTraps(page, { setup: 'throw' });
  await page.evaluate(() => unruly.scene.scenes.go('two'));
  await button(dialog(page, 'Loading failed'), 'Title').click();
  await button(page, 'Continue').click();
  await showing(page, 'one');
  errors.splice(0);
});

test("Esc on a game's own game-over panel leads to the built-in one, and Start gets out of any panel", async ({
  open,
}) => {
  const { page, plugPad } = await open(['--scene=one', '--seed=1']);
  await page.evaluate(() => unruly.act('trap'));
  await (await plugPad()).press('Start');
  for (const name of ['Restart level', 'Restart']) await button(page, name).click();
  await showing(page, 'one');
  await page.evaluate(() => unruly.act('gameOver'));
  await expect(dialog(page, 'Own game over')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(dialog(page, 'Game over')).toBeVisible();
  // So does a panel that the game closes itself, with nothing after it.
  await page.evaluate(() => unruly.act('closeAll'));
  await button(page, 'Retry').click();
  await steps(page);
});

test('a listener that throws is shown, and the flow goes on', async ({ open }) => {
  const { page, errors } = await open(['--scene=one']);
  await setTraps(page, { levelComplete: 'throw', step: 'completeLevel' });
  await expect(dialog(page, 'Something went wrong')).toContainText('Thrown in levelComplete.');
  await setTraps(page, { cleanUp: 'throw' });
  await button(page, 'Try to carry on').click();
  await showing(page, 'two');
  await expect(dialog(page, 'Something went wrong')).toContainText('Thrown in cleanUp.');
  await setTraps(page, { resume: 'throw' });
  await button(page, 'Try to carry on').click();
  await expect(dialog(page, 'Something went wrong')).toContainText('Thrown in resume.');
  await button(page, 'Try to carry on').click();
  await steps(page);
  errors.splice(0);
});

test('a replayed step has no effect outside its scene, on the way to Continue or in a replay', async ({
  open,
  userData,
}) => {
  const first = await open();
  const countLinks = ({ app }) =>
    app.evaluate(({ shell }) => {
      globalThis.links = 0;
      shell.openExternal = async () => void globalThis.links++;
    });
  const effects = async ({ app, page }) => [
    await app.evaluate(() => globalThis.links),
    ...(await page.evaluate(async () => [
      unruly.effects,
      unruly.shell.settings.get('opened'),
      await unruly.shell.saves.load('Auto'),
    ])),
    await stack(page),
    await page.getByText('A toast.').count(),
  ];
  await countLinks(first);
  await first.page.evaluate(() => localStorage.setItem('effects', 'on'));
  await button(first.page, 'Play').click();
  await expect.poll(() => effects(first)).toEqual([1, [false], 1, 1, ['Note'], 1]);
  await steps(first.page, 120);
  await first.app.close();

  const second = await open();
  await countLinks(second);
  await second.page.evaluate(() => localStorage.setItem('effects', 'on'));
  await button(second.page, 'Continue').click();
  await showing(second.page, 'one');
  expect(await effects(second)).toEqual([0, [true], 1, 1, ['Paused'], 0]);
  await button(second.page, 'Save and quit').click();
  await showing(second.page, 'title');

  const before = journal(userData);
  await second.page.evaluate(() => cabinet.replays.watch(cabinet.replays.resumable));
  await second.page.waitForFunction(() => unruly.effects.length === 2);
  expect(await effects(second)).toEqual([0, [true, true], 1, 1, [], 0]);
  // Nor can it begin real play by leaving for another scene.
  await setTraps(second.page, { step: 'go' });
  await showing(second.page, 'title');
  await second.app.close();
  expect(journal(userData)).toBe(before);
});

test('a kept panel that another panel opened ends with its scene', async ({ open }) => {
  const { page } = await open(['--scene=one']);
  await page.keyboard.press('Escape');
  await button(page, 'Map').click();
  await page.keyboard.press('Escape');
  await page.evaluate(() => (unruly.traps.panelCleanUp = 'closeAll'));
  await frames(page);
  expect(await page.evaluate(() => Object.keys(unruly.traps))).toEqual(['panelCleanUp']);
  for (const name of ['Restart level', 'Restart']) await button(page, name).click();
  await expect.poll(() => page.evaluate(() => Object.keys(unruly.traps))).toEqual([]);
});

test('values that JSON loses come back from disk, in a version that earlier releases leave alone', async ({
  open,
  userData,
}) => {
  const first = await open();
  await first.page.evaluate(async () => {
    await unruly.shell.saves.save('Plain', { gold: 1 });
    await unruly.shell.saves.save('Rich', {
      bag: new Map([['sword', 1n]]),
      when: new Date(5),
      far: Infinity,
      map: Uint8Array.of(7),
    });
  });
  await first.app.close();
  const versions = readdirSync(join(userData, 'saves'))
    .filter((name) => name.endsWith('.json'))
    .map((name) => stored(userData, `saves/${name}`));
  expect(Object.fromEntries(versions.map(({ name, version }) => [name, version]))).toEqual({
    Plain: 1,
    Rich: 2,
  });

  cpSync('electron/player-files/fixtures/v2', userData, { recursive: true });
  const { page } = await open();
  for (const name of ['Rich', 'Version 2']) {
    const read = await page.evaluate(async (slot) => {
      const { bag, when, far, map } = await unruly.shell.saves.load(slot);
      return [bag.get('sword') === 1n, when.getTime(), far, map instanceof Uint8Array && map[0]];
    }, name);
    expect(read).toEqual([true, 5, Infinity, 7]);
  }
  await button(page, 'Continue').click();
  await showing(page, 'two');
  expect(await where(page)).toEqual(['two', 0, 8]);
});

test('saves are exported and imported by pad, with no system dialog', async ({ open }) => {
  const game = await open();
  const { page, plugPad } = game;
  const { documents, downloads } = await playerFolders(game);
  writeFileSync(join(downloads, 'other.json'), '{ "savedAt": "not a save" }');
  cpSync(
    'electron/player-files/fixtures/v1/saves/0123456789abcdef.json',
    join(downloads, 'from a friend.json'),
  );
  await page.evaluate(() => unruly.shell.saves.save('Camp', 1));
  const pad = await plugPad();
  await choose(page, pad, 'Saves');
  await expect(page.locator('[data-state=top] li .cb-label')).toHaveText(['Camp']);
  await pad.press('South');
  await answerDialog(
    game,
    () => choose(page, pad, 'Export'),
    async (box, own) => {
      await expect(dialog(box, 'Export')).toContainText('Unruly-Camp.json');
      await own.press('DpadRight', 'South');
    },
  );
  await expect(page.getByRole('status')).toContainText('exported');
  expect(existsSync(join(documents, 'Unruly-saves/Unruly-Camp.json'))).toBe(true);

  await answerDialog(
    game,
    () => choose(page, pad, 'Import'),
    async (box, own) => {
      await expect(box.locator('li .cb-label')).toHaveText(['Camp', 'Old save']);
      await own.press('DpadDown', 'South');
    },
  );
  await expect(dialog(page, 'Saves').getByText('Old save')).toBeVisible();
});
