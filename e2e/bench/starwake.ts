// Starwake as a whole, music and HUD included: what it costs when left alone, and over a long time.
import { execFileSync } from 'node:child_process';
import { requirePackages } from '../../build/runtime/system-packages.ts';
import { heapOf } from './heap.ts';
import { cpuOf, memoryOf } from './processes.ts';
import { interleave, sleep } from './rig/interleave.ts';
import { row } from './rows.ts';
import { undisturbed } from './undisturbed.ts';

export async function idle(machine) {
  await requirePackages({ xdotool: 'xdotool' });
  const env = { ...process.env, ...machine.display.env };
  const xdotool = (...args) => execFileSync('xdotool', args, { env, encoding: 'utf8' }).trim();
  const level = [await machine.build('e2e/bench/long'), '--scene=level1'];
  const cpu = await undisturbed(machine, level, async (pid) => {
    await sleep(2000);
    const window = xdotool('getactivewindow');
    const escape = () => xdotool('key', 'Escape');
    const restore = async () => {
      xdotool('windowactivate', window);
      await sleep(1000);
      escape();
    };
    const turn = (enter, leave) => async () => {
      enter?.();
      await sleep(2500);
      const used = await cpuOf(pid, 3);
      await leave?.();
      await sleep(500);
      return used;
    };
    const minimised = turn(() => xdotool('windowminimize', window), restore);
    return interleave({ playing: turn(), paused: turn(escape, escape), minimised }, 5);
  });
  return ['paused', 'minimised'].map((state) =>
    row(`CPU while ${state}, against playing`, cpu[state], cpu.playing, '% of a core', 0.05),
  );
}

/** Steps are run as fast as they go, with a frame drawn every five game seconds. */
export async function hour(machine) {
  const { app, page } = await machine.endless({ renderScale: 0.5 });
  await page.keyboard.down('Space');
  const after = async (minutes) => {
    await page.evaluate(async (rounds) => {
      for (let round = 0; round < rounds; round++) {
        for (let i = 0; i < 300; i++) cabinet.clock.step();
        await new Promise(requestAnimationFrame);
      }
    }, minutes * 12);
    await sleep(2000);
    await heapOf(page);
    return [memoryOf(app.process().pid)];
  };
  const [early, late] = [await after(10), await after(60)];
  return [row('Memory after an hour of Starwake, against before', late, early, 'MB', 1.05)];
}
