// What this checkout's npm scripts do.
import { join } from 'node:path';
import { buildApp } from './bundle/build-app.ts';
import { loadGame } from './config.ts';
import { packageRoot, toolPath } from './paths.ts';
import { play } from './play.ts';
import { Failure, runCommand, runMain } from './process.ts';
import { findElectron } from './runtime/electron.ts';

const tool = (name: string, bin: string, ...args: string[]): Promise<void> =>
  runCommand(process.execPath, [toolPath(name, bin), ...args], { cwd: packageRoot });

const tasks: Record<string, (args: string[]) => Promise<unknown>> = {
  start: async (args) => play(await loadGame(packageRoot), args),
  build: async () => buildApp(await loadGame(packageRoot), { outDir: join(packageRoot, 'dist/app') }),
  'electron-path': async () => console.log((await findElectron()).path),
  bench: (args) => tool('tsx', 'tsx', 'e2e/bench/run.ts', ...args),
  soak: (args) => tool('tsx', 'tsx', 'e2e/soak/run.ts', ...args),
  demos: () => tool('vitest', 'vitest', 'run', 'renderer/game/demos.test.ts', '--update'),
  sounds: () => tool('tsx', 'tsx', 'build/sounds/generate.ts'),
  async test() {
    await tool('eslint', 'eslint', '.');
    await tool('prettier', 'prettier', '--check', '--log-level=warn', '.');
    await tool('typescript', 'tsc');
    await tool('vitest', 'vitest', 'run');
    await tool('@playwright/test', 'playwright', 'test');
  },
};

await runMain(async () => {
  const [name = '', ...args] = process.argv.slice(2);
  const task = tasks[name];
  if (!task) throw new Failure(`There is no task "${name}". Known: ${Object.keys(tasks).join(', ')}.`);
  await task(args);
});
