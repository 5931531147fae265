// A page's JavaScript heap, through the debugger.

/** In MB, after collecting garbage. */
export async function heapOf(page) {
  const devTools = await page.context().newCDPSession(page);
  for (let i = 0; i < 3; i++) await devTools.send('HeapProfiler.collectGarbage');
  return (await devTools.send('Runtime.getHeapUsage')).usedSize / 2 ** 20;
}

/** Bytes allocated while `work` runs in the page, garbage included. */
export async function allocations(page, work) {
  const devTools = await page.context().newCDPSession(page);
  const all = { includeObjectsCollectedByMajorGC: true, includeObjectsCollectedByMinorGC: true };
  await devTools.send('HeapProfiler.startSampling', { samplingInterval: 64, ...all });
  await page.evaluate(work);
  const { profile } = await devTools.send('HeapProfiler.stopSampling');
  const total = (node) => node.children.reduce((sum, child) => sum + total(child), node.selfSize);
  return total(profile.head);
}
