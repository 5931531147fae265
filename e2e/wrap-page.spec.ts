// A wrapped game's page works as it did in a browser, and what it stores is kept.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import {
  answerDialog,
  button,
  dialog,
  expect,
  HTTPS,
  LINUX,
  kill,
  mainWindow,
  poll,
  stored,
  test,
} from './support/sites.ts';

const PAGES = { links: ['https://example.com/game'] };
const FILE = 'web-storage.json';
const open = (wrap, config = PAGES) => wrap('pages', config);

test('inline code, import maps, eval, WebAssembly, workers and a base path all work', async ({ wrap }) => {
  const { site } = await open(wrap);
  await poll(site, () => window.results).toEqual({
    inline: true,
    first: 1,
    mode: 'CSS1Compat',
    engine: 'mapped',
    evaluated: 3,
    wasm: true,
    worker: 'a level',
    model: 'v 0 0 0\n',
    template: '<!doctype html>\n<h1>Two</h1>\n',
    style: ['123px', '45px', false, 'auto'],
    text: 'Déjà vufr',
    serviceWorker: false,
    shared: 'function',
    dates: ['1970-01-01T00:00:00.000Z', true, 5, 'Date'],
    done: true,
  });
  expect(site.url()).toBe('app://game/my-game/');
});

test('with only the documented protocol.handle, files, ranges and dialogs still work', async ({ wrap }) => {
  const game = await open(wrap, { ...HTTPS, main: resolve('e2e/support/only-handle.ts') });
  const { app, site } = game;
  expect(await app.evaluate(() => globalThis.handled)).toContain('https');
  await poll(site, () => window.results).toMatchObject({ wasm: true, worker: 'a level', done: true });
  const range = await site.evaluate(async () => {
    const response = await fetch('model.obj', { headers: { Range: 'bytes=2-4' } });
    return [response.status, await response.text()];
  });
  expect(range).toEqual([206, '0 0']);
  await answerDialog(
    game,
    () => site.evaluate(() => void setTimeout(() => (window.answer = confirm('Sure?')))),
    (_box, pad) => pad.press('South'),
  );
  await poll(site, () => window.answer).toBe(true);
});

test('it goes from page to page and reloads, and each page can be paused', async ({ wrap }) => {
  const { page, site, errors } = await open(wrap);
  const arrivesAt = async (path) => {
    await expect.poll(() => site.url()).toBe(`app://game/my-game/${path}`);
    await site.waitForLoadState();
    await page.keyboard.press('Escape');
    await expect(dialog(page, 'Paused')).toBeVisible();
    expect(await site.evaluate(() => performance.now())).toBe(await site.evaluate(() => performance.now()));
    await button(page, 'Resume').click();
  };
  const reloads = async (reload) => {
    await site.evaluate(() => void (window.old = true));
    await Promise.all([page.waitForEvent('framenavigated'), reload()]);
    await poll(site, () => [window.old, window.results?.done]).toEqual([undefined, true]);
  };
  await site.getByText('Levels').click();
  await arrivesAt('levels/');
  // An address in a timer is relative to the game's page, not the shell's.
  await site.evaluate(() => void setTimeout(() => (location.href = 'two')));
  await arrivesAt('levels/two');
  await expect(site.getByRole('heading')).toHaveText('Two');

  await page.keyboard.press('Escape');
  await button(page, 'Restart game').click();
  await button(page, 'Restart').click();
  await arrivesAt('');
  await site.evaluate(() => {
    addEventListener('beforeunload', (event) => event.preventDefault());
    history.pushState(null, '', 'world-1.2');
  });
  page.on('dialog', () => {});
  await reloads(() => site.evaluate(() => location.reload()));
  await arrivesAt('world-1.2');
  await site.getByText('Top').click({ noWaitAfter: true });
  await arrivesAt('levels/two.html');
  await site.evaluate(() => void (location.href = 'gone.html'));
  await arrivesAt('levels/gone.html');
  expect(errors.splice(0).join()).toContain('gone.html');
});

test("links open in the system's browser, by allow-list", async ({ wrap }) => {
  const { app, site, errors } = await open(wrap);
  await app.evaluate(({ shell }) => {
    globalThis.opened = [];
    shell.openExternal = async (address) => void globalThis.opened.push(address);
  });
  await site.evaluate(() => [...document.links].slice(2).forEach((link) => link.click()));
  await expect.poll(() => errors.join()).toContain("links: ['https://example.org/shop']");
  await expect.poll(() => app.evaluate(() => globalThis.opened)).toEqual(['https://example.com/game/help']);
  expect([site.url(), errors.splice(0).length, app.windows().length]).toEqual(['app://game/my-game/', 1, 1]);
});

