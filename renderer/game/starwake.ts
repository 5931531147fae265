// Starwake, as it is declared to the shell.
import { defineSettings, type ShellOptions } from 'cabinet-shell';
import { achievements } from './achievements.ts';
import { actions } from './actions.ts';
import type { Bests } from './bests.ts';
import { saves, type Checkpoint } from './checkpoints.ts';
import { level1 } from './levels/level1.ts';
import { level2 } from './levels/level2.ts';
import { level3 } from './levels/level3.ts';
import type { StarwakeEvents } from './rules/state.ts';
import { levelScene, titleScene, type LevelName } from './scenes.ts';
import { sounds } from './sounds.ts';
import { strings } from './strings/index.ts';
import { foundry } from './view/themes/foundry.ts';
import { orbit } from './view/themes/orbit.ts';
import { rift } from './view/themes/rift.ts';

const settings = defineSettings({
  lessons: { type: 'toggle', tab: 'controls', label: 'setting.lessons', help: 'help.lessons', default: true },
});

declare module 'cabinet-shell' {
  interface Register {
    scenes: LevelName;
    sounds: typeof sounds;
    actions: typeof actions;
    settings: typeof settings;
    achievements: typeof achievements;
    events: StarwakeEvents;
    /** By player: who carries armour into the next level. */
    run: { armoured: boolean[] };
    profile: Bests;
    save: Checkpoint;
  }
}

const demoScenes = { title: titleScene, level1: levelScene('level1', level1, orbit) };
const credits = [{ role: 'credits.all', names: 'credits.authors' }];

export const starwake: ShellOptions = {
  title: 'Starwake',
  scenes: {
    ...demoScenes,
    level2: levelScene('level2', level2, foundry),
    level3: levelScene('level3', level3, rift),
  },
  players: 2,
  run: { lives: 3, data: { armoured: [] } },
  profile: { data: { best: {} } },
  actions,
  sounds,
  // The camera is far back, so distance hardly matters; the pan does.
  audio: { spatial: { near: 40, far: 500 } },
  statistics: {
    kills: { label: 'stat.kills', event: 'enemyDestroyed', amount: ({ player }) => (player < 0 ? 0 : 1) },
    shots: { label: 'stat.shots', event: 'shotFired' },
    coins: { label: 'stat.coins', event: 'coinCollected' },
    losses: { label: 'stat.losses', event: 'shipDestroyed' },
    guardians: { label: 'stat.guardians', event: 'guardianDestroyed', per: 'run' },
  },
  achievements,
  highScores: true,
  saves,
  demos: ['demos/level1.replay', 'demos/level2.replay', 'demos/level3.replay'],
  settings,
  strings,
  menus: { tagline: 'tagline', credits },
  editions: {
    demo: {
      scenes: demoScenes,
      sounds: Object.fromEntries(Object.entries(sounds).filter(([name]) => !/^level[23]$/.test(name))),
      demos: ['demos/level1.replay'],
      menus: { tagline: 'demo.tagline', credits },
    },
  },
};
