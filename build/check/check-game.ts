// `cabinet check`: builds the game, inspects it in real Electron, and writes the report.
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import type { Game } from '../config.ts';
import { Failure, say } from '../process.ts';
import { launchGame, type RunningGame } from '../testing/launch.ts';
import { openTestBed } from '../testing/test-bed.ts';
import type { Report } from './findings.ts';
import { Inspector } from './inspector.ts';
import { reportPage, summary } from './report.ts';

export async function checkGame(game: Game, json: boolean): Promise<void> {
  const folder = join(game.root, 'dist/check');
  await rm(folder, { recursive: true, force: true });
  await mkdir(folder, { recursive: true });
  const bed = await openTestBed();
  const userData = await mkdtemp(join(tmpdir(), 'cabinet-check-'));
  let running: RunningGame | undefined;
  try {
    say(`Building ${game.name}...`);
    const launch = {
      args: ['--dev', '--seed=1'],
      settings: { language: 'en' },
      window: { video: { renderScale: 0.25, autoScale: false } },
    };
    running = await launchGame({ ...bed, appDir: await bed.build(game.root), userData }, launch).catch(
      (error: Error) => {
        throw new Failure(error.message);
      },
    );
    await running.page.evaluate(() => cabinet.startProbes());
    const inspector = new Inspector(running, await running.plugPad(), folder);
    const scenes = await running.page.evaluate(() => Object.keys(cabinet.scenes));
    await inspector.content();
    for (const scene of scenes) await inspector.scene(scene);

    const { findings, panels } = inspector;
    const report: Report = {
      game: game.name,
      passed: findings.every(({ level }) => level !== 'failure'),
      scenes,
      panels,
      findings,
    };
    const page = join(folder, 'report.html');
    await writeFile(page, reportPage(report));
    console.log(json ? JSON.stringify(report, null, 2) : summary(report, relative('.', page)));
    if (!report.passed) process.exitCode = 1;
  } finally {
    await running?.app.close();
    await bed.close();
    await rm(userData, { recursive: true, force: true, maxRetries: 5 });
  }
}
