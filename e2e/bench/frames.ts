// Frame time and input delay against a bare window. Both apps are open, and take turns to draw.
import { mainWindow } from '../support/main-window.ts';
import { buildBoth } from './duel/build.ts';
import { FIXED_SCALE } from './machine.ts';
import { interleave, sleep } from './rig/interleave.ts';
import { median, row } from './rows.ts';

const frameTime = ({ page }) =>
  page.evaluate(async () => {
    const next = () => new Promise(requestAnimationFrame);
    await next();
    const [start, first] = [performance.now(), bench.frames];
    while (bench.frames < first + 25) await next();
    return (performance.now() - start) / 25;
  });

async function latency({ page }) {
  const samples = [];
  for (let i = 0; i < 7; i++) {
    await sleep(Math.random() * 50);
    await page.keyboard.press('Space');
    samples.push(await (await page.waitForFunction(() => bench.latency)).jsonValue());
  }
  return median(samples);
}

export async function frames(machine) {
  const apps = await buildBoth(machine);
  const bare = await machine.launch(apps.bare, { wait: false });
  const ours = await machine.launch(apps.ours, { args: ['--scene=same'], window: FIXED_SCALE });
  const setPlaying = (game, playing) =>
    game === bare
      ? game.page.evaluate((on) => bench.setPlaying(on), playing)
      : game.page.evaluate((on) => (on ? cabinet.root.panels.closeAll() : cabinet.menus.pause()), playing);
  const turn = (game, measure) => async () => {
    await setPlaying(game === ours ? bare : ours, false);
    await mainWindow(game.app, 'focus');
    await sleep(200);
    await setPlaying(game, true);
    await sleep(600);
    return measure(game);
  };
  const compare = (measure, rounds) =>
    interleave({ ours: turn(ours, measure), bare: turn(bare, measure) }, rounds);

  const [time, key] = [await compare(frameTime, 25), await compare(latency, 5)];
  const oneStepMore = Number((1 + 1000 / 60 / median(key.bare)).toPrecision(3));
  return [
    row('Frame time, against bare', time.ours, time.bare, 'ms', 1.03),
    row('Key press to the frame that draws it, against bare', key.ours, key.bare, 'ms', oneStepMore),
  ];
}
