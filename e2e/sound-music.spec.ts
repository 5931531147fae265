// Music, measured at the mixer's output. Most tests play a constant of 0.25, so the signal is the gain itself.
import { openLab, record, SETTLE } from './support/signal.ts';
import { expect, LAB, switchAway, test } from './support/test.ts';

test.use(LAB);

test('a loop has no gap at its seam, and keeps to its loop points', async ({ open }) => {
  const { page } = await openLab(open);
  const heard = await record(page, async ({ audio, wait }) => [audio.play('seam'), await wait(1)].length);
  // The steepest that a 200 Hz sine of this height gets.
  expect(heard.jump).toBeLessThan(((0.25 * 2 * Math.PI * 200) / heard.rate) * 1.1);
  expect(heard.rms('end', -0.5, 0.5)).toBeCloseTo(0.25 * Math.SQRT1_2, 3);
});

test('music fades in at the start, crosses over, fades down in 3 s at the end, and stops at death', async ({
  open,
}) => {
  const { page } = await openLab(open);
  const heard = await record(page, async ({ audio, scenes, run, wait, mark }) => {
    const enter = async () => {
      await new Promise((resolve) => [lab.shell.events.on('start', resolve), scenes.go('musical')]);
      mark('start');
      await wait(1.2);
    };
    await enter();
    run.loseLife();
    mark('death');
    const states = [audio.music.state];
    await enter();
    states.push(audio.music.state);
    await cabinet.engine.preload('otherTune');
    mark('cross');
    await audio.music.play('otherTune', 1);
    mark('complete');
    run.completeLevel();
    states.push(audio.music.state);
    // The next level is not wanted here.
    lab.scene.clock.scale(0);
    await wait(3.3);
    return [...states, audio.music.state];
  });
  expect(heard.result).toEqual(['off', 'on', 'fadingDown', 'off']);
  expect(heard.at('death', SETTLE)).toBeCloseTo(0, 5);
  const rising = heard.when('start', (sample) => sample > 1e-4);
  const crossing = heard.when('cross', (sample) => sample < 0.2499);
  const silent = heard.when('complete', (sample) => sample < 1e-5);
  expect(heard.at(rising, 0.5)).toBeCloseTo(0.125, 2);
  expect(heard.at(crossing, 0.5)).toBeCloseTo(0.1875, 1.5);
  expect(heard.at(silent, -1.5)).toBeCloseTo(0.0625, 2);
  expect(heard.at(silent, -2.9)).toBeCloseTo(0.125 * (2.9 / 3), 2);
});

test('after 100 track changes sound still plays, and the node count is level', async ({ open }) => {
  const { page } = await openLab(open);
  const change = (count) =>
    page.evaluate(async (times) => {
      for (let i = 0; i < times; i++) {
        lab.scene.audio.music.play(['streamed', 'otherTune', 'bright', 'tune'][i % 4], 0.01);
        await new Promise((resolve) => setTimeout(resolve, 15));
      }
    }, count);
  const nodes = () => page.requestGC().then(() => page.evaluate(() => lab.liveNodes()));
  await change(20);
  await page.waitForFunction(() => cabinet.engine.pool.sounding.length === 1);
  const before = await nodes();
  await change(100);
  await expect.poll(nodes).toBeLessThanOrEqual(before + 20);
  await expect.poll(async () => (await record(page, ({ wait }) => wait(0.1))).at('end')).toBeCloseTo(0.25, 3);
});

test('streamed music plays through its bus, and mutes in the background if asked', async ({ open }) => {
  const game = await openLab(open);
  const level = async () => (await record(game.page, ({ wait }) => wait(0.1))).rms('end', -0.1, 0.1);
  await game.page.evaluate(() => {
    lab.shell.settings.set('volume.music', 20 * Math.log10(0.5));
    lab.shell.settings.set('audio.muteUnfocused', true);
    lab.scene.audio.music.play('streamed', 0);
  });
  await expect.poll(level).toBeCloseTo(0.125 * Math.SQRT1_2, 2);
  const comeBack = await switchAway(game);
  await expect.poll(level).toBe(0);
  await comeBack();
  await expect.poll(level).toBeGreaterThan(0.05);
});
