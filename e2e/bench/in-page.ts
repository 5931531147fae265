// The benchmarks whose contenders share one page.
import { interleave } from './rig/interleave.ts';
import { median, row } from './rows.ts';

export async function heapOf(page) {
  const devTools = await page.context().newCDPSession(page);
  for (let i = 0; i < 3; i++) await devTools.send('HeapProfiler.collectGarbage');
  return (await devTools.send('Runtime.getHeapUsage')).usedSize / 2 ** 20;
}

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
    row('2D shot, against Phaser', samples.ours2d, samples.phaser, 'µs', 0.5),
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
        `A step with ${count.toLocaleString('en')} timers, against ${name}, the quicker peer`,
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

/** Bytes that each function allocates while `work` runs in the page, garbage included. */
async function allocations(page, work) {
  const devTools = await page.context().newCDPSession(page);
  const all = { includeObjectsCollectedByMajorGC: true, includeObjectsCollectedByMinorGC: true };
  await devTools.send('HeapProfiler.startSampling', { samplingInterval: 64, ...all });
  await page.evaluate(work);
  const { profile } = await devTools.send('HeapProfiler.stopSampling');
  const total = (node) => node.children.reduce((sum, child) => sum + total(child), node.selfSize);
  return total(profile.head);
}

/** The loop's own callback is called by hand, so that thousands of frames take no time and the code is warm. */
export async function garbage(machine) {
  const { page } = await machine.rig();
  await page.evaluate(async () => {
    const tick = await new Promise(
      (resolve) => (window.requestAnimationFrame = (callback) => (resolve(callback), 0)),
    );
    const pads = [null, null, null, null];
    window.requestAnimationFrame = () => 0;
    navigator.getGamepads = () => pads;
    let now = Math.round(performance.now());
    window.run = (frames, frame = tick) => {
      for (let i = 0; i < frames; i++) frame((now += 16));
    };
    const level = await bench.crowded(1);
    window.stepLevel = () => level.step(1 / 60);
    run(200_000);
    run(200_000, stepLevel);
  });
  const perFrame = (work) => async () => (await allocations(page, work)) / 20_000;
  const contenders = {
    shell: perFrame('run(20_000)'),
    level: perFrame('run(20_000, stepLevel)'),
    nothing: perFrame('run(20_000, () => {})'),
  };
  const { shell, level, nothing } = await interleave(contenders, 5, 2);
  // The smallest object is 12 bytes, so under one byte on average means that a steady frame makes none.
  const made = (samples) => samples.map((bytes) => Math.max(0, bytes - median(nothing)));
  return [
    row('Garbage made by the shell in a frame, against one byte', made(shell), [1], 'bytes', 1),
    row("Garbage made by a steady step of Starwake's rules, against one byte", made(level), [1], 'bytes', 1),
  ];
}
