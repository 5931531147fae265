// The network is closed but for what the config lists. Every request here goes to a server that the test runs.
import { once } from 'node:events';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { wrapGame } from '../build/cli/wrap-game.ts';
import { expect, poll, test as base, writeConfig } from './support/sites.ts';

const test = base.extend({
  /** `files` has a type and a body, or an address to redirect to, by path. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  async serve({}, use) {
    const servers = [];
    await use(async (files = {}) => {
      const requests = [];
      const origins = [];
      const server = createServer(({ url, method, headers }, response) => {
        requests.push(url);
        origins.push(`${method} ${headers.origin}`);
        const file = files[url] ?? ['text/plain', 'hello'];
        if (typeof file === 'string')
          return void response.writeHead(302, { Location: file, 'Access-Control-Allow-Origin': '*' }).end();
        response.writeHead(200, { 'Content-Type': file[0], 'Access-Control-Allow-Origin': '*' }).end(file[1]);
      });
      server.on('upgrade', (_request, socket) => (requests.push('socket'), socket.destroy()));
      servers.push(server.listen(0, '127.0.0.1'));
      await once(server, 'listening');
      return { requests, origins, origin: `http://127.0.0.1:${server.address().port}` };
    });
    for (const server of servers) server.close().closeAllConnections();
  },
});

function writeFiles(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(join(folder, path, '..'), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

const get = (frame, address) =>
  frame.evaluate(
    (url) =>
      fetch(url).then(
        (response) => response.text(),
        () => 'failed',
      ),
    address,
  );
const connect = (frame, origin) =>
  frame.evaluate(
    (url) => new Promise((resolve) => (new WebSocket(url).onerror = () => resolve(0))),
    origin.replace('http', 'ws'),
  );

async function reachesOnly(allowed, other, frame, errors) {
  expect(await get(frame, `${allowed.origin}/scores`)).toBe('hello');
  await connect(frame, allowed.origin);
  expect(allowed.requests).toEqual(expect.arrayContaining(['/scores', 'socket']));
  expect(await get(frame, `${other.origin}/scores?key=secret`)).toBe('failed');
  expect(await get(frame, `${allowed.origin}/away`)).toBe('failed');
  await connect(frame, other.origin);
  await expect
    .poll(() => errors)
    .toContain(
      `Refused a request to ${other.origin}/scores. To allow it, add this to cabinet.config.ts: network: ['${other.origin}']`,
    );
  expect(other.requests).toEqual([]);
  errors.splice(0);
}

test('a wrapped game reaches only the listed origins, and their pages reach nothing of the app', async ({
  serve,
  openProject,
  userData,
}) => {
  const other = await serve();
  const probe = `<script>
    const tried = (reach) => { try { return typeof reach(); } catch (error) { return error.name; } };
    const reads = (url) => fetch(url).then(({ ok }) => ok, () => false).then((ok) => (ok ? 'read' : 'refused'));
    Promise.all(['app://game/index.html', 'app://game/__cabinet/'].map(reads)).then((files) => parent.postMessage([
      tried(() => window.cabinetHost), tried(() => top.cabinetHost), tried(() => window.require),
      tried(() => parent.localStorage), tried(() => parent.document), ...files,
    ], '*'));
  </script>`;
  const allowed = await serve({ '/away': `${other.origin}/`, '/advert': ['text/html', probe] });
  const folder = join(userData, 'project');
  writeFiles(folder, { 'dist/index.html': '<!doctype html><body>' });
  writeConfig(folder, { network: [allowed.origin] });
  const { site, errors } = await openProject(folder);
  const reach = await site.evaluate(
    (src) =>
      new Promise((resolve) => {
        addEventListener('message', ({ data }) => resolve(data));
        document.body.append(Object.assign(document.createElement('iframe'), { src }));
      }),
    `${allowed.origin}/advert`,
  );
  expect(reach.join(' ')).toBe(
    'undefined SecurityError undefined SecurityError SecurityError refused refused',
  );
  // Chromium reports both refusals.
  errors.splice(0);
  // Not even a listed origin may take the game's place.
  await site.evaluate((url) => void (location.href = url), `${allowed.origin}/takeover`);
  await expect.poll(() => errors.join()).toContain('was not opened');
  expect([site.url(), allowed.requests.includes('/takeover')]).toEqual(['app://game/', false]);
  await reachesOnly(allowed, other, site, errors);
});

test('so does a game on scenes', async ({ serve, openProject, userData }) => {
  const other = await serve();
  const allowed = await serve({ '/away': `${other.origin}/` });
  const folder = join(userData, 'project');
  const config = { name: 'Lab', id: 'games.cabinet.lab', version: '1.0.0', network: [allowed.origin] };
  const lab = {
    entry: join(process.cwd(), 'e2e/lab/main.ts'),
    assets: join(process.cwd(), 'e2e/lab/assets'),
  };
  writeFiles(folder, { 'cabinet.config.ts': `export default ${JSON.stringify({ ...config, ...lab })};` });
  symlinkSync(join(process.cwd(), 'node_modules'), join(folder, 'node_modules'), 'junction');
  const { page, errors } = await openProject(folder);
  await reachesOnly(allowed, other, page, errors);
});

test('files from a CDN are copied with all that they load, and the game then plays offline', async ({
  serve,
  openProject,
  userData,
}) => {
  const js = 'text/javascript';
  const cdn = await serve({
    '/engine': '/engine@2/index.js',
    '/engine@2/index.js': [js, "export * from './core.js';"],
    '/engine@2/core.js': [js, "export const core = 'core';"],
    '/addons/loader.js': [js, "export { core as loader } from 'engine';"],
    '/css?family=Jura': ['text/css', '@import "/more.css";'],
    '/more.css': ['text/css', 'body { width: 77px; background: url(back.svg) }'],
    '/back.svg': ['image/svg+xml', '<svg xmlns="http://www.w3.org/2000/svg"/>'],
  });
  const other = await serve();
  const allowed = await serve({ '/away': `${other.origin}/` });
  const folder = join(userData, 'project');
  writeFiles(folder, {
    'dist/index.html': `<!doctype html><link rel="stylesheet" href="${cdn.origin}/css?family=Jura">
      <script type="importmap">{ "imports": { "engine": "${cdn.origin}/engine", "addons/": "${cdn.origin}/addons/" } }</script>
      <script type="module" src="main.js"></script><body>`,
    'dist/main.js': `import { loader } from 'addons/loader.js';
      const decoder = '${cdn.origin}/draco/';
      const worker = new Worker(URL.createObjectURL(new Blob([\`fetch('\${decoder}draco_decoder.wasm').then((r) => r.text()).then(postMessage)\`])));
      worker.onmessage = ({ data }) => (window.loaded = [loader, data, getComputedStyle(document.body).width]);`,
  });
  writeConfig(folder, { network: [allowed.origin] });
  await wrapGame(folder, { offline: [`${cdn.origin}/level-1`] });
  expect(cdn.requests.splice(0)).toContain('/back.svg');

  const { site, errors } = await openProject(folder);
  await poll(site, () => window.loaded).toEqual(['core', 'hello', '77px']);
  expect(await get(site, `${cdn.origin}/level-1?v=7`)).toBe('hello');
  expect([errors, cdn.requests]).toEqual([[], []]);
  await reachesOnly(allowed, other, site, errors);
});

test('on an https origin the files still come from disk, and a server sees that origin', async ({
  serve,
  openProject,
  userData,
}) => {
  const [other, cdn] = [await serve(), await serve()];
  const allowed = await serve({ '/away': `${other.origin}/` });
  const folder = join(userData, 'project');
  writeFiles(folder, { 'dist/index.html': '<!doctype html><body>', 'dist/assets/ship.txt': 'ship' });
  writeConfig(folder, { network: [allowed.origin], wrap: { origin: 'https://play.example' } });
  // A copy from an http address has every request to such a server passed on by Cabinet, as https ones are here.
  await wrapGame(folder, { offline: [`${cdn.origin}/font`] });
  const { site, errors } = await openProject(folder);
  expect(await get(site, '//play.example/assets/ship.txt')).toBe('ship');
  await site.evaluate(async (url) => {
    for (const method of ['GET', 'POST', 'PUT'])
      await fetch(url, { method, body: method === 'GET' ? undefined : '{}' });
  }, allowed.origin);
  expect(allowed.origins).toEqual(['GET', 'POST', 'PUT'].map((method) => `${method} https://play.example`));
  await reachesOnly(allowed, other, site, errors);
});
