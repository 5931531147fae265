// Measurements on a recording from the lab.

/** A little more than the mixer's look-ahead and its shortest ramps, in seconds. */
export const SETTLE = 0.12;

export async function record(page, script, argument = undefined) {
  const taken = await page.evaluate(
    `lab.record((tools) => (${script})({ ...lab.scene, ...tools }, ${JSON.stringify(argument)}))`,
  );
  const { rate, left, marks } = taken;
  const timeOf = (moment, offset) => (typeof moment === 'string' ? marks[moment] : moment) + offset;
  const slice = (from, seconds, side = left) =>
    side.subarray(Math.round(from * rate), Math.round((from + seconds) * rate));
  const first = (moment, condition) => slice(timeOf(moment, 0), 60).findIndex(condition) / rate;
  return {
    ...taken,
    slice,
    /** The sample at `offset` seconds after a mark. */
    at: (moment, offset = 0, side = left) => side[Math.round(timeOf(moment, offset) * rate)],
    rms: (moment, offset, seconds) => {
      const part = slice(timeOf(moment, offset), seconds);
      return Math.sqrt(part.reduce((sum, sample) => sum + sample * sample, 0) / part.length);
    },
    peak: left.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0),
    /** The largest jump from one sample to the next. Switching the lab's constant on or off would make it 0.25. */
    jump: left.reduce((most, sample, at) => Math.max(most, Math.abs(sample - (left[at - 1] ?? sample))), 0),
    /** When the signal first meets `condition` after a mark, in seconds since that mark. */
    first,
    /** The same as a moment of the recording. Unlike a mark, it does not depend on how busy the page was. */
    when: (moment, condition) => timeOf(moment, first(moment, condition)),
  };
}

/** No click: a 1 ms attack moves the constant by about 0.005 a sample. */
export const SMOOTH = 0.008;

export async function openLab(open, scene = 'room') {
  const game = await open([`--scene=${scene}`], { settings: { volume: { music: 0 } } });
  // The limiter's detector takes a moment to settle after the context starts.
  await game.page.waitForFunction(() => cabinet.engine.context.currentTime > 0.5);
  return game;
}
