// The Electron that goes into a package for one system and processor.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { electronEnvironment, fallbackVersion, findElectron } from '../runtime/electron.ts';
import { packageFolder, readJson } from '../runtime/paths.ts';
import { Failure } from '../runtime/process.ts';
import { ELECTRON_LIBRARIES, requirePackages } from '../runtime/system-packages.ts';
import { runsHere, type System, type Target } from '../runtime/systems.ts';

export interface PackagedRuntime extends Target {
  version: string;
  /** An unpacked Electron. Without one, the official release is downloaded. */
  folder?: string;
  isFallback: boolean;
}

/** The variable that names an unpacked Electron for another system or processor. */
export const runtimeVariable = (system: System): string => `CABINET_ELECTRON_${system.toUpperCase()}`;

export async function runtimeFor(target: Target): Promise<PackagedRuntime> {
  const { system } = target;
  if (!runsHere(target)) {
    const { version } = readJson<{ version: string }>(join(packageFolder('electron'), 'package.json'));
    const folder = process.env[runtimeVariable(system)];
    if (folder && !existsSync(folder))
      throw new Failure(`${runtimeVariable(system)} names ${folder}, which does not exist.`);
    return { ...target, version, folder: folder ? resolve(folder) : undefined, isFallback: false };
  }
  const { path, source } = await findElectron();
  await requirePackages(ELECTRON_LIBRARIES);
  const isFallback = source === 'fallback';
  return {
    system,
    // An Electron that the developer has supplied is for one processor.
    arch: source === 'official' ? target.arch : process.arch,
    version: fallbackVersion(path) ?? versionOf(path),
    folder: source === 'official' ? undefined : dirname(path.replace(/\.app\/Contents\/MacOS\/.*/, '')),
    isFallback,
  };
}

function versionOf(electron: string): string {
  const env = { ...electronEnvironment(), ELECTRON_RUN_AS_NODE: '1' };
  return execFileSync(electron, ['-p', 'process.versions.electron'], {
    env,
    encoding: 'utf8',
    timeout: 30_000,
  }).trim();
}
