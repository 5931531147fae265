import { Camera, Scene } from 'three';
import { describe, expect, it } from 'vitest';
import { createTestGame } from '../testing/index.ts';

async function setUp(lives = 3) {
  const level = {
    setup({ timers, run }) {
      const countdown = timers.countdown(10);
      countdown.onFinished(() => run.gameOver('time'));
      return { world: new Scene(), camera: new Camera(), countdown };
    },
  };
  const statistics = { gold: { label: 'Gold', event: 'found', amount: ({ value }) => value } };
  const game = await createTestGame({
    title: 'Test',
    scenes: { one: level, two: level },
    players: 2,
    run: { lives, data: { sword: 0 } },
    statistics,
  });
  const log = [];
  for (const name of ['start', 'restart', 'lifeLost', 'levelComplete', 'gameOver', 'victory'])
    game.events.on(name, () => log.push(name));
  return { game, run: game.run, log };
}

describe('a run', () => {
  it('carries its state through the levels to victory', async () => {
    const { game, run, log } = await setUp();
    Object.assign(run, { score: 50 }).data.sword = 2;
    run.completeLevel();
    await game.advance(3);
    expect([game.scenes.current, run.score, run.data]).toEqual(['two', 50, { sword: 2 }]);
    run.completeLevel();
    await game.advance(20);
    expect([log, game.clock.held]).toEqual([['levelComplete', 'start', 'levelComplete', 'victory'], true]);
    game.scenes.go('title');
    await game.advance(0);
    expect([run.score, run.data, game.clock.held]).toEqual([0, { sword: 0 }, false]);
  });

  it("restarts a level with a life fewer and the score back at the level's start", async () => {
    const { game, run, log } = await setUp();
    run.score = 100;
    game.scenes.go('two');
    await game.advance(4);
    Object.assign(run, { score: 900 }).data.sword = 1;
    run.loseLife();
    run.loseLife();
    await game.advance(1.5);
    expect([run.lives, run.score, run.data, game.instance.countdown.remaining]).toEqual([
      2,
      100,
      { sword: 0 },
      10,
    ]);
    expect(log).toEqual(['start', 'lifeLost', 'restart', 'start']);
  });

  it('cannot farm lives by restarting, or dodge the last death', async () => {
    const { game, run, log } = await setUp(1);
    run.lives++;
    run.restartLevel();
    await game.advance(0);
    expect(run.lives).toBe(1);
    run.loseLife();
    run.restartLevel();
    await game.advance(5);
    expect([run.outcome, log.filter((name) => name === 'gameOver')]).toEqual(['gameOver', ['gameOver']]);
  });

  it.each([9.99, 10])('is over once when the last life goes at %d s and the clock at 10', async (seconds) => {
    const { game, run, log } = await setUp(1);
    game.timers.after(seconds, () => run.loseLife());
    game.instance.countdown.onFinished(() => run.loseLife());
    await game.advance(20);
    expect(log.filter((name) => name === 'gameOver')).toEqual(['gameOver']);
  });

  it('is over once when the last life goes in the step before the timers', async () => {
    const { game, run, log } = await setUp(1);
    game.instance.step = () => game.instance.countdown.remaining < 0.02 && run.loseLife();
    await game.advance(20);
    expect(log).toEqual(['lifeLost', 'gameOver']);
  });

  it('counts statistics for each player and in all', async () => {
    const { game, run } = await setUp();
    for (const [player, value] of [
      [0, 2],
      [1, 5],
      [undefined, 10],
    ])
      game.events.emit('found', { player, value });
    expect([run.statistic('gold', 0), run.statistic('gold', 1), run.statistic('gold')]).toEqual([2, 5, 17]);
    expect(() => run.statistic('gould')).toThrow('Known: gold.');
    expect(() => (run.score = NaN)).toThrow('run.score cannot be NaN.');
  });
});
