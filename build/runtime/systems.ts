// The operating systems that a game is made for.
import { Failure } from './process.ts';

export const SYSTEMS = ['linux', 'windows', 'mac'] as const;

export type System = (typeof SYSTEMS)[number];

const BY_PLATFORM: Partial<Record<NodeJS.Platform, System>> = { win32: 'windows', darwin: 'mac' };

export const THIS_SYSTEM: System = BY_PLATFORM[process.platform] ?? 'linux';

/** A system and a processor, which is named as in `process.arch`, or `universal` for a Mac app that has both. */
export interface Target {
  system: System;
  arch: string;
}

/** Installers for this system are for this machine's processor. Stores, and other systems, get what players have. */
export function targetFor(system: System, use: 'installer' | 'store'): Target {
  if (system === 'mac') return { system, arch: 'universal' };
  return { system, arch: system === THIS_SYSTEM && use === 'installer' ? process.arch : 'x64' };
}

export function runsHere({ system, arch }: Target): boolean {
  return system === THIS_SYSTEM && (arch === 'universal' || arch === process.arch);
}

/** Reads the value of --platform. */
export function parsePlatforms<Name extends string>(list: string, known: readonly Name[]): Name[] {
  return list.split(',').map((given) => {
    const name = known.find((each) => each === given);
    if (!name) throw new Failure(`There is no platform "${given}". Choose from: ${known.join(', ')}.`);
    return name;
  });
}

/** Why a game for `system` cannot be made on this one, if it cannot. */
export function whyCannotBuild(system: System): string | undefined {
  if (system === 'mac' && THIS_SYSTEM !== 'mac')
    return 'A macOS build has to be signed, which only a Mac can do.';
  if (system === 'linux' && THIS_SYSTEM === 'windows')
    return 'Windows cannot mark the files of a Linux build as executable.';
  return undefined;
}
