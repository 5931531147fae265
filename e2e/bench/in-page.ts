// The benchmarks whose contenders share one page.
import { heapOf } from './heap.ts';
import { median, row } from './rows.ts';

export async function sound(machine) {
  const { page } = await machine.rig();
  const samples = await page.evaluate(() => bench.shots());
  await page.evaluate(() => bench.watchNodes());
  const after = async (count) => {
    await page.evaluate((shots) => bench.flood(shots), count);
    await heapOf(page);
    const nodes = await page.evaluate(() => bench.liveNodes());
    return { nodes: [nodes], heap: [await heapOf(page)] };
  };
  const [early, late] = [await after(5000), await after(100_000)];
  return [
    row('2D shot, against howler', samples.ours2d, samples.howler2d, 'µs', 1.3),
    row('2D shot, against Phaser', samples.ours2d, samples.phaser, 'µs', 0.499),
    row('3D shot, against howler', samples.ours3d, samples.howler3d, 'µs', 0.333),
    row('Audio nodes after 100,000 shots, against before', late.nodes, early.nodes, 'nodes', 1.05),
    row('Heap after 100,000 shots, against before', late.heap, early.heap, 'MB', 1.05),
  ];
}

export async function timers(machine) {
  const { page } = await machine.rig();
  const rows = [];
  for (const count of [1000, 10_000, 100_000]) {
    const { ours, ...peers } = await page.evaluate((each) => bench.timers(each), count);
    const [name, better] = Object.entries(peers).sort(([, a], [, b]) => median(a) - median(b))[0];
    rows.push(
      row(
        `A step with ${count.toLocaleString('en')} timers, against ${name[0].toUpperCase()}${name.slice(1)}, the quicker peer`,
        ours,
        better,
        'µs',
        count === 10_000 ? 0.05 : null,
      ),
    );
  }
  return rows;
}

export async function rules(machine) {
  const { page } = await machine.rig();
  const { short, long, sizes } = await page.evaluate(() => bench.replays());
  const { few, many } = await page.evaluate(() => bench.crowd());
  return [
    row('Replaying ten minutes, against real time', short, [600], 's', 0.002),
    row('Replaying 100 minutes, against ten', long, short, 's', 11),
    row('Size of ten minutes, against 1 MB', [sizes[0]], [1], 'MB', 1),
    row('Size of 100 minutes, against ten', [sizes[1]], [sizes[0]], 'MB', 11),
    row("Starwake's step with ten times the shots and enemies", many, few, 'µs', 12),
  ];
}
