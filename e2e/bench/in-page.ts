// The benchmarks whose contenders share one page.
import { row } from './rows.ts';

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
    row('3D shot, against howler', samples.ours3d, samples.howler3d, 'µs', 0.333),
    row('Audio nodes after 100,000 shots, against before', late.nodes, early.nodes, 'nodes', 1.05),
    row('Heap after 100,000 shots, against before', late.heap, early.heap, 'MB', 1.05),
  ];
}
