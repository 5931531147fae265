// The main process trusts nothing. Every attempt here is aimed at the app, or at a server that the test runs.
import { createServer } from 'node:http';
import { expect, LAB, mainWindow, test } from './support/test.ts';

test.use(LAB);

test('the page is sandboxed and isolated, on its own origin, in a window that starts dark', async ({
  open,
}) => {
  const { app, page } = await open();
  const preferences = await app.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webSecurity: true,
    webviewTag: false,
  });
  expect(await mainWindow(app, 'getBackgroundColor')).toBe('#060913');
  const world = await page.evaluate(() => [origin, typeof require, typeof process, Object.keys(cabinetHost)]);
  expect(world).toEqual(['app://game', 'undefined', 'undefined', ['request', 'listen']]);
});

test('a wrong channel, payload or sender is refused with the cause', async ({ open }) => {
  const { app, page } = await open();
  const refusal = (name, payload) =>
    page.evaluate(([n, p]) => cabinetHost.request(n, p).catch((error) => error.message), [name, payload]);
  expect(await refusal('nonesuch')).toContain('no channel "nonesuch"');
  expect(await refusal('constructor')).toContain('no channel');
  expect(await refusal('quit', 'now')).toContain('Refused a payload on "quit"');
  expect(await refusal('settings:save', { volume: { music: 12 } })).toContain('volume.music');
  expect(await refusal('settings:save', { junk: 'x'.repeat(2 ** 21) })).toContain('larger than 1 MB');
  expect(await refusal('settings:save', JSON.parse(`${'{"a":'.repeat(80)}1${'}'.repeat(80)}`))).toContain(
    'nested',
  );

  const stranger = await app.evaluate(async ({ app: own, BrowserWindow }) => {
    const window = new BrowserWindow({
      show: false,
      webPreferences: { preload: `${own.getAppPath()}/preload.cjs` },
    });
    await window.loadURL('app://game/licences.json');
    return window.webContents.executeJavaScript(
      "cabinetHost.request('launch').catch((error) => error.message)",
    );
  });
  expect(stranger).toContain('the sender is not the game');
});

test('nothing navigates, opens, runs inline, gets a permission or reaches the network', async ({ open }) => {
  let requests = 0;
  const server = createServer((_request, response) => response.end(String(++requests)));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const url = `http://127.0.0.1:${server.address().port}/`;
  const { app, page, errors } = await open();
  const outcomes = await page.evaluate(async (address) => {
    document.body.append(
      Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }),
    );
    return {
      ran: 'ran' in window,
      opened: window.open(address),
      fetched: await fetch(address).then(
        () => true,
        () => false,
      ),
      notifications: await Notification.requestPermission(),
      camera: (await navigator.permissions.query({ name: 'camera' })).state,
    };
  }, url);
  expect(outcomes).toEqual({
    ran: false,
    opened: null,
    fetched: false,
    notifications: 'denied',
    camera: 'denied',
  });
  expect(errors.splice(0).join()).toContain('Content Security Policy');

  // Past the page's policy, the session refuses too.
  const navigation = await app.evaluate(async ({ BrowserWindow, net }, address) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    const tried = new Promise((resolve) =>
      webContents.once('will-frame-navigate', (event) => resolve(event.defaultPrevented)),
    );
    void webContents.executeJavaScript(`location.href = ${JSON.stringify(address)}`);
    return [await tried, await net.fetch(address).catch((error) => error.message), webContents.getURL()];
  }, url);
  expect(navigation).toEqual([true, 'net::ERR_BLOCKED_BY_CLIENT', 'app://game/']);
  expect(requests).toBe(0);
  server.close();
});

test("a game's own channels are checked like the shell's", async ({ open }) => {
  const { page } = await open();
  const ask = (name, payload) =>
    page.evaluate(
      ([n, p]) =>
        lab.api
          .desktopChannels()(n, p)
          .catch((error) => error.message),
      [name, payload],
    );
  expect(await ask('shout', 'hello')).toBe('Lab: HELLO');
  expect(await ask('shout', 5)).toContain('Refused a payload on "shout"');
  expect(await ask('quit')).toContain('no channel "quit"');
});

test("the protocol answers ranges and cannot leave the app's folder", async ({ open }) => {
  const { page, errors } = await open();
  const get = (path, headers = {}) =>
    page.evaluate(
      async ([p, h]) => {
        const response = await fetch(p, { headers: h });
        return [response.status, await response.text()];
      },
      [path, headers],
    );
  expect(await get('made/junk.wav', { Range: 'bytes=5-6' })).toEqual([206, 'is']);
  expect(await get('made/junk.wav', { Range: 'bytes=-6' })).toEqual([206, 'sound.']);
  expect(await get('made/junk.wav', { Range: 'bytes=999-' })).toEqual([416, '']);
  for (const path of ['/../main.js', '/..%2Fmain.js', '/%2e%2e%5Cmain.js', '/made', '/%00', '/%'])
    expect(await get(path)).toEqual([404, '']);
  errors.splice(0);
});
