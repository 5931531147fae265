// Makes a release build of a game for one system, with electron-builder.
import { cp, mkdir, mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { archFromString, build, Platform } from 'electron-builder';
import { buildApp } from '../bundle/build-app.ts';
import type { Game } from '../bundle/config.ts';
import { mapsFolder } from '../bundle/source-maps.ts';
import { shownPath } from '../runtime/paths.ts';
import { Failure, say } from '../runtime/process.ts';
import { packArchive } from './archive.ts';
import { builderConfig, dropEmptySecrets } from './builder-config.ts';
import { addLauncher, executableOf } from './launcher.ts';
import { entitlements } from './mac.ts';
import { runtimeVariable, type PackagedRuntime } from './runtime-for.ts';
import { checkStart } from './start-check.ts';
import { writeIco } from './windows.ts';

export interface ReleaseBuild {
  /** The folder that the game runs from. It and what is made beside it are deleted afterwards, unless they are moved. */
  unpacked: string;
  /** Has electron-builder make one of its own targets of that folder. Resolves to the files. */
  make(target: string): Promise<string[]>;
}

export interface ReleaseOptions {
  runtime: PackagedRuntime;
  startCheck: boolean;
  forSteam?: boolean;
}

/** Electron for the system could not be downloaded. */
export class NoRuntime extends Failure {}

const PLATFORMS = { linux: Platform.LINUX, windows: Platform.WINDOWS, mac: Platform.MAC };

export async function withReleaseBuild<T>(
  game: Game,
  { runtime, startCheck, forSteam = false }: ReleaseOptions,
  use: (release: ReleaseBuild) => Promise<T>,
): Promise<T> {
  const { system } = runtime;
  // Outside the game's folder. There electron-builder would find its node_modules, and a path with ', & or ${ fails.
  const scratch = await mkdtemp(join(tmpdir(), 'cabinet-release-'));
  const projectDir = join(scratch, 'project');
  const resources = { ico: join(scratch, 'icon.ico'), entitlements: join(scratch, 'entitlements.plist') };
  let unpacked = '';
  let isFetching = false;
  const config = builderConfig(game, runtime, join(scratch, 'out'), resources, {
    beforeFetch: () => (isFetching = runtime.folder === undefined),
    afterFetch(folder) {
      isFetching = false;
      unpacked = folder;
    },
  });
  const make = (target: string, prepackaged?: string): Promise<string[]> =>
    build({
      projectDir,
      prepackaged,
      publish: 'never',
      targets: PLATFORMS[system].createTarget(target, archFromString(runtime.arch)),
      config: { ...config },
    });
  try {
    say(`Building ${game.name} ${game.version} for release on ${system}...`);
    if (game.wrap && !game.wrap.build && game.wrap.site !== game.root)
      say(
        `The site in ${shownPath(game.wrap.site)} goes in as it is. To have it built first, set wrap.build.`,
      );
    const appDir = join(scratch, 'app');
    const mapsDir = mapsFolder(game);
    await buildApp(game, { outDir: appDir, release: true, system, mapsDir });
    say(`Its source maps are in ${shownPath(mapsDir)}. Keep them, for cabinet symbolicate.`);
    await packArchive(appDir, join(projectDir, 'app.asar'));
    if (system === 'windows') await writeIco(game.icon, resources.ico);
    await writeFile(resources.entitlements, entitlements(game));
    dropEmptySecrets();
    await make('dir').catch((error: Error) => {
      if (!isFetching) throw error;
      throw new NoRuntime(
        `Electron ${runtime.version} for ${system} could not be downloaded (${error.message.split('\n')[0]}). Check the connection, or set ${runtimeVariable(system)} to a folder with that release unpacked.`,
      );
    });
    if (system === 'linux') await addLauncher(game, unpacked, forSteam);
    if (startCheck) await checkStart(game, runtime, unpacked);
    else say(`The ${system} build was not tried, because of --no-start-check.`);
    const app = system === 'mac' ? join(unpacked, executableOf(game, system)) : unpacked;
    return await use({ unpacked, make: (target) => make(target, app) });
  } finally {
    await rm(scratch, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** The temporary folder may be on another disk. */
export async function move(from: string, to: string): Promise<void> {
  await mkdir(dirname(to), { recursive: true });
  await rename(from, to).catch(() => cp(from, to, { recursive: true, verbatimSymlinks: true }));
}
