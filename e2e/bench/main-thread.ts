// The CPU time of a page's main thread, frame by frame, from Chromium's trace. Waiting for the software
// rasteriser does not count; style, layout, paint, garbage collection and messages do.
import { sleep } from './rig/interleave.ts';

async function trace(page, seconds) {
  const devTools = await page.context().newCDPSession(page);
  const events = [];
  devTools.on('Tracing.dataCollected', ({ value }) => value.forEach((event) => events.push(event)));
  await devTools.send('Tracing.start', {
    traceConfig: { includedCategories: ['toplevel'], excludedCategories: ['*'] },
  });
  await sleep(seconds * 1000);
  const complete = new Promise((resolve) => devTools.once('Tracing.tracingComplete', resolve));
  await devTools.send('Tracing.end');
  await complete;
  await devTools.detach();
  const thread = events.find(({ name, args }) => name === 'thread_name' && args.name === 'CrRendererMain');
  return events
    .filter(({ pid, tid }) => pid === thread.pid && tid === thread.tid)
    .sort((a, b) => a.ts - b.ts);
}

/** Milliseconds from the start of each frame to the next one's. */
export async function mainThreadFrames(page, seconds) {
  const starts = (await trace(page, seconds))
    .filter(({ args }) => args?.src_func === 'ScheduledActionSendBeginMainFrame')
    .map(({ tts }) => tts / 1000);
  if (starts.length < 20) throw new Error(`The trace holds only ${starts.length} frames.`);
  // Starting and ending the trace disturbs the frames at either end.
  return starts.map((start, at) => starts[at + 1] - start).slice(5, -6);
}
