import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { parse } from 'yaml';
import { scratchFolder } from '../../e2e/support/scratch.ts';
import { cabinet } from './cli.ts';
import { COMMANDS } from './commands.ts';
import { writeReleaseWorkflow } from './release-workflow.ts';

it.each([
  ['wrap dist --ofline', '--offline'],
  ['wrap dist --noplay', '--no-play'],
  ['dev --sceen=cave', '--scene'],
  ['publish itch --dryrun', '--dry-run'],
  ['pakage', 'package'],
])('cabinet %s is refused, with the near name', async (line, near) => {
  await expect(cabinet(line.split(' '))).rejects.toThrow(`Did you mean ${near}?`);
});

it("Chromium's flags, and any after --, still go to the game", async () => {
  const run = vi.spyOn(COMMANDS.dev, 'run').mockResolvedValue(undefined);
  await cabinet(['dev', '--use-gl=angle', '--lang=de', '--test-hooks', '--', '--speed=2']);
  expect(run.mock.calls[0][1]).toEqual(['--use-gl=angle', '--lang=de', '--test-hooks', '--speed=2']);
});

it('the release workflow gets the signing secrets, and a Cabinet that it can install', async () => {
  const spec = 'file:../cabinet/cabinet-shell-0.1.0.tgz';
  const folder = scratchFolder({
    'cabinet/cabinet-shell-0.1.0.tgz': 'tarball',
    'game/package.json': JSON.stringify({ devDependencies: { 'cabinet-shell': spec } }),
    'game/package-lock.json': JSON.stringify({ resolved: spec }),
  });
  const root = join(folder, 'game');
  await writeReleaseWorkflow({ root });
  const read = (path) => readFileSync(join(root, path), 'utf8');
  for (const file of ['package.json', 'package-lock.json'])
    expect(read(file)).toContain('"file:vendor/cabinet-shell-0.1.0.tgz"');
  expect(existsSync(join(root, 'vendor/cabinet-shell-0.1.0.tgz'))).toBe(true);
  const steps = Object.values(parse(read('.github/workflows/release.yml')).jobs).flatMap((job) => job.steps);
  const builds = steps.filter(({ run }) => /cabinet (package|publish)/.test(run));
  expect(builds).toHaveLength(3);
  for (const { env } of builds)
    expect(Object.keys(env)).toEqual(expect.arrayContaining(['CSC_LINK', 'WIN_CSC_LINK', 'APPLE_ID']));
});

it('the README names a Node that every dependency asks for', () => {
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  const lowest = (range) => {
    const [, major = 0, minor = 0] = /^>=\s*v?(\d+)(?:\.(\d+))?[\d.]*$/.exec(range) ?? [];
    return major * 1000 + Number(minor);
  };
  const asked = Math.max(...Object.values(packages).map(({ engines }) => lowest(engines?.node ?? '')));
  const [, named] = /You need Node ([\d.]+)/.exec(readFileSync('README.md', 'utf8'));
  expect(lowest(`>=${named}`)).toBe(asked);
});
