// A page's JavaScript heap, through the debugger.

/** In MB, after collecting garbage. */
export async function heapOf(page) {
  const devTools = await page.context().newCDPSession(page);
  for (let i = 0; i < 3; i++) await devTools.send('HeapProfiler.collectGarbage');
  return (await devTools.send('Runtime.getHeapUsage')).usedSize / 2 ** 20;
}
