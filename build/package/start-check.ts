// Launches a packaged game once, to prove that its page comes up.
import { spawn } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { editionFolder, START_CHECK_FILE, type StartCheck } from '../../electron/contract/app-config.ts';
import type { Game } from '../bundle/config.ts';
import { hasDisplay, openDisplay } from '../runtime/display.ts';
import { electronEnvironment, sandboxFlags } from '../runtime/electron.ts';
import { readJson } from '../runtime/paths.ts';
import { Failure, say } from '../runtime/process.ts';
import { findCommand } from '../runtime/system-packages.ts';
import { runsHere, type Target } from '../runtime/systems.ts';
import { executableOf } from './launcher.ts';

const TIMEOUT_SECONDS = 120;
const LINES_SHOWN = 15;

export async function checkStart(game: Game, target: Target, folder: string): Promise<void> {
  const notTried = (cause: string): void =>
    say(`The ${target.system} build was not tried, because ${cause}.`);
  if (!runsHere(target)) return notTried('it cannot run on this machine');
  const canHide = process.platform === 'linux' && Boolean(findCommand('Xvfb') && findCommand('openbox'));
  if (!canHide && !hasDisplay())
    return notTried('there is no display. With xvfb and openbox installed, it would be');

  say('Starting it once, to see that it comes up...');
  const userData = await mkdtemp(join(tmpdir(), 'cabinet-start-'));
  const display = canHide ? await openDisplay() : undefined;
  try {
    const args = ['--start-check', `--user-data-dir=${userData}`, ...sandboxFlags()];
    const ending = await run(programIn(join(folder, executableOf(game, target.system))), args, display?.env);
    const own = join(userData, editionFolder(game.edition));
    const [result, log] = [join(own, START_CHECK_FILE), join(own, 'logs/main.log')];
    const { problem } = existsSync(result) ? readJson<StartCheck>(result) : { problem: ending };
    const logged = existsSync(log)
      ? `\nIts log:\n${readFileSync(log, 'utf8').split('\n').slice(0, LINES_SHOWN).join('\n')}`
      : '';
    if (problem === undefined) return say(`It starts.${logged}`);
    throw new Failure(
      `${game.name} was built, but does not start. ${problem}${logged}\nTo go on all the same, add --no-start-check.`,
    );
  } finally {
    display?.close();
    await rm(userData, { recursive: true, force: true, maxRetries: 5 });
  }
}

function programIn(path: string): string {
  const programs = join(path, 'Contents/MacOS');
  return existsSync(programs) ? join(programs, readdirSync(programs)[0] ?? '') : path;
}

/** Resolves to how it ended, for when it has left no result. */
function run(program: string, args: string[], env: Record<string, string> = {}): Promise<string> {
  const child = spawn(program, args, {
    env: electronEnvironment(env),
    stdio: ['ignore', 'ignore', 'pipe'],
    timeout: TIMEOUT_SECONDS * 1000,
    killSignal: 'SIGKILL',
  });
  let output = '';
  child.stderr.on('data', (chunk) => (output += String(chunk)));
  return new Promise((resolve) => {
    child.on('error', ({ message }) => resolve(message));
    child.on('close', (code, signal) => {
      const ending = child.killed
        ? `Nothing showed within ${TIMEOUT_SECONDS} s.`
        : `It ended with ${code ?? signal}.`;
      resolve([ending, ...output.trim().split('\n').slice(-LINES_SHOWN)].join('\n'));
    });
  });
}
