// The most that the player has scored within each level, over all runs.
import type { SceneContext } from 'cabinet-shell';
import type { LevelName } from './scenes.ts';

export interface Bests {
  best: Partial<Record<LevelName, number>>;
}

export function keepBest({ events, run, profile, text, toast }: SceneContext, level: LevelName): void {
  const atStart = run.score;
  events.on('levelComplete', () => {
    const [score, before] = [run.score - atStart, profile.data.best[level]];
    if (run.players > 1 || score <= (before ?? 0)) return;
    profile.update((data) => (data.best[level] = score));
    if (before !== undefined) toast(text('best.new', { level: text(`${level}.name`), score }));
  });
}
