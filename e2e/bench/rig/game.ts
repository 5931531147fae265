// Starwake's rules: how fast they replay, and how their cost grows.
import { Random } from 'cabinet-shell';
import { spawnEnemy } from '../../../renderer/game/rules/enemies.ts';
import { createLevelRules } from '../../../renderer/game/rules/level-rules.ts';
import { place } from '../../../renderer/game/rules/play.ts';
import { level1 } from '../../../renderer/game/levels/level1.ts';
import { starwake } from '../../../renderer/game/starwake.ts';
import { createTestGame } from '../../../renderer/shell/testing/index.ts';
import { endlessStarwake } from '../endless.ts';
import { interleave, sleep, time } from './interleave.ts';

/** With the gun firing and a stick that moves on every step, which is the worst case for size. */
async function record(minutes) {
  const options = endlessStarwake(minutes);
  const game = await createTestGame(options);
  game.act('fire', true);
  await game.advance(minutes * 60, () =>
    game.act('move', { x: Math.sin(game.run.time * 3), y: Math.cos(game.run.time * 1.3) }),
  );
  const resume = game.recording();
  const replay = async () => {
    await sleep(0);
    const start = performance.now();
    await createTestGame(options, { resume });
    return (performance.now() - start) / 1000;
  };
  return { megabytes: resume.length / 1e6, replay };
}

export async function replays() {
  const [short, long] = [await record(10), await record(100)];
  return {
    ...(await interleave({ short: short.replay, long: long.replay }, 25, 1)),
    sizes: [short.megabytes, long.megabytes],
  };
}

/** Everything is held still and clear of everything else, so that the numbers stay as they are. */
export async function crowded(times) {
  let rules;
  const level = { ...level1, waves: [], stretches: [], guardian: { ...level1.guardian, at: 1e9 } };
  const setup = (context) => ((rules = createLevelRules(context, level)), { world: {}, camera: {} });
  await createTestGame({ ...starwake, scenes: { level1: { setup } } });
  const { state, play } = rules;
  const random = new Random(1);
  const spot = () => [random.range(-6, 15), random.range(-7, 7)];
  for (let i = 0; i < 6 * times; i++) spawnEnemy(play, 'drone', ...spot().reverse());
  for (const enemy of state.enemies.toJSON()) enemy.vx = 0;
  for (let i = 0; i < 25 * times; i++) place(state.enemyShots.take(), ...spot(), 0, 0, 0.24);
  while (state.shots.count < 9 * times) {
    const [x, y] = spot();
    if (state.enemies.toJSON().every((enemy) => Math.hypot(enemy.x - x, enemy.y - y) > 1))
      place(state.shots.take(), x, y, 0, 0, 0.3);
  }
  return rules;
}

export async function crowd() {
  const [few, many] = [await crowded(1), await crowded(10)];
  const turn = (rules) => async () => (await sleep(0), time(10_000, () => rules.step(1 / 60)));
  const samples = await interleave({ few: turn(few), many: turn(many) }, 15, 3);
  if (many.state.shots.count !== 90 || many.state.enemies.count !== 60)
    throw new Error('The crowd did not hold still.');
  return samples;
}
