// Joins rules, view, sound and HUD into the shell's scenes.
import { defineScene, type Scene, type SceneContext } from 'cabinet-shell';
import { awardAchievements } from './achievements.ts';
import { keepBest } from './bests.ts';
import { keepCheckpoint } from './checkpoints.ts';
import { addFeedback } from './feedback.ts';
import { createHud } from './hud.tsx';
import { createLevelRules } from './rules/level-rules.ts';
import type { Level } from './rules/level.ts';
import { FLY_IN } from './rules/state.ts';
import { createLevelView } from './view/level-view.ts';
import type { Theme } from './view/themes/theme.ts';
import { createTitleView } from './view/title-view.ts';
import type { Looks } from './view/view.ts';

export type LevelName = 'level1' | 'level2' | 'level3';

export const titleScene: Scene = defineScene({
  music: 'title',
  setup: (context) => createTitleView({ scope: context.scope, looks: looksOf(context) }),
});

export function levelScene(name: LevelName, level: Level, theme: Theme): Scene {
  return defineScene({
    label: `${name}.name`,
    music: name,
    controlDelay: FLY_IN,
    setup(context) {
      const { scope, events } = context;
      const rules = createLevelRules(context, level);
      const view = createLevelView({ state: rules.state, theme, events, scope, looks: looksOf(context) });
      addFeedback(context, rules);
      keepCheckpoint(context);
      keepBest(context, name);
      awardAchievements(context, name, rules);
      return {
        ...view,
        step(dt) {
          rules.step(dt);
          view.step(dt);
        },
        state: () => rules.state,
        hud: createHud(context, rules, name, name === 'level1'),
      };
    },
  });
}

function looksOf({ settings }: SceneContext): Looks {
  return {
    get quality() {
      return settings.get('video.quality');
    },
    get shake() {
      return settings.get('accessibility.shake');
    },
    get flashes() {
      return settings.get('accessibility.flashes');
    },
    get reducedMotion() {
      return settings.get('accessibility.reducedMotion');
    },
  };
}
