import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { scratchFolder } from '../../e2e/support/scratch.ts';
import { runtimeFor } from '../package/runtime-for.ts';
import { runsHere, targetFor } from '../runtime/systems.ts';
import { whyItchCannotPlay } from './itch-web.ts';
import { findTool } from './store-tool.ts';

const wrap = { page: 'index.html' };

it.each([
  [{ 'index.html': '<script src="/assets/a.js"></script>' }, 'index.html loads /assets/a.js'],
  [{ 'a.css': 'a { background: url(/a.png) }' }, 'a.css loads /a.png'],
  [{ 'a.js': 'load(`/ship.glb`)', 'ship.glb': '' }, 'a.js loads /ship.glb'],
  [Object.fromEntries(Array.from({ length: 1001 }, (_, at) => [at, ''])), 'this one has 1001'],
  [{ [`${'a'.repeat(120)}/${'b'.repeat(120)}`]: '' }, 'paths of 240'],
])('a web build that itch would not play is refused (%#)', (files, cause) => {
  expect(whyItchCannotPlay(scratchFolder(files), wrap)).toContain(cause);
});

it('a site with relative paths passes, up to the sizes that itch takes', () => {
  const page = '<script src="./a.js"></script><img src="//cdn.example.com/a.png"><a href="/">Home</a>';
  const folder = scratchFolder({ 'index.html': page, 'a.js': 'route("/play")', a: '', b: '', c: '' });
  const sized = (...megabytes) => {
    megabytes.forEach((size, at) => truncateSync(join(folder, 'abc'[at]), size * 2 ** 20));
    return whyItchCannotPlay(folder, wrap);
  };
  expect(sized(200)).toBeUndefined();
  expect(sized(201)).toContain('a has 201');
  expect(sized(200, 200, 101)).toContain('500 MB');
  expect(whyItchCannotPlay(folder, { page: 'game.html' })).toContain('opens at game.html');
});

it.skipIf(process.platform === 'win32')("Valve's script is preferred to the bare program beside it", () => {
  const folder = scratchFolder({ steamcmd: '', 'steamcmd.sh': '' });
  vi.stubEnv('PATH', folder);
  expect(findTool('steamcmd', '')).toBe(join(folder, 'steamcmd.sh'));
});

it('an ARM machine builds x64 for a store, and does not use its own Electron for that', async () => {
  const { arch } = process;
  Object.defineProperty(process, 'arch', { value: 'arm64' });
  onTestFinished(() => void Object.defineProperty(process, 'arch', { value: arch }));
  for (const system of ['linux', 'windows']) {
    const target = targetFor(system, 'store');
    expect(runsHere(target)).toBe(false);
    expect(await runtimeFor(target)).toMatchObject({ arch: 'x64', folder: undefined, isFallback: false });
  }
  expect(targetFor('mac', 'store').arch).toBe('universal');
});
