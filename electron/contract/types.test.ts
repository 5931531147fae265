// Mistakes that must not compile. Each line is checked to fail alone, and the right form to pass.
import { resolve } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';

const PRELUDE = `import type { Services } from 'cabinet-shell';
import './renderer/game/starwake.ts';
import type { Host } from './renderer/shell/host/host.ts';
declare const host: Host;
declare const shell: Services;`;

const PAIRS = [
  ["host.request('quit')", "host.request('quti')"],
  ["host.request('window:set', { mode: 'windowed' })", "host.request('window:set', { mode: 'huge' })"],
  ["host.request('video:save', {})", "host.request('video:save')"],
  ["host.events.on('focus', (on: boolean) => on)", "host.events.on('focus', (on: string) => on)"],
  ["shell.audio.play('coin')", "shell.audio.play('cion')"],
  ["shell.input.down('fire')", "shell.input.down('move')"],
  ["shell.scenes.go('level2')", "shell.scenes.go('level9')"],
  ["shell.events.on('shotHit', ({ x }) => x)", "shell.events.on('shotHti', () => 0)"],
  ["shell.settings.set('lessons', false)", "shell.settings.set('lessons', 'no')"],
];

it('a wrong channel, payload, sound, action, scene, event or setting is a compile error', () => {
  const file = resolve('probe.ts');
  const source = [PRELUDE.replaceAll('\n', ' '), ...PAIRS.flat()].join(';\n');
  const { options } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', {}, ts.sys);
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (resolve(name) === file ? source : readFile(name));
  const program = ts.createProgram([file], options, host);
  const probe = program.getSourceFile(file);
  const lines = program
    .getSemanticDiagnostics(probe)
    .map(({ start }) => probe.getLineAndCharacterOfPosition(start).line);
  expect(lines.map((line) => PAIRS.flat()[line - 1])).toEqual(PAIRS.map(([, wrong]) => wrong));
});
