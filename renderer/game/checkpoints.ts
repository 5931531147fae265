// A save slot for each level that a run gets to, with the score, lives and armour that it came with.
import type { Saves, SceneContext, ShellOptions } from 'cabinet-shell';
import * as z from 'zod/mini';
import { strings } from './strings/index.ts';

const schema = z.object({
  scene: z.enum(['level2', 'level3']),
  players: z.literal([1, 2]),
  score: z.int().check(z.nonnegative()),
  lives: z.int().check(z.positive()),
  data: z.object({ armoured: z.array(z.boolean()) }),
});

export type Checkpoint = z.output<typeof schema>;

const NEXT: Record<string, Checkpoint['scene']> = { level1: 'level2', level2: 'level3' };

/** The level and players of a checkpoint's slot. Earlier versions named the slot in the language of the day. */
function placeOf(name: string): Pick<Checkpoint, 'scene' | 'players'> | undefined {
  // A number in brackets marks an imported copy, which is the player's own to keep.
  const [, level, coop] = /^(.*?)( \(\D+\))?$/.exec(name) ?? [];
  const scene = Object.values(NEXT).find(
    (each) => each === level || Object.values(strings).some((table) => table[`${each}.name`] === level),
  );
  return scene && { scene, players: coop ? 2 : 1 };
}

export const saves: ShellOptions['saves'] = {
  version: 1,
  schema,
  // The demo keeps its checkpoint for the full game.
  onLoad: (checkpoint, { scenes, edition, text, toast }) =>
    edition ? toast(text('demo.fullGame')) : scenes.play(checkpoint),
  label(name, text) {
    const [, own = name, copy = ''] = /^(.*?)( \(\d+\))?$/.exec(name) ?? [];
    const place = placeOf(own);
    if (!place) return name;
    return text(`${place.scene}.name`) + (place.players === 1 ? '' : ` (${text('title.coop')})`) + copy;
  },
};

export function keepCheckpoint({ events, run, saves }: SceneContext): void {
  events.on('levelComplete', ({ scene: finished }) => {
    const scene = NEXT[finished];
    if (!scene || run.replaying) return;
    const { score, lives, data } = run;
    const players = run.players === 1 ? 1 : 2;
    // A checkpoint is a convenience, and no reason to stop the game.
    keepBest(saves, { scene, players, score, lives, data: structuredClone(data) }).catch(console.error);
  });
}

/** Leaves one slot for that level and number of players: the one with the best score, and then the most lives. */
async function keepBest(saves: Saves, reached: Checkpoint): Promise<void> {
  const name = reached.scene + (reached.players === 1 ? '' : ' (co-op)');
  const rivals = (await saves.list())
    .map((slot) => slot.name)
    .filter((each) => placeOf(each)?.scene === reached.scene && placeOf(each)?.players === reached.players);
  let best = reached;
  for (const rival of rivals) {
    const kept = await saves.load(rival);
    if (kept && (kept.score - best.score || kept.lives - best.lives) > 0) best = kept;
  }
  if (!(await saves.save(name, best))) return;
  for (const rival of rivals) if (rival !== name) await saves.remove(rival);
}
