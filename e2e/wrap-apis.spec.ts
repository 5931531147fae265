// What a wrapped page can detect either works, is absent, or is refused with the line of config that allows it.
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import {
  answerDialog,
  choose,
  dialog,
  expect,
  HTTPS,
  playerFolders,
  poll,
  realSeconds,
  test,
  writeConfig,
} from './support/sites.ts';

/** Every row works in a plain window, but for Web Share, which depends on the system, and threads, on the server. Here it is so, or needs that permission. */
const TABLE = {
  'secure context': 'works',
  'clipboard write': 'works',
  'clipboard read': 'clipboard-read',
  cache: 'works',
  'service worker': 'absent',
  'private files': 'works',
  'persistent storage': 'works',
  'storage buckets': 'absent',
  cookies: 'works',
  'cookie store': 'absent',
  'web locks': 'works',
  webrtc: 'webrtc',
  notifications: 'notifications',
  microphone: 'microphone',
  camera: 'camera',
  'wake lock': 'works',
  'web share': 'absent',
  devices: 'absent',
  'screen capture': 'absent',
  threads: 'works',
  popup: 'works',
};
const PERMISSIONS = Object.values(TABLE).filter((each) => !['works', 'absent'].includes(each));
const FAKE_DEVICES = { args: ['--use-fake-device-for-media-stream'] };

const expected = (ifPermission) =>
  Object.fromEntries(
    Object.entries(TABLE).map(([name, row]) => [name, PERMISSIONS.includes(row) ? ifPermission : row]),
  );

async function tryAll(frame) {
  const results = {};
  for (const name of await frame.evaluate(() => Object.keys(apis))) {
    await frame.getByText('Press').dispatchEvent('click');
    results[name] = await frame.evaluate((each) => tryApi(each), name);
  }
  return results;
}

for (const [origin, config] of [
  ['app://game', {}],
  ['https://site.example', HTTPS],
]) {
  test(`no API is half present at ${origin}`, async ({ wrap }) => {
    const { site, errors } = await wrap('apis', config, FAKE_DEVICES);
    expect(site.url()).toBe(`${origin}/`);
    expect(await tryAll(site)).toEqual(expected('refused'));
    await expect
      .poll(() => errors.map((line) => /permissions: \['(.*)'\]/.exec(line)?.[1] ?? line).sort())
      .toEqual(PERMISSIONS.toSorted());
    errors.splice(0);
  });
}

