// Cabinet as its users get it: installed from a tarball or git, and as an installer. `npm run test:ship`.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { extractFile, listPackage } from '@electron/asar';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { chromium } from '@playwright/test';
import { MENDS } from '../../build/check/findings.ts';
import { findCommand } from '../../build/runtime/system-packages.ts';
import { launchGame } from '../../build/testing/launch.ts';
import { serveFile } from '../../electron/serve-file.ts';
import { button, dialog, expect, showing, test } from '../support/test.ts';

/** As a user's terminal would be: none of the variables that npm gives its scripts. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?!config_(registry|cache))|^INIT_CWD$/.test(name)),
);
const attempt = (cwd, command, ...args) => spawnSync(command, args, { cwd, env, encoding: 'utf8' });

function run(cwd, command, ...args) {
  const { status, stdout, stderr } = attempt(cwd, command, ...args);
  expect(status, `${command} ${args.join(' ')}\n${stdout}\n${stderr}`).toBe(0);
  return stdout.trim();
}

/** Starts a program that opens the game with a debugging port, and connects to its page. */
async function attach(command, args, options) {
  const child = spawn(command, [...args, '--remote-debugging-port=0'], {
    ...options,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let output = '';
  child.stderr.on('data', (chunk) => (output += chunk));
  await expect.poll(() => output, { timeout: 90_000 }).toContain('DevTools listening');
  const [context] = (await chromium.connectOverCDP(/ws:\/\/127\.0\.0\.1\S+/.exec(output)[0])).contexts();
  const stop = async () => {
    const closed = once(child, 'exit');
    child.kill();
    await closed;
  };
  return { child, stop, page: context.pages()[0] ?? (await context.waitForEvent('page')) };
}

async function makeGame(folder, source) {
  writeFileSync(join(folder, 'package.json'), '{}');
  run(folder, 'npm', 'install', source);
  expect(run(folder, 'npx', 'cabinet', '--help')).toContain('new DIR');
  expect(attempt(folder, 'npx', 'cabinet', 'new', '.').stderr).toContain('is not an empty folder');
  run(folder, 'npx', 'cabinet', 'new', 'my game');
  const game = join(folder, 'my game');
  const lines = readdirSync(join(game, 'src')).map(
    (file) => readFileSync(join(game, 'src', file), 'utf8').split('\n').length,
  );
  expect(lines.reduce((sum, count) => sum + count)).toBeLessThan(150);
  run(game, 'npm', 'test');
  run(game, 'npx', 'cabinet', 'build');
  return game;
}

async function playMarbles(machine, game) {
  const userData = join(game, 'dist/player');
  mkdirSync(userData);
  const { app, page, errors } = await launchGame({ ...machine, appDir: join(game, 'dist/app'), userData });
  await expect(page.getByRole('heading', { name: 'My Game' })).toBeVisible();
  await page.keyboard.press('Enter');
  await showing(page, 'meadow');
  await page.keyboard.down('KeyD');
  await page.waitForFunction(() => cabinet.flow.level.instance.state().at.x > 2);
  await page.keyboard.press('Escape');
  await expect(dialog(page, 'Paused')).toBeVisible();
  await app.close();
  expect(errors).toEqual([]);
}

test('from a tarball: play, new, test, build, dev and package', async ({ machine, userData: folder }) => {
  const tarball = run('.', 'npm', 'pack', '--silent', '--pack-destination', folder).split('\n').at(-1);
  const game = await makeGame(folder, join(folder, tarball));
  await playMarbles(machine, game);
  expect(run(game, 'npx', 'cabinet', 'check')).toContain('My Game passed.');

  const cabinet = (cwd, ...args) =>
    attach(
      'node',
      [
        'node_modules/cabinet-shell/dist/lib/build/bin.js',
        ...args,
        `--user-data-dir=${join(folder, args[0])}`,
        ...machine.display.flags,
      ],
      { cwd, env: { ...env, ...machine.display.env } },
    );
  const starwake = await cabinet(folder, 'play');
  await expect(starwake.page.getByRole('heading', { name: 'Starwake' })).toBeVisible();
  await starwake.stop();

  const { page, stop } = await cabinet(game, 'dev');
  await button(page, 'Play').click();
  await expect(page.getByRole('timer')).toHaveText(/00:4\d/);
  const source = join(game, 'src/game.tsx');
  writeFileSync(source, readFileSync(source, 'utf8').replace('countdown(45)', 'countdown(600)'));
  await expect(page.getByRole('timer')).toHaveText(/09:\d\d/, { timeout: 60_000 });
  await page.keyboard.press('F3');
  await page.keyboard.press('F6');
  const overlay = page.locator('.cb-debug');
  await expect(overlay).toContainText(
    /frame [\d.]+ ms\s+draw calls 12.*voices \d+\s+timers \d+\s+panels none\s+step \d+ \(held\)/s,
  );
  const step = Number(/step (\d+)/.exec(await overlay.textContent())[1]);
  await page.keyboard.press('F7');
  await expect(overlay).toContainText(`step ${step + 1} (held)`);
  await stop();

  writeFileSync(
    join(game, 'own.spec.ts'),
    `import { expect, test } from 'cabinet-shell/playwright';
test('starts', async ({ launch }) => {
  const game = await launch();
  await (await game.plugPad()).press('South');
  await expect(game.page.getByRole('timer')).toBeVisible({ timeout: 30_000 });
});`,
  );
  run(game, 'npx', 'playwright', 'test', 'own.spec.ts');
  expect(run(game, 'npx', 'cabinet', 'package', '--allow-fallback', '--target=dir')).toContain(
    'dist/release',
  );
});

test('Starwake passes cabinet check', () => {
  const report = JSON.parse(run('.', 'npm', 'run', '-s', 'cabinet', '--', 'check', '--json'));
  expect(report).toMatchObject({
    passed: true,
    findings: [],
    scenes: ['title', 'level1', 'level2', 'level3'],
    panels: { length: 10 },
  });
});

test('cabinet check finds one planted fault of each kind', () => {
  const { status, stdout } = attempt(
    'e2e/faulty',
    'node',
    '../../build/run.js',
    'cabinet',
    'check',
    '--json',
  );
  const { findings } = JSON.parse(stdout);
  expect(findings.map(({ kind, where }) => `${kind} in ${where}`).sort()).toEqual([
    'clipping in sounds',
    'console-error in noisy',
    'cut-text in Shop',
    'faint-text in Shop',
    'late-shader in leaky',
    'leak in leaky',
    'missing-asset in broken',
    'missing-string in strings',
    'moves-while-paused in restless',
    'no-way-back in Trap',
    'replay-differs in fickle',
    'small-text in Shop',
    'sounds-while-paused in noisy',
    'unreachable in Shop',
  ]);
  expect([status, new Set(findings.map(({ kind }) => kind)).size]).toEqual([1, Object.keys(MENDS).length]);
  const page = readFileSync('e2e/faulty/dist/check/report.html', 'utf8');
  for (const { screenshot } of findings)
    expect(page.includes(screenshot) && existsSync(`e2e/faulty/dist/check/${screenshot}`)).toBe(true);
});

test('from a git URL: new, test, build and play', async ({ machine, userData: folder }) => {
  await playMarbles(machine, await makeGame(folder, `git+${pathToFileURL(resolve('.'))}`));
});

test('the web build runs from a sub-path in an iframe, and unlocks sound on the first press', async () => {
  run('.', 'npm', 'run', 'cabinet', '--', 'build', '--web');
  const server = createServer(async ({ url, method }, response) => {
    if (url === '/')
      return response.end(
        '<!doctype html><link rel="icon" href="data:,"><iframe src="/a/b/index.html" width="640" height="400"></iframe>',
      );
    const answer = await serveFile(
      resolve('dist/web'),
      new Request(`http://x/${url.replace('/a/b/', '')}`, { method }),
    );
    response
      .writeHead(url.startsWith('/a/b/') ? answer.status : 404, Object.fromEntries(answer.headers))
      .end(Buffer.from(await answer.arrayBuffer()));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await chromium.launch({
    executablePath: findCommand('chromium'),
    args: ['--enable-unsafe-swiftshader', '--autoplay-policy=document-user-activation-required'],
  });
  const page = await browser.newPage();
  const errors = [];
  const states = [];
  page.on('console', (message) =>
    (message.type() === 'error' ? errors : message.type() === 'debug' ? states : []).push(message.text()),
  );
  // Told through the console, since Playwright's own calls into a page count as a press.
  await page.addInitScript(() => {
    window.AudioContext = class extends AudioContext {
      constructor() {
        super();
        setInterval(() => console.debug(this.state), 200);
      }
    };
  });
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  await expect.poll(() => states.length).toBeGreaterThan(10);
  expect(new Set(states)).toEqual(new Set(['suspended']));

  const frame = page.frameLocator('iframe');
  await button(frame, 'Options').click();
  await expect.poll(() => states.at(-1)).toBe('running');
  await frame.getByRole('tab', { name: 'Video' }).click();
  await expect(frame.getByRole('spinbutton', { name: 'Display' })).toHaveCount(0);
  await button(frame, 'Back').click();
  await expect(button(frame, 'Quit')).toHaveCount(0);
  await button(frame, 'Play').click();
  await button(frame, 'Pause').click();
  await page.reload();
  await button(frame, 'Continue').click();
  await expect(dialog(frame, 'Paused')).toBeVisible();
  await expect(frame.locator('.cb-toasts')).toBeEmpty();
  expect(errors).toEqual([]);
  await browser.close();
  server.close();
});

test('the .deb installs, plays sandboxed as an ordinary user, and keeps settings through a reinstall', async ({
  machine,
  userData: home,
}) => {
  test.skip(!findCommand('apt-get'), 'It needs Debian or Ubuntu.');
  const cabinet = ['run', '-s', 'cabinet', '--', 'package', '--target=deb,tar.gz'];
  if (machine.electron.includes('fallback'))
    expect(attempt('.', 'npm', ...cabinet).stderr).toContain('add --allow-fallback');
  const [deb, tarball] = run('.', 'npm', ...cabinet, '--allow-fallback')
    .split('\n')
    .slice(-2);
  expect(run('.', 'tar', '-tzf', tarball).split('\n')).toContain('starwake/starwake');

  const unpacked = 'dist/release/linux-unpacked';
  const asar = `${unpacked}/resources/app.asar`;
  const files = listPackage(asar);
  const code = files
    .filter((file) => /\.c?js$/.test(file))
    .map((file) => extractFile(asar, file.slice(1)))
    .join();
  expect(readdirSync(`${unpacked}/resources`)).toEqual(['app.asar']);
  expect(files.filter((file) => /node_modules|\.map$|hooks|debug/.test(file))).toEqual([]);
  expect(/sourceMappingURL|installHooks|auditText/.test(code)).toBe(false);
  expect(statSync(asar).size).toBeLessThan(15e6);
  expect(readdirSync(`${unpacked}/locales`)).toEqual([
    'de.pak',
    'en-GB.pak',
    'en-US.pak',
    'es-419.pak',
    'es.pak',
    'ja.pak',
  ]);
  const fuses = await getCurrentFuseWire(`${unpacked}/starwake`);
  const fuse = (name) => String.fromCharCode(fuses[FuseV1Options[name]]);
  expect(
    [
      'RunAsNode',
      'EnableNodeCliInspectArguments',
      'EnableNodeOptionsEnvironmentVariable',
      'OnlyLoadAppFromAsar',
    ]
      .map(fuse)
      .join(''),
  ).toBe('0001');

  test.skip(process.getuid() !== 0, 'Installing it needs root.');
  const apt = (...args) =>
    execFileSync('apt-get', ['-qq', '-y', ...args], {
      env: { ...env, DEBIAN_FRONTEND: 'noninteractive' },
      stdio: 'pipe',
    });
  chmodSync(home, 0o777);
  const nobody = {
    uid: 65534,
    gid: 65534,
    cwd: home,
    env: { PATH: '/usr/bin:/bin', HOME: home, ...machine.display.env },
  };
  apt('update');
  try {
    for (const expected of ['71', '25']) {
      apt('install', '--no-install-recommends', resolve(deb));
      expect(readFileSync('/usr/share/applications/starwake.desktop', 'utf8')).toMatch(
        /Name=Starwake.*Icon=starwake.*Categories=Game/s,
      );
      expect(existsSync('/usr/share/icons/hicolor/512x512/apps/starwake.png')).toBe(true);
      const { page, stop } = await attach(
        '/usr/bin/starwake',
        [...machine.display.flags, '--test-hooks'],
        nobody,
      );
      await button(page, 'Play').click();
      await button(page, 'Pause').click();
      await expect(page.getByRole('slider', { name: 'Music' })).toHaveValue(expected);
      await page.getByRole('slider', { name: 'Music' }).fill('25');
      expect(await page.evaluate(() => 'cabinet' in window)).toBe(false);

      // A sandboxed renderer has a system-call filter, and a process namespace of its own.
      const browser = await page.context().browser().newBrowserCDPSession();
      const { id } = (await browser.send('SystemInfo.getProcessInfo')).processInfo.find(
        ({ type }) => type === 'renderer',
      );
      const depthOf = (pid) =>
        /NSpid:(.*)/
          .exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]
          .trim()
          .split(/\s+/).length;
      expect(readFileSync(`/proc/${id}/status`, 'utf8')).toMatch(/Seccomp:\s+2/);
      expect(depthOf(id)).toBeGreaterThan(depthOf('self'));
      await stop();
      apt('purge', 'starwake');
    }
  } finally {
    spawnSync('dpkg', ['--purge', 'starwake']);
  }
});
