// Builds the two apps that draw the same scene: one on the shell, one a bare Electron window.
import { copyFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'vite';

export async function buildBoth(machine) {
  const bare = machine.folder();
  await build({
    configFile: false,
    root: 'e2e/bench/bare',
    base: './',
    logLevel: 'error',
    resolve: { alias: { 'cabinet-shell': resolve('e2e/support/tiny-shell.ts') } },
    build: { outDir: bare },
  });
  copyFileSync('e2e/bench/bare/main.js', join(bare, 'main.js'));
  writeFileSync(join(bare, 'package.json'), '{ "name": "bare", "type": "module", "main": "main.js" }');
  return { bare, ours: await machine.build('e2e/bench/duel') };
}
