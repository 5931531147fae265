// Snapshots, save slots and a wrapped game's localStorage.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SLOT } from '../../electron/contract/slots.ts';
import { buildDuel } from './apps.ts';
import { writtenBy } from './processes.ts';
import { interleave, sleep } from './rig/interleave.ts';
import { row } from './rows.ts';

export async function snapshots(machine) {
  const { page } = await machine.rig('snapshot');
  const { plain, plainClone, sets, setsClone } = await page.evaluate(() => bench.snapshots());
  const { save, clone } = await page.evaluate(() => bench.saving());
  return [
    row('A 1 MB snapshot of plain data, against `structuredClone`', plain, plainClone, 'ms', 2),
    row('A 1 MB snapshot with 10,000 `Set`s, against `structuredClone`', sets, setsClone, 'ms', 2),
    row(
      "The page's longest block in a 10 MB `saves.save`, against `structuredClone`",
      save,
      clone,
      'ms',
      1.5,
    ),
  ];
}

/** Runs in the page: 4 MB of localStorage, and then one small change in each frame. */
function scribble() {
  for (let i = 0; i < 40; i++) localStorage[`chunk${i}`] = 'x'.repeat(100_000);
  const write = (now) => [(localStorage.position = now), requestAnimationFrame(write)];
  requestAnimationFrame(write);
}

export async function storage(machine) {
  const { wrapped } = await buildDuel(machine);
  const { app, frame } = await machine.launch(wrapped[0], { wait: false });
  await frame.evaluate(scribble);
  await sleep(8000);
  const rate = async () => {
    const before = writtenBy(app.process().pid);
    await sleep(10_000);
    return (writtenBy(app.process().pid) - before) / 10;
  };
  const samples = await interleave({ rate }, 3);
  return [
    row('Written for a `localStorage` change in each frame, beside 4 MB', samples.rate, [1], 'MB/s', 0.5),
  ];
}

function writeSaves(userData, kilobytes) {
  mkdirSync(join(userData, SLOT.file));
  const data = Array.from({ length: kilobytes * 50 }, (_, at) => ({ x: 1e4 + at, y: 100 }));
  for (let i = 0; i < 200; i++) {
    const slot = SLOT.schema.parse({ version: 1, name: `Save ${i}`, savedAt: i, dataVersion: 1, data });
    writeFileSync(join(userData, SLOT.file, `${i}.json`), JSON.stringify(slot));
  }
  return userData;
}

/** Only the first list after a launch reads the disk, so each sample has a launch of its own. */
export async function saves(machine) {
  const app = await machine.build('e2e/bench/empty');
  const turn = (userData) => async () => {
    const { page } = await machine.launch(app, { args: ['--scene=empty'] }, userData);
    await page.evaluate(() => cabinet.menus.pause());
    await sleep(1000);
    const { count, taken } = await page.evaluate(async () => {
      const start = performance.now();
      return { count: (await bench.saves.list()).length, taken: performance.now() - start };
    });
    await machine.closeApps();
    if (count !== 200) throw new Error(`${count} saves were listed.`);
    return taken;
  };
  const sized = (kilobytes) => turn(writeSaves(machine.folder(), kilobytes));
  const { large, small } = await interleave({ large: sized(1000), small: sized(1) }, 3);
  return [row('Listing 200 saves of 1 MB, against 200 of 1 KB', large, small, 'ms', 2)];
}
