// Takes turns between contenders, so that a slow moment on the machine falls on them all.

export const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Each contender returns one sample a turn. The first `warmUp` rounds are thrown away. */
export async function interleave(contenders, rounds, warmUp = 0) {
  const names = Object.keys(contenders);
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = -warmUp; round < rounds; round++) {
    for (const name of round % 2 === 0 ? names : names.toReversed()) {
      const sample = await contenders[name]();
      if (round >= 0) samples[name].push(sample);
    }
  }
  return samples;
}

/** Microseconds for one call of `work`, over `count` calls. */
export function time(count, work) {
  const start = performance.now();
  for (let i = 0; i < count; i++) work(i);
  return ((performance.now() - start) * 1000) / count;
}
