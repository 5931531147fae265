// Builds a game and plays it: in Electron, or in a browser where there is no display.
import { join } from 'node:path';
import { preview } from 'vite';
import { parseFlags } from '../electron/contract/flags.ts';
import { buildApp } from './bundle/build-app.ts';
import type { Game } from './config.ts';
import { runCommand, say } from './process.ts';
import { hasDisplay } from './runtime/display.ts';
import { electronEnvironment, findElectron, sandboxFlags } from './runtime/electron.ts';
import { ELECTRON_LIBRARIES, requirePackages } from './runtime/system-packages.ts';

export async function play(game: Game, args: string[], outDir = join(game.root, 'dist/app')): Promise<void> {
  await buildApp(game, { outDir });
  if (!hasDisplay()) return serve(game, join(outDir, 'renderer'), args);
  await requirePackages(ELECTRON_LIBRARIES);
  const electron = await findElectron();
  await runCommand(electron.path, [outDir, ...sandboxFlags(), ...args], { env: electronEnvironment() });
}

async function serve(game: Game, outDir: string, args: string[]): Promise<void> {
  const server = await preview({
    configFile: false,
    logLevel: 'warn',
    appType: 'mpa',
    build: { outDir },
    preview: { host: '127.0.0.1' },
  });
  const address = new URL(server.resolvedUrls?.local[0] ?? '');
  for (const [name, value] of Object.entries(parseFlags(args))) address.searchParams.set(name, value);
  say(`There is no display, so ${game.name} is served for a browser. Press Ctrl+C to stop.`);
  console.log(address.href);
}
