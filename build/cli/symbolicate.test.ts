// From a release build to source lines, for a game on scenes and for a wrapped one.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { buildApp } from '../bundle/build-app.ts';
import { loadGame } from '../bundle/config.ts';
import { mapsFolder, removeSourceMaps } from '../bundle/source-maps.ts';
import { listFiles } from '../wrap/site-files.ts';
import { parseReport } from './report-file.ts';
import { symbolicate } from './symbolicate.ts';

let root;
beforeEach(() => void (root = mkdtempSync(join(tmpdir(), 'cabinet-maps-'))));
afterEach(() => rmSync(root, { recursive: true }));

/** A line of a stack, for the place where a built script throws. */
function frameIn(folder, address) {
  const path = listFiles(folder).find(
    (each) => each.endsWith('.js') && readFileSync(join(folder, each), 'utf8').includes('No room'),
  );
  const lines = readFileSync(join(folder, path), 'utf8').split('\n');
  const row = lines.findIndex((line) => line.includes('No room'));
  return `    at t (${address}${path}:${row + 1}:${lines[row].lastIndexOf('Error', lines[row].indexOf('No room')) + 1})`;
}

it('names the source line, by the version that wrote each part of a log', async () => {
  cpSync('e2e/keep', root, { recursive: true });
  symlinkSync(resolve('node_modules'), join(root, 'node_modules'), 'junction');
  const game = await loadGame(root, { edition: 'demo' });
  const outDir = join(root, 'out');
  await buildApp(game, { outDir, release: true, mapsDir: mapsFolder(game) });
  expect(listFiles(outDir).filter((path) => path.endsWith('.map'))).toEqual([]);

  const frame = frameIn(join(outDir, 'renderer'), 'app://game/');
  const { lines, problems } = symbolicate(game.root, [
    'Version 1.1.0 (demo) of Keep',
    frame,
    'Version 1.2.0 of Keep',
    frame,
    '\x1b[2Jtext',
  ]);
  expect(lines.slice(1)).toEqual([
    expect.stringMatching(/^ {4}at t \(main\.tsx:9:\d+\)$/),
    expect.stringContaining('| if (towers.length === 2) throw'),
    'Version 1.2.0 of Keep',
    frame,
    '[2Jtext',
  ]);
  expect(problems).toEqual([
    expect.stringMatching(/no source maps for version 1\.2\.0 .*only for 1\.1\.0\+demo/),
  ]);
});

it.each([true, 'inline', 'hidden'])(
  "keeps the maps of a wrapped game's own bundler, written as %s",
  async (sourcemap) => {
    mkdirSync(join(root, 'src'));
    writeFileSync(join(root, 'index.html'), '<script type="module" src="/src/game.js"></script>');
    writeFileSync(
      join(root, 'src/game.js'),
      "// The rules.\nonclick = () => {\n  throw new Error('No room');\n};\n",
    );
    await build({ root, configFile: false, logLevel: 'silent', build: { sourcemap, outDir: 'app/site' } });
    await removeSourceMaps(join(root, 'app'), { root, folder: mapsFolder({ root, version: '1.0.0' }) });
    const frame = frameIn(join(root, 'app/site'), 'https://reef.example/my-game/');
    expect(symbolicate(root, ['Version 1.0.0 of Reef', frame]).lines[1]).toMatch(/\(src\/game\.js:3:/);
  },
);

it('refuses a report that would write outside its folder', () => {
  const text = JSON.stringify({ cabinetReport: 1, log: [], leftOut: [], files: { '../settings.json': '' } });
  expect(() => parseReport('a.json', text)).toThrow("a.json is not a player's report");
});
