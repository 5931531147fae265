// Debian and Ubuntu packages that Electron and the tests need: this repository's scripts install them when run as
// root, and anyone else gets the command.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { runsFromSource } from './paths.ts';
import { Failure, isRoot, runCommand, say } from './process.ts';

/** Package names, each with the command or shared library that shows it is there. */
export type Packages = Readonly<Record<string, string>>;

export const ELECTRON_LIBRARIES: Packages = {
  'libgtk-3-0': 'libgtk-3.so.0',
  libnss3: 'libnss3.so',
  libasound2: 'libasound.so.2',
  libgbm1: 'libgbm.so.1',
};

export const VIRTUAL_DISPLAY: Packages = {
  xvfb: 'Xvfb',
  openbox: 'openbox',
  libgl1: 'libGL.so.1',
  'libglx-mesa0': 'libGLX_mesa.so.0',
};

export function findCommand(name: string): string | undefined {
  return [...(process.env.PATH ?? '').split(delimiter), '/sbin', '/usr/sbin']
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));
}

/** It never removes a package, as apt otherwise would to settle a conflict, such as PulseAudio's with PipeWire. */
export async function requirePackages(packages: Packages): Promise<void> {
  if (process.platform !== 'linux') return;
  const libraries = spawnSync(findCommand('ldconfig') ?? 'ldconfig', ['-p'], { encoding: 'utf8' }).stdout;
  const missing = Object.entries(packages).filter(([, proof]) =>
    // With no library cache to ask, Electron's own loader error is the better guide.
    proof.includes('.so') ? libraries && !libraries.includes(proof) : !findCommand(proof),
  );
  if (missing.length === 0) return;
  if (!findCommand('apt-get')) {
    const proofs = missing.map(([, proof]) => proof).join(', ');
    throw new Failure(`Install the packages that provide ${proofs}, then try again.`);
  }
  const names = (): string[] => missing.map(([name]) => aptName(name));
  if (!isRoot || !runsFromSource) {
    const apt = `${isRoot ? '' : 'sudo '}apt-get`;
    throw new Failure(
      `Some system packages are missing. Run this, then try again:\n\n  ${apt} update && ${apt} install -y --no-remove ${names().join(' ')}\n`,
    );
  }
  say(`Installing system packages: ${names().join(' ')}`);
  const apt = (...args: string[]): Promise<void> =>
    runCommand('apt-get', ['-qq', '-o', 'DPkg::Lock::Timeout=120', ...args], {
      stdio: ['ignore', 'ignore', 'pipe'],
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    });
  await apt('update');
  await apt('install', '-y', '--no-remove', '--no-install-recommends', ...names());
}

/** Debian 13 and Ubuntu 24.04 renamed some libraries for 64-bit time. */
function aptName(name: string): string {
  return spawnSync('apt-cache', ['show', `${name}t64`]).status === 0 ? `${name}t64` : name;
}
