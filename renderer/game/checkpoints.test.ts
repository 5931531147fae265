import { createTestGame } from 'cabinet-shell/testing';
import { Camera, Scene } from 'three';
import { expect, it } from 'vitest';
import { actions } from './actions.ts';
import { keepCheckpoint, saves } from './checkpoints.ts';
import { strings } from './strings/index.ts';

const level = { setup: (context) => (keepCheckpoint(context), { world: new Scene(), camera: new Camera() }) };

it("keeps one checkpoint for a level, the best, under a name in today's language", async () => {
  const run = { data: { armoured: [] } };
  const game = await createTestGame({
    title: '',
    scenes: { level1: level, level2: level },
    run,
    saves,
    strings,
  });
  const clear = async (score) => {
    game.scenes.play({ score });
    await game.advance(0);
    game.run.completeLevel();
    await game.advance(0.1);
    const names = (await game.saves.list()).map(({ name }) => name).sort();
    return Promise.all(
      names.map(async (name) => [saves.label(name, game.text), (await game.saves.load(name)).score]),
    );
  };
  // As a release left them: one in German, and one that was imported.
  const old = { scene: 'level2', players: 1, lives: 3, ...run };
  await game.saves.save(strings.de['level2.name'], { ...old, score: 900 });
  await game.saves.save('The Foundry (2)', { ...old, score: 5 });
  expect(await clear(100)).toEqual([
    ['The Foundry (2)', 5],
    ['The Foundry', 900],
  ]);
  game.settings.set('language', 'fr');
  expect((await clear(1000)).at(-1)).toEqual([strings.fr['level2.name'], 1000]);
});

it('has nothing to aim, and so no sensitivity or inversion', () => {
  expect(Object.values(actions).filter((action) => action.tunable)).toEqual([]);
});
