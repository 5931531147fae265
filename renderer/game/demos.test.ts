// The title's demos are the bot's play. After a change to the rules, `npm run demos` records them again.
import { createTestGame } from 'cabinet-shell/testing';
import { expect, it } from 'vitest';
import { steer } from './bot.ts';
import { starwake } from './starwake.ts';

it.each(['level1', 'level2', 'level3'])('the demo of %s is up to date, and replays', async (scene) => {
  const game = await createTestGame(starwake, { scene, seed: 1 });
  game.act('fire', true);
  await game.advance(32, () =>
    game.act('move', steer(game.instance.state(), game.instance.state().ships[0])),
  );
  await expect(game.recording()).toMatchFileSnapshot(`../../assets/demos/${scene}.replay`);
  const resumed = await createTestGame(starwake, { resume: game.recording() });
  expect(JSON.stringify(resumed.instance.state())).toBe(JSON.stringify(game.instance.state()));
});
