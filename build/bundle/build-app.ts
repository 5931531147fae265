// Bundles a game into a folder that Electron can run: main process, preload and page.
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { builtinModules } from 'node:module';
import { join } from 'node:path';
import { build, type InlineConfig } from 'vite';
import { LICENCES_FILE } from '../../electron/contract/app-config.ts';
import type { Game } from '../config.ts';
import { ownModule } from '../paths.ts';
import { gatherLicences } from './licences.ts';
import { constants, pageConfig } from './page.ts';

export interface BuildOptions {
  outDir: string;
  /** Leaves out test hooks and developer tools. */
  release?: boolean;
}

export async function buildApp(game: Game, options: BuildOptions): Promise<void> {
  const { outDir } = options;
  await rm(outDir, { recursive: true, force: true });
  await mkdir(outDir, { recursive: true });
  await build(nodeConfig(game, options, 'main'));
  await build(nodeConfig(game, options, 'preload'));
  await build(pageConfig(game, { ...options, outDir: join(outDir, 'renderer') }));
  await gatherLicences(join(outDir, 'renderer'), outDir);
  const manifest = {
    name: game.id.split('.').at(-1),
    productName: game.name,
    version: game.version,
    type: 'module',
    main: 'main.js',
  };
  await writeFile(join(outDir, 'package.json'), JSON.stringify(manifest, null, 2));
}

function nodeConfig(game: Game, options: BuildOptions, part: 'main' | 'preload'): InlineConfig {
  return {
    configFile: false,
    root: game.root,
    logLevel: 'warn',
    publicDir: false,
    define: constants(game, options),
    ssr: { noExternal: true },
    build: {
      ssr: ownModule(`electron/${part}`),
      outDir: options.outDir,
      emptyOutDir: false,
      target: 'node20',
      minify: true,
      license: part === 'main' && { fileName: LICENCES_FILE },
      rolldownOptions: {
        external: ['electron', /^node:/, ...builtinModules],
        // A sandboxed preload cannot be an ES module.
        output:
          part === 'main'
            ? { format: 'es', entryFileNames: 'main.js', chunkFileNames: 'main-[name].js' }
            : { format: 'cjs', entryFileNames: 'preload.cjs' },
      },
    },
  };
}
