// Taking a snapshot, from the scene's `snapshot()` to the message for the main process; and writing a save.
import { PerspectiveCamera, Scene } from 'three';
import { z } from 'zod';
import { interleave, sleep, time } from './interleave.ts';

let world;

export const snapshotScene = {
  setup: () => ({ world: new Scene(), camera: new PerspectiveCamera(), snapshot: () => world }),
};

/** About 100 bytes of JSON for each thing. None holds -0, which JSON cannot keep. */
export function things(megabytes) {
  const coordinate = (i) => Math.round(Math.sin(i) * 1e5) / 100 + 0;
  return Array.from({ length: megabytes * 10_000 }, (_, id) => ({
    id,
    kind: ['tree', 'rock', 'wolf'][id % 3],
    at: [coordinate(id), coordinate(id + 0.3), coordinate(id + 0.6)],
    health: id % 100,
    awake: id % 2 === 0,
    holds: ['key'],
  }));
}

export async function snapshots() {
  const worlds = {
    plain: things(1),
    sets: things(1).map((thing) => ({ ...thing, holds: new Set(thing.holds) })),
  };
  // The rest lets the main process finish writing.
  const turn = (value, work, rest) => async () => {
    await sleep(150);
    world = value;
    const milliseconds = time(1, work) / 1000;
    world = undefined;
    await sleep(rest);
    return milliseconds;
  };
  const contenders = Object.entries(worlds).flatMap(([name, value]) => [
    [name, turn(value, () => cabinet.replays.flush(), 100)],
    [`${name}Clone`, turn(value, () => structuredClone(value), 0)],
  ]);
  return interleave(Object.fromEntries(contenders), 7, 1);
}

export const worldSchema = z.array(
  z.object({
    id: z.number(),
    kind: z.string(),
    at: z.array(z.number()),
    health: z.number(),
    awake: z.boolean(),
    holds: z.array(z.string()),
  }),
);

/** In milliseconds: the longest that the page answers nothing until `work` has resolved. */
async function longestBlock(work) {
  await sleep(500);
  let [last, longest] = [performance.now(), 0];
  const note = () => ([longest, last] = [Math.max(longest, performance.now() - last), performance.now()]);
  const watching = setInterval(note);
  await work();
  note();
  clearInterval(watching);
  return longest;
}

export function saving({ saves }) {
  const data = things(10);
  const save = async () => {
    data[0].health++;
    if (!(await saves.save('World', data))) throw new Error('The save was not written.');
  };
  return interleave(
    { save: () => longestBlock(save), clone: () => longestBlock(() => structuredClone(data)) },
    7,
    1,
  );
}