test('with its permissions, a page can do what it can in a plain window', async ({ wrap }) => {
  const { app, site } = await wrap('apis', { ...HTTPS, permissions: PERMISSIONS }, FAKE_DEVICES);
  expect(await tryAll(site)).toEqual(expected('works'));

  const server = createServer(({ url }, response) => {
    const file = ['/main.js', '/help.html'].includes(url) ? url : '/index.html';
    response.writeHead(200, {
      'Content-Type': file.endsWith('js') ? 'text/javascript' : 'text/html',
    });
    response.end(readFileSync(`e2e/sites/apis${file}`));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const opened = app.waitForEvent('window');
  await app.evaluate(async ({ app: own, BrowserWindow }, address) => {
    own.removeAllListeners('web-contents-created');
    await new BrowserWindow({ webPreferences: { partition: 'plain' } }).loadURL(address);
  }, `http://127.0.0.1:${server.address().port}/`);
  const plain = await tryAll(await opened);
  server.close().closeAllConnections();
  expect(
    Object.keys(plain).filter((name) => plain[name] !== 'works' && !['web share', 'threads'].includes(name)),
  ).toEqual([]);
});

test('a popup opens above the game, which waits, and a pad scrolls and closes it', async ({ wrap }) => {
  const { page, site, plugPad } = await wrap('apis', HTTPS);
  const pad = await plugPad();
  await site.getByText('Help').click();
  await expect(page.frameLocator('iframe >> nth=1').getByRole('heading')).toHaveText('Help');
  const popup = page.mainFrame().childFrames()[1];
  const before = await site.evaluate(() => performance.now());
  await pad.press('DpadDown');
  await poll(popup, () => scrollY).toBeGreaterThan(100);
  expect(await site.evaluate(() => performance.now())).toBe(before);
  await pad.press('East');
  await expect(page.locator('iframe')).toHaveCount(1);
  await poll(site, () => performance.now()).toBeGreaterThan(before);

  // One that takes keys may be the game itself, so East is left to it.
  await site.evaluate(
    () =>
      new Promise(
        (resolve) => (
          (onmessage = ({ source }) => resolve(source.addEventListener('keydown', () => {}))),
          open('help.html')
        ),
      ),
  );
  await pad.press('East', 'Start');
  await expect(page.locator('iframe')).toHaveCount(2);
  await choose(page, pad, 'Close this page');
  await expect(page.locator('iframe')).toHaveCount(1);
});

const SAVING = `<body><script>
  const save = 'Zoë ' + 'x'.repeat(24000);
  const link = (href, download) => Object.assign(document.createElement('a'), { href, download }).click();
  const ways = {
    link: () => link(URL.createObjectURL(new Blob([save])), 'slot.sav'),
    async picker() {
      const stream = await (await showSaveFilePicker({ suggestedName: 'slot.sav' })).createWritable();
      await stream.write(save);
      await stream.close();
    },
    input() {
      const input = Object.assign(document.createElement('input'), { type: 'file', accept: '.sav' });
      input.onchange = async () => loaded.push((await input.files[0].text()) === save);
      input.click();
    },
    async open() {
      const [handle] = await showOpenFilePicker();
      loaded.push((await (await handle.getFile()).text()) === save);
    },
    copy: () => prompt('Copy this', save),
    paste: () => loaded.push(prompt('Paste it') === save),
  };
  window.loaded = [];
  window.use = (way) => void setTimeout(ways[way]);
</script>`;

test("a game's own save is exported and imported with only a pad", async ({ wrapPage }) => {
  const game = await wrapPage(SAVING, HTTPS.wrap);
  const { site } = game;
  const { documents, downloads } = await playerFolders(game);
  writeFileSync(join(downloads, 'letter.txt'), 'private');
  await (await game.plugPad()).press('North');
  const use = (way, answer) => answerDialog(game, () => site.evaluate((name) => use(name), way), answer);
  const exported = () => readdirSync(documents, { recursive: true }).length - 1;

  await use('link', (_box, pad) => pad.press('East'));
  for (const [way, name] of [
    ['link', 'slot.sav'],
    ['picker', 'slot-2.sav'],
  ]) {
    await use(way, async (box, pad) => {
      await expect(dialog(box, 'Export')).toContainText(name);
      await pad.press('DpadRight', 'South');
    });
    await expect(() =>
      expect(readFileSync(join(documents, 'Site-saves', name), 'utf8')).toHaveLength(24004),
    ).toPass();
  }
  expect(exported()).toBe(2);
  await use('input', async (box, pad) => {
    await expect(box.locator('li .cb-label')).toHaveText(['slot-2.sav', 'slot.sav']);
    await pad.press('South');
  });
  await use('open', (_box, pad) => pad.press('South'));
  await use('copy', async (box, pad) => [await choose(box, pad, 'Copy'), await choose(box, pad, 'Done')]);
  await use('paste', async (box, pad) => {
    await choose(box, pad, 'Paste');
    await expect(box.getByRole('textbox')).toHaveValue(/^Zoë/);
    await choose(box, pad, 'Done');
  });
  await poll(site, () => loaded).toEqual([true, true, true]);
});

test("with a mouse, a download gets the system's dialog, and a picked file can be written over", async ({
  wrapPage,
}) => {
  const game = await wrapPage(
    `<div style="height: 100vh" ondragover="return false"></div>${SAVING}`,
    HTTPS.wrap,
  );
  const { app, page, site } = game;
  const path = join((await playerFolders(game)).documents, 'chosen.sav');
  await app.evaluate(({ dialog: system }, filePath) => {
    system.showSaveDialog = async (_window, { title }) => ((globalThis.title = title), { filePath });
  }, path);
  await site.evaluate(() => use('link'));
  await expect(() => expect(readFileSync(path, 'utf8')).toHaveLength(24004)).toPass();
  expect(await app.evaluate(() => globalThis.title)).toBe('slot.sav');

  // A dropped file gives the same kind of handle as the system's picker, which no test can work.
  await site.evaluate(() =>
    addEventListener('drop', async (event) => {
      event.preventDefault();
      const stream = await (await event.dataTransfer.items[0].getAsFileSystemHandle()).createWritable();
      await stream.write('newer');
      await stream.close();
    }),
  );
  const devtools = await page.context().newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await devtools.send('Input.dispatchDragEvent', {
      type,
      x: 50,
      y: 50,
      data: { items: [], files: [path], dragOperationsMask: 1 },
    });
  await expect(() => expect(readFileSync(path, 'utf8')).toBe('newer')).toPass();
});

test("the game's scripts cannot reach the main process, nor answer for the player", async ({ wrap }) => {
  const { app, page, site, errors } = await wrap('apis', HTTPS);
  const reach = await site.evaluate(async () => {
    const blank = document.body.appendChild(document.createElement('iframe')).contentWindow;
    const body = JSON.stringify({ kind: 'prompt', message: 'Password?', value: '' });
    const { status } = await fetch('/__cabinet/dialog', { method: 'POST', body });
    return [
      Object.keys(top.cabinetHost),
      top.cabinetHost.claim(),
      window.cabinetHost,
      blank.cabinetHost,
      status,
    ];
  });
  expect(reach).toEqual([['claim'], undefined, undefined, undefined, 400]);
  await realSeconds(page, 0.1);
  expect(app.windows()).toHaveLength(1);
  errors.splice(0);
});

test('files that count on Content-Encoding arrive unpacked, and others as they are', async ({
  openProject,
  userData,
}) => {
  const files = {
    'index.html': '<!doctype html><script src="Build/game.js.br"></script>',
    'Build/game.js.br': brotliCompressSync('window.started = true'),
    'Build/game.wasm.gz': gzipSync(Buffer.from([0, 97, 115, 109, 1, 0, 0, 0])),
    'level.json.gz': gzipSync('"level"'),
  };
  mkdirSync(join(userData, 'project/dist/Build'), { recursive: true });
  for (const [path, content] of Object.entries(files))
    writeFileSync(join(userData, 'project/dist', path), content);
  writeConfig(join(userData, 'project'), HTTPS);
  const { site } = await openProject(join(userData, 'project'));
  const loaded = await site.evaluate(async () => {
    await WebAssembly.instantiateStreaming(fetch('Build/game.wasm.gz'));
    const { body } = await fetch('level.json.gz');
    return [window.started, await new Response(body.pipeThrough(new DecompressionStream('gzip'))).json()];
  });
  expect(loaded).toEqual([true, 'level']);
});
