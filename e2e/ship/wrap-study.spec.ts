// What `cabinet wrap` and `cabinet check` learn by running a game.
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { loadGame } from '../../build/bundle/config.ts';
import { expect, makeProject, test, writeConfig } from '../support/sites.ts';
import { attach, attempt, env, run } from './terminal.ts';

const BIN = resolve('dist/lib/build/cli/bin.js');
const check = (folder) => {
  const { findings } = JSON.parse(attempt(folder, 'node', BIN, 'check', '--json').stdout);
  return findings
    .filter(({ level }) => level === 'failure')
    .map(({ kind, message }) => `${kind}: ${message}`);
};

test('wrap learns keys that no search would find, and check passes its config and fails one without them', async ({
  userData: folder,
}) => {
  await makeProject(folder, 'beach');
  run(folder, 'node', BIN, 'wrap', 'dist', '--no-play');
  const { name, wrap } = await loadGame(folder);
  expect([name, wrap.hide]).toEqual(['Beach Run', ['a[href^="https://twitter.com/beach"]']]);
  expect(wrap.controls).toMatchObject({
    KeyA: { pad: ['LeftStickLeft', 'DpadLeft'] },
    Space: { label: 'Jump', pad: ['South'] },
    KeyE: { label: 'Dig', pad: ['West'] },
    KeyG: { pad: ['North'] },
  });
  expect(wrap.controls.KeyN).toEqual({});
  expect(check(folder)).toEqual([]);

  delete wrap.controls.KeyG;
  writeConfig(folder, { wrap });
  expect(check(folder)).toEqual(['key-without-button: The game acts on KeyG, which no button presses.']);
});

test('check fails a game that moves by itself and ignores the pad', async ({ userData: folder }) => {
  const site = await makeProject(folder, 'input', {});
  writeFileSync(
    join(site, 'index.html'),
    `<p>0</p><script>
      setInterval(() => document.querySelector('p').textContent++, 50);
      onkeydown = (event) => { if (event.isTrusted) if (event.code === 'Space') document.title = 'Jump'; };
    </script>`,
  );
  expect(check(folder)).toEqual([
    expect.stringMatching(/^pad-does-nothing: The game acts on a keyboard's keys/),
  ]);
});

test('after playing, wrap offers the keys that were pressed and the files that were asked for, and edits nothing', async ({
  machine,
  userData: folder,
}) => {
  await makeProject(folder, 'input', { wrap: { controls: { Space: { pad: ['South'] } } } });
  const config = readFileSync(join(folder, 'cabinet.config.ts'), 'utf8');
  const flags = [`--user-data-dir=${join(folder, 'player')}`, ...machine.display.flags];
  const { page, child } = await attach('node', [BIN, 'wrap', ...flags], {
    cwd: folder,
    env: { ...env, ...machine.display.env },
  });
  let printed = '';
  child.stdout.on('data', (chunk) => (printed += chunk));
  await page.keyboard.press('KeyQ');
  await page.evaluate(() => frames[0].fetch('https://cdn.invalid/level' + '.glb').catch(() => {}));
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Quit' }).click();
  await page.getByRole('dialog', { name: 'Quit game?' }).getByRole('button', { name: 'Quit' }).click();
  await expect.poll(() => printed).toContain('wrap --offline https://cdn.invalid/level.glb');
  expect(printed).toContain("KeyQ: { pad: ['West'] },");
  expect(readFileSync(join(folder, 'cabinet.config.ts'), 'utf8')).toBe(config);
});
