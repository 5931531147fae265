// Launch time and memory against a bare window. The apps take turns to run: two at once would share
// Electron's own pages, and each would be charged only half of them.
import { buildDuel } from './apps.ts';
import { memoryByProcess, memoryOf } from './processes.ts';
import { interleave, sleep } from './rig/interleave.ts';
import { row } from './rows.ts';
import { undisturbed } from './undisturbed.ts';

async function compare(machine, measure, rounds, warmUp) {
  const turns = Object.entries(await buildDuel(machine)).map(([name, app]) => [
    name,
    () => undisturbed(machine, app, (pid, taken) => measure({ name, pid, taken }), { pressing: true }),
  ]);
  return interleave(Object.fromEntries(turns), rounds, warmUp);
}

const rows = (work, { scene, wrapped, bare }, unit, goal) => [
  row(`${work}: a scene game, against bare`, scene, bare, unit, goal),
  row(`${work}: a wrapped game, against bare`, wrapped, bare, unit, goal),
];

export async function launch(machine) {
  const samples = await compare(machine, ({ taken }) => taken, 11, 1);
  return rows('Launch until a key is acted on', samples, 'ms', 1.15);
}

export async function memory(machine) {
  const measure = async ({ name, pid }) => {
    await sleep(2500);
    console.error(`MB by process, ${name}: ${memoryByProcess(pid)}.`);
    return memoryOf(pid);
  };
  return rows('Memory', await compare(machine, measure, 3, 0), 'MB', 1.1);
}
