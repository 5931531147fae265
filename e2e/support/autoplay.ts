// Plays Starwake in the real app, as fast as it will step.
import { resolve } from 'node:path';
import { build } from 'vite';

/** From then on the bot holds the real keys before every step. */
export async function installBot(page) {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'silent',
    resolve: { alias: { 'cabinet-shell': resolve('e2e/support/tiny-shell.ts') } },
    build: { write: false, lib: { entry: 'renderer/game/bot.ts', formats: ['iife'], name: 'bot' } },
  });
  await page.evaluate(`${output[0].code}; window.bot = bot`);
  await page.evaluate(() => {
    cabinet.clock.events.on('step', () => {
      const state = cabinet.flow.level?.instance.state();
      if (!state) return;
      const { x, y } = window.bot.steer(state, state.ships[0]);
      const keys = { KeyA: x < 0, KeyD: x > 0, KeyW: y > 0, KeyS: y < 0, Space: state.time > 1 };
      for (const [code, down] of Object.entries(keys))
        dispatchEvent(new KeyboardEvent(down ? 'keydown' : 'keyup', { code }));
    });
  });
}

/** Until the game is over, or the level has run for `seconds`. */
export function playOut(page, seconds = Infinity) {
  return page.evaluate(async (limit) => {
    const going = () => !cabinet.flow.finished && !(cabinet.flow.level?.instance.state().time >= limit);
    while (going()) {
      for (let i = 0; i < 300 && going() && !cabinet.clock.held; i++) cabinet.clock.step();
      await new Promise(requestAnimationFrame);
    }
  }, seconds);
}
