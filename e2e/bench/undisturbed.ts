// Runs an app as a player would: alone, and with no debugger, which would keep a minimised page awake.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { electronEnvironment, sandboxFlags } from '../../build/runtime/electron.ts';
import { FIXED_SCALE } from './machine.ts';

/** Launches an app for the first time, and gives `measure` its process id and the milliseconds that it took. */
export async function undisturbed(machine, [appDir, ...args], measure) {
  const userData = machine.folder();
  writeFileSync(join(userData, 'window.json'), JSON.stringify({ version: 1, ...FIXED_SCALE }));
  const flags = [
    `--user-data-dir=${userData}`,
    '--enable-logging',
    ...sandboxFlags(),
    ...machine.display.flags,
  ];
  const start = performance.now();
  const app = spawn(machine.electron, [appDir, ...flags, ...args], {
    env: electronEnvironment(machine.display.env),
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const closed = once(app, 'close');
  await new Promise((ready, fail) => {
    app.stderr.on('data', (chunk) => String(chunk).includes('READY') && ready());
    void closed.then(([code]) => fail(new Error(`${appDir} ended with ${code} before it was ready.`)));
  });
  try {
    return await measure(app.pid, performance.now() - start);
  } finally {
    app.kill();
    await closed;
  }
}