test('full screen fills the window, with the menus still on top', async ({ wrap }) => {
  const { app, page, site } = await open(wrap);
  await site.evaluate(async () => {
    window.changes = 0;
    document.addEventListener('fullscreenchange', () => window.changes++);
    await document.querySelector('canvas').requestFullscreen();
  });
  const state = () => [
    document.fullscreenElement?.localName,
    document.querySelector('canvas').clientWidth === screen.width,
    window.changes,
  ];
  await poll(site, state).toEqual(['canvas', true, 1]);
  await page.keyboard.press('Escape');
  await button(page, 'Resume').click();
  expect(await mainWindow(app, 'isFullScreen')).toBe(true);
  await page.keyboard.press('F11');
  await poll(site, state).toEqual([undefined, false, 2]);
  await expect.poll(() => mainWindow(app, 'isFullScreen')).toBe(false);
});

test(
  'alert, confirm and prompt wait for an answer, which a pad can give',
  LINUX,
  async ({ wrap, xdotool }) => {
    const game = await open(wrap);
    const { site } = game;
    const ask = async (call, answer) => {
      let result;
      const start = () =>
        void (result = site.evaluate(`{ const from = Date.now(); [${call}, Date.now() - from < 400] }`));
      await answerDialog(game, start, async (box, pad) => {
        await expect(dialog(box, 'Site')).toContainText('<b>Sure?</b>');
        await answer(pad);
      });
      return result;
    };
    expect(await ask('confirm("<b>Sure?</b>")', (pad) => pad.press('South'))).toEqual([true, true]);
    expect(await ask('confirm("<b>Sure?</b>")', (pad) => pad.press('East'))).toEqual([false, true]);
    expect(await ask('alert("<b>Sure?</b>")', (pad) => pad.press('South'))).toEqual([undefined, true]);
    expect(
      await ask('prompt("<b>Sure?</b>", "An")', async () => xdotool('key', 'End', 'n', 'Return')),
    ).toEqual(['Ann', true]);
    // The game has the keys again.
    await site.evaluate(() => addEventListener('keydown', ({ code }) => (window.pressed = code)));
    xdotool('key', 'k');
    await poll(site, () => window.pressed).toBe('KeyK');
  },
);

test("an exception of the game's goes to the log, and does not stop it", async ({ wrap, userData }) => {
  const { page, site, errors } = await open(wrap);
  await site.evaluate(() => void setTimeout('throw new Error("Harmless.")'));
  await expect(() =>
    expect(readFileSync(join(userData, 'logs/main.log'), 'utf8')).toContain('Harmless.'),
  ).toPass();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  expect(errors.splice(0).join()).toContain('Harmless.');
});

const contents = () => [
  Object.fromEntries(
    Array.from({ length: localStorage.length }, (_, at) => localStorage.key(at))
      .sort()
      .map((key) => [`<${key}>`, localStorage.getItem(key)]),
  ),
  document.cookie,
];

test('localStorage and cookies survive a kill, and a damaged file', async ({ wrap, userData }) => {
  const first = await open(wrap);
  await first.site.evaluate(() => {
    localStorage.setItem('gone', '1');
    localStorage.setItem('__proto__', 'half a pair: \ud800');
    localStorage.best = 42;
    delete localStorage.gone;
    document.cookie = 'pilot=Ann; max-age=9999; path=/';
    document.cookie = 'visit=1';
  });
  const kept = [{ '<__proto__>': 'half a pair: \ud800', '<best>': '42' }, 'pilot=Ann'];
  await expect.poll(() => stored(userData, `${FILE}.bak`)?.cookies.length).toBe(1);
  await kill(first);

  const { app, site } = await open(wrap);
  expect(JSON.parse(await site.evaluate(`JSON.stringify((${contents})())`))).toEqual(kept);
  await app.close();
  writeFileSync(join(userData, FILE), '{ "version": 1, "localStor');
  const game = await open(wrap);
  await expect(game.page.getByRole('status')).toContainText('last good copy');
  expect(JSON.parse(await game.site.evaluate(`JSON.stringify((${contents})())`))).toEqual(kept);
  expect(readdirSync(userData)).toContain(`${FILE}.damaged-1`);
});

test('a file from another machine takes effect, and one from a newer version is left alone', async ({
  wrap,
  userData,
}) => {
  let { app, site } = await open(wrap);
  await site.evaluate(() => localStorage.setItem('old', '1'));
  await app.close();
  cpSync(`electron/player-files/fixtures/v1/${FILE}`, join(userData, FILE));
  ({ app, site } = await open(wrap));
  expect(await site.evaluate(contents)).toEqual([{ '<__proto__>': 'kept', '<best>': '4200' }, 'pilot=Ann']);
  await app.close();

  const newer = '{ "version": 2, "things": [] }';
  writeFileSync(join(userData, FILE), newer);
  ({ app, site } = await open(wrap));
  expect(await site.evaluate(() => localStorage.best++)).toBe(4200);
  await app.close();
  expect(readFileSync(join(userData, FILE), 'utf8')).toBe(newer);
});
