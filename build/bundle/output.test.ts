// What a build may empty, and what it must not ship.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder } from '../../e2e/support/scratch.ts';
import { listFiles, listSite } from '../wrap/site-files.ts';
import { claimFolder, emptyFolder } from './output.ts';
import { removeSourceMaps } from './source-maps.ts';

const game = () => {
  const root = scratchFolder();
  return { root, assets: join(root, 'assets') };
};

it("refuses a folder that only looks like a build, and takes its own and an earlier release's", () => {
  const lookalike = scratchFolder({
    'main.js': '',
    'preload.cjs': '',
    'index.html': '',
    'licences.json': '[]',
  });
  expect(() => claimFolder(game(), lookalike)).toThrow('has other files in it');
  for (const files of [
    { '.cabinet-build': '', 'level.bin': '' },
    { 'renderer/licences.json': '[{"name":"cabinet-shell"}]' },
  ]) {
    const folder = scratchFolder(files);
    expect(claimFolder(game(), folder)).toBe(folder);
  }
});

it('empties a folder but for its .git', async () => {
  const folder = scratchFolder({ '.git/HEAD': '', 'old/a.js': '' });
  await emptyFolder(folder);
  expect(['.git/HEAD', 'old'].map((path) => existsSync(join(folder, path)))).toEqual([true, false]);
});

it('takes out every kind of source map, and nothing else', async () => {
  const map = '{"version":3,"sources":[],"mappings":""}';
  const kept = 'const é = "//# sourceMappingURL=data:x";\n';
  const folder = scratchFolder({
    'a.cjs.map': map,
    'deep/engine.wasm.map': map,
    'level.map': '{"version":3}',
    'a.js': `${kept}//# sourceMappingURL=data:application/json;base64,e30=\n`,
    'a.css': 'a{}\n/*# sourceMappingURL=data:application/json;base64,e30= */',
  });
  await removeSourceMaps(folder);
  expect(listFiles(folder).map((path) => [path, readFileSync(join(folder, path), 'utf8')])).toEqual([
    ['a.css', 'a{}\n'],
    ['a.js', kept],
    ['level.map', '{"version":3}'],
  ]);
});

it("leaves a project's own files out of a site, unless the game loads one", () => {
  const files = {
    'index.html': '',
    'package.json': '',
    'package-lock.json': '',
    'vite.config.js': '',
    'data/package.json': '',
  };
  expect(listSite(scratchFolder(files))).toEqual(['data/package.json', 'index.html']);
  expect(listSite(scratchFolder({ ...files, 'a.js': "fetch('./package.json')" }))).toContain('package.json');
});
