// Starwake's first level, wave after wave for as long as is wanted, with a ship that cannot be hurt.
import { level1 } from '../../renderer/game/levels/level1.ts';
import { levelScene } from '../../renderer/game/scenes.ts';
import { starwake } from '../../renderer/game/starwake.ts';
import { orbit } from '../../renderer/game/view/themes/orbit.ts';

const ROUND = 50;

export function endlessStarwake(minutes) {
  const rounds = Array.from({ length: Math.ceil((minutes * 60) / ROUND) }, (_, round) => round * ROUND);
  const repeat = (list) => rounds.flatMap((start) => list.map((each) => ({ ...each, at: each.at + start })));
  const level = {
    seconds: 1e5,
    waves: repeat(level1.waves),
    stretches: repeat(level1.stretches),
    guardian: { ...level1.guardian, at: 1e9 },
  };
  const scene = levelScene('level1', level, orbit);
  const setup = (context) => {
    const instance = scene.setup(context);
    instance.state().ships[0].grace = 1e9;
    return instance;
  };
  return { ...starwake, scenes: { level1: { ...scene, setup } } };
}
