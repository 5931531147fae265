// The shell against a bare Electron window that draws the same scene.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { electronEnvironment, sandboxFlags } from '../../build/runtime/electron.ts';
import { heapOf } from './in-page.ts';
import { cpuOf, memoryByProcess, memoryOf } from './processes.ts';
import { interleave, sleep } from './rig/interleave.ts';
import { median, row } from './rows.ts';

const FIXED_SCALE = { video: { autoScale: false } };

async function buildBoth(machine) {
  const bare = machine.folder();
  const alias = { 'cabinet-shell': resolve('e2e/support/tiny-shell.ts') };
  await build({
    configFile: false,
    root: 'e2e/bench/bare',
    base: './',
    logLevel: 'error',
    resolve: { alias },
    build: { outDir: bare },
  });
  copyFileSync('e2e/bench/bare/main.js', join(bare, 'main.js'));
  writeFileSync(join(bare, 'package.json'), '{ "name": "bare", "type": "module", "main": "main.js" }');
  return { bare, ours: await machine.build('e2e/bench/duel') };
}

export async function launch(machine) {
  const apps = await buildBoth(machine);
  const timed = (appDir) => {
    const args = [
      appDir,
      `--user-data-dir=${machine.folder()}`,
      '--enable-logging',
      ...sandboxFlags(),
      ...machine.display.flags,
    ];
    return async () => {
      const start = performance.now();
      const app = spawn(machine.electron, args, {
        env: electronEnvironment(machine.display.env),
        stdio: ['ignore', 'ignore', 'pipe'],
      });
      await new Promise((ready) =>
        app.stderr.on('data', (chunk) => String(chunk).includes('READY') && ready()),
      );
      const taken = performance.now() - start;
      await sleep(300);
      app.kill();
      await once(app, 'close');
      return taken;
    };
  };
  const { ours, bare } = await interleave({ ours: timed(apps.ours), bare: timed(apps.bare) }, 9, 1);
  return [row('Launch to a title that takes input, against bare', ours, bare, 'ms', 1.25)];
}

export async function frames(machine) {
  const apps = await buildBoth(machine);
  const bare = await machine.launch(apps.bare, { wait: false });
  const ours = await machine.launch(apps.ours, { args: ['--scene=same'], window: FIXED_SCALE });
  const window = ({ app }, action) =>
    app.evaluate(({ BrowserWindow }, name) => BrowserWindow.getAllWindows()[0][name](), action);
  const setPlaying = (game, playing) =>
    game.page.evaluate(
      (on) =>
        bench.setPlaying ? bench.setPlaying(on) : on ? cabinet.root.panels.closeAll() : cabinet.menus.pause(),
      playing,
    );
  /** Only one of them draws at a time. */
  const turn = (game, measure) => async () => {
    await setPlaying(game === ours ? bare : ours, false);
    await window(game, 'focus');
    await sleep(200);
    await setPlaying(game, true);
    await sleep(600);
    return measure(game);
  };
  const compare = (measure, rounds) =>
    interleave({ ours: turn(ours, measure), bare: turn(bare, measure) }, rounds);

  const frameTime = ({ page }) =>
    page.evaluate(async () => {
      const next = () => new Promise(requestAnimationFrame);
      await next();
      const [start, first] = [performance.now(), bench.frames];
      while (bench.frames < first + 30) await next();
      return (performance.now() - start) / 30;
    });
  const latency = async ({ page }) => {
    const samples = [];
    for (let i = 0; i < 5; i++) {
      await sleep(Math.random() * 50);
      await page.keyboard.press('Space');
      samples.push(await (await page.waitForFunction(() => bench.latency)).jsonValue());
    }
    return median(samples);
  };
  const [time, key] = [await compare(frameTime, 7), await compare(latency, 3)];
  const memory = await compare((game) => heapOf(game.page).then(() => memoryOf(game)), 3);
  console.error(`MB by process. Ours: ${memoryByProcess(ours)}. Bare: ${memoryByProcess(bare)}.`);

  const idle = (enter) =>
    turn(ours, async () => {
      await enter();
      await sleep(700);
      const cpu = await cpuOf(ours, 1.5);
      await window(ours, 'restore');
      return cpu;
    });
  const states = {
    playing: idle(() => {}),
    paused: idle(() => setPlaying(ours, false)),
    minimised: idle(() => window(ours, 'minimize')),
  };
  const cpu = await interleave(states, 3);
  const oneStepMore = Number((1 + 1000 / 60 / median(key.bare)).toPrecision(3));
  return [
    row('Frame time, against bare', time.ours, time.bare, 'ms', 1.03),
    row('Key press to the frame that draws it, against bare', key.ours, key.bare, 'ms', oneStepMore),
    row('Memory of all processes, against bare', memory.ours, memory.bare, 'MB', 1.15),
    row('CPU while paused, against playing', cpu.paused, cpu.playing, '% of a core', 0.05),
    row('CPU while minimised, against playing', cpu.minimised, cpu.playing, '% of a core', 0.05),
  ];
}

/** Steps are run as fast as they go, with a frame drawn every five game seconds. */
export async function hour(machine) {
  const game = await machine.launch(await machine.build('e2e/bench/long'), {
    args: ['--scene=level1'],
    window: { video: { autoScale: false, renderScale: 0.5 } },
  });
  await game.page.keyboard.down('Space');
  const after = async (minutes) => {
    await game.page.evaluate(async (rounds) => {
      for (let round = 0; round < rounds; round++) {
        for (let i = 0; i < 300; i++) cabinet.clock.step();
        await new Promise(requestAnimationFrame);
      }
    }, minutes * 12);
    await sleep(2000);
    await heapOf(game.page);
    return [memoryOf(game)];
  };
  const [early, late] = [await after(10), await after(60)];
  return [row('Memory after an hour of Starwake, against before', late, early, 'MB', 1.05)];
}
