import { expect, it, vi } from 'vitest';
import { findCommand, requirePackages } from './system-packages.ts';

const machine = vi.hoisted(() => ({ isRoot: false, runsFromSource: true }));
vi.mock('./process.ts', async (original) => ({
  ...(await original()),
  runCommand: () => Promise.reject(new Error('It tried to install.')),
  get isRoot() {
    return machine.isRoot;
  },
}));
vi.mock('./paths.ts', async (original) => ({
  ...(await original()),
  get runsFromSource() {
    return machine.runsFromSource;
  },
}));

it.runIf(findCommand('apt-get')).each([
  ['someone who is not root', { isRoot: false, runsFromSource: true }, '&& sudo apt-get'],
  ["root, in a game's project", { isRoot: true, runsFromSource: false }, '&& apt-get'],
])('prints the exact command for %s', async (_who, given, command) => {
  Object.assign(machine, given);
  await expect(requirePackages({ coreutils: 'ls', sl: 'no-such-command' })).rejects.toThrow(
    `${command} install -y --no-remove sl\n`,
  );
});
