// Any name and id, through every place that they reach.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MacTargetHelper } from 'app-builder-lib/out/mac/MacTargetHelper.js';
import { sanitizeFileName } from 'builder-util/out/filename.js';
import fc from 'fast-check';
import { parse as parseToml } from 'smol-toml';
import { parse as parseVdf } from 'vdf-parser';
import { expect, it } from 'vitest';
import { folders, ids, names } from '../../e2e/support/names.ts';
import { scratchFolder } from '../../e2e/support/scratch.ts';
import { dataFolderOn, safeFileName } from '../../electron/contract/file-names.ts';
import { printableName, slugFrom, titleFrom } from '../cli/names.ts';
import { addLauncher, executableOf } from '../package/launcher.ts';
import { desktopText } from '../package/linux.ts';
import { manifest } from '../publish/publish-itch.ts';
import { toVdf } from '../publish/vdf.ts';
import { configText } from '../wrap/config-text.ts';
import { readPage } from '../wrap/references.ts';
import { loadGame } from './config.ts';
import { escapeHtml } from './html-pages.ts';
import { dataFolderFor, programName, slugOf } from './names.ts';

const project = (config) =>
  scratchFolder({
    'cabinet.config.ts': `export default ${JSON.stringify({ id: 'com.example.a1', version: '1.0.0', wrap: { site: '.' }, ...config })}`,
  });

it.each([
  ['com.example.meadow', 'meadow'],
  ['com.meadow.app', 'meadow'],
  ['io.moon-walk.game.desktop', 'moon-walk'],
  ['com.example.game', 'com-example-game'],
])('the package of %s is %s', (id, slug) => {
  expect(slugOf({ id })).toBe(slug);
});

it('a game keeps its folder, unless Windows cannot use it and has none of that name yet', () => {
  const on = (platform, exists) =>
    ['Café  Noir', 'S.T.A.R.', 'Con', 'nul.2', 'Console'].map((name) =>
      dataFolderOn(platform, name, () => exists),
    );
  expect(on('win32', false)).toEqual(['Café  Noir', 'S.T.A.R', 'Con_', 'nul_.2', 'Console']);
  for (const kept of [on('win32', true), on('linux', false), on('darwin', false)])
    expect(kept).toEqual(['Café  Noir', 'S.T.A.R.', 'Con', 'nul.2', 'Console']);
});

it('a name that no folder can have needs a dataFolder, and the message gives one', async () => {
  const name = 'Moon Walk: Remastered';
  await expect(loadGame(project({ name }))).rejects.toThrow('dataFolder: "Moon Walk Remastered"');
  await expect(loadGame(project({ name, dataFolder: '..' }))).rejects.toThrow('can name a folder');
  expect(await loadGame(project({ name, dataFolder: 'Moon Walk' }))).toMatchObject({
    name,
    dataFolder: 'Moon Walk',
  });
  expect(await loadGame(project({ name: 'S.T.A.R.' }))).toMatchObject({ dataFolder: 'S.T.A.R.' });
});

it('a folder that Vite cannot build in is refused, with the cause', async () => {
  const folder = join(scratchFolder({ 'C# games/cabinet.config.ts': '' }), 'C# games');
  await expect(loadGame(folder)).rejects.toThrow('takes "#" for part of an address');
});

it('any name and id make good file names, pages, desktop entries and store files', () => {
  fc.assert(
    fc.property(names, ids, (name, id) => {
      const game = { name, id };
      // What electron-builder would change is not the name that the stores are told.
      for (const file of [dataFolderFor(name), programName(game, 'windows'), programName(game, 'mac')]) {
        expect([sanitizeFileName(file), safeFileName(file)]).toEqual([file, file]);
        expect(Buffer.byteLength(`${file} Helper (Renderer).app`)).toBeLessThan(256);
      }
      MacTargetHelper.assertSafePathForCommandUsage(programName(game, 'mac'), 'name');
      expect(executableOf(game, 'mac').split('.app')).toHaveLength(2);
      expect(slugOf(game)).toMatch(/^[a-z][a-z0-9-]*[a-z0-9]$/);
      expect(['app', 'resources']).not.toContain(slugOf(game));

      expect(readPage(`<title>${escapeHtml(name)}</title>`).title).toBe(name.trim());
      expect(escapeHtml(name)).not.toContain('%');
      const { desktopName } = desktopText(game);
      expect(desktopName.replace(/\\(.?)/g, '$1')).toBe(printableName(name));
      const { AppBuild } = parseVdf(toVdf({ AppBuild: { Desc: `${name} 1.0.0`, AppID: 480 } }));
      expect([AppBuild.Desc.length, AppBuild.AppID]).toEqual([name.length + 6, 480]);
      for (const system of ['linux', 'windows', 'mac'])
        expect(parseToml(manifest(game, system)).actions[0].path).toBe(executableOf(game, system));
    }),
    { numRuns: 300 },
  );
});

it('the config that wrap writes loads, for any name and in any folder', async () => {
  const root = scratchFolder();
  let count = 0;
  await fc.assert(
    fc.asyncProperty(names, folders, fc.boolean(), async (text, folderName, isWritten) => {
      const name = isWritten ? printableName(text) : titleFrom(text);
      const folder = join(root, String(count++), folderName);
      mkdirSync(folder, { recursive: true });
      const rest = {
        controls: {},
        music: [],
        hide: [],
        servers: [],
        links: [],
        pauseKey: 'Escape',
        cursorStick: 'right',
      };
      const id = `com.example.${slugFrom(text)}`;
      const config = configText({ name, id, version: '1.0.0', site: '.', page: 'index.html', ...rest });
      writeFileSync(join(folder, 'cabinet.config.ts'), config);
      expect(await loadGame(folder)).toMatchObject({ name, id, dataFolder: dataFolderFor(name) });
    }),
    { numRuns: 25 },
  );
});

it.runIf(process.platform === 'linux')(
  'the launchers start the game from any folder, with the sandbox where there can be one',
  async () => {
    const root = scratchFolder();
    let count = 0;
    await fc.assert(
      fc.asyncProperty(ids, folders, names, async (id, folderName, argument) => {
        const folder = join(root, String(count++), folderName);
        mkdirSync(folder, { recursive: true });
        const script = (name, line) =>
          writeFileSync(join(folder, name), `#!/bin/sh\n${line}`, { mode: 0o755 });
        script(slugOf({ id }), `printf '%s\\n' "$@"`);
        const launch = async (forSteam, hasNamespaces) => {
          script('unshare', `exit ${hasNamespaces ? 0 : 1}`);
          await addLauncher({ id }, folder, forSteam);
          const env = { PATH: `${folder}:${process.env.PATH}` };
          return String(execFileSync(join(folder, 'launch.sh'), [argument], { env }))
            .split('\n')
            .slice(0, -1);
        };
        expect(await launch(false, true)).toEqual([argument]);
        expect(await launch(false, false)).toEqual(['--no-sandbox', argument]);
        expect(await launch(true, true)).toEqual(['--no-sandbox', '--ozone-platform=x11', argument]);
      }),
      { numRuns: 15 },
    );
  },
);
