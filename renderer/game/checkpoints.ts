// A save slot for each level that a run gets to, with the score, lives and armour that it came with.
import type { SceneContext, ShellOptions } from 'cabinet-shell';
import * as z from 'zod/mini';

const schema = z.object({
  scene: z.enum(['level2', 'level3']),
  players: z.literal([1, 2]),
  score: z.int().check(z.nonnegative()),
  lives: z.int().check(z.positive()),
  data: z.object({ armoured: z.array(z.boolean()) }),
});

export type Checkpoint = z.output<typeof schema>;

const NEXT: Record<string, Checkpoint['scene']> = { level1: 'level2', level2: 'level3' };

export const saves: ShellOptions['saves'] = {
  version: 1,
  schema,
  onLoad: (checkpoint, { scenes }) => scenes.play(checkpoint),
};

export function keepCheckpoint({ events, run, saves, text }: SceneContext): void {
  events.on('levelComplete', ({ scene: finished }) => {
    const scene = NEXT[finished];
    if (!scene) return;
    const { score, lives, data } = run;
    const players = run.players === 1 ? 1 : 2;
    const name = text(`${scene}.name`) + (players === 1 ? '' : ` (${text('title.coop')})`);
    // A checkpoint is a convenience, and no reason to stop the game.
    saves.save(name, { scene, players, score, lives, data }).catch(console.error);
  });
}
