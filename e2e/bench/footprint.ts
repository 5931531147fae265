// Launch time and memory against a bare window. The apps take turns to run: two at once would share
// Electron's own pages, and each would be charged only half of them.
import { buildBoth } from './duel/build.ts';
import { memoryByProcess, memoryOf } from './processes.ts';
import { interleave, sleep } from './rig/interleave.ts';
import { row } from './rows.ts';
import { undisturbed } from './undisturbed.ts';

async function compare(machine, measure, rounds, warmUp) {
  const apps = await buildBoth(machine);
  const turn = (name) => () =>
    undisturbed(machine, [apps[name]], (pid, taken) => measure({ name, pid, taken }));
  return interleave({ ours: turn('ours'), bare: turn('bare') }, rounds, warmUp);
}

export async function launch(machine) {
  const { ours, bare } = await compare(machine, ({ taken }) => sleep(300).then(() => taken), 21, 1);
  return [row('Launch to a title that takes input, against bare', ours, bare, 'ms', 1.25)];
}

export async function memory(machine) {
  const byProcess = {};
  const measure = async ({ name, pid }) => {
    await sleep(5000);
    byProcess[name] = memoryByProcess(pid);
    return memoryOf(pid);
  };
  const { ours, bare } = await compare(machine, measure, 5, 0);
  console.error(`MB by process. Ours: ${byProcess.ours}. Bare: ${byProcess.bare}.`);
  return [row('Memory of all processes, against bare', ours, bare, 'MB', 1.15)];
}
