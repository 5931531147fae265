// Levels, fades and pause, measured at the mixer's output. Most tests play a constant of 0.25, so the signal is the gain itself.
import { openLab, record, SETTLE, SMOOTH } from './support/signal.ts';
import { expect, LAB, test } from './support/test.ts';

test.use(LAB);

test('volumes multiply, quiet sound is untouched, and no start, stop or slider move clicks', async ({
  open,
}) => {
  const { page } = await openLab(open);
  const heard = await record(page, async ({ audio, settings, wait, mark }) => {
    const then = async (name) => [await wait(0.2), mark(name), await wait(0.02)];
    const sound = audio.play('level');
    await then('plain');
    settings.set('volume.effects', -6);
    settings.set('volume.master', -6);
    await then('down');
    audio.play('beep', { volume: 0.5 });
    await then('other bus');
    audio.stop('beep');
    settings.set('muted.effects', true);
    await then('muted');
    settings.set('muted.effects', false);
    audio.play('level');
    await then('future voice');
    audio.stop(sound);
    await then('one stopped');
    settings.set('volume.effects', -80);
    await then('bottom');
  });
  const half = 10 ** (-6 / 20);
  expect(heard.at('plain')).toBeCloseTo(0.25, 3);
  expect(heard.at('down')).toBeCloseTo(0.25 * half * half, 3);
  expect(heard.at('other bus') - heard.at('down')).toBeCloseTo(0.125 * half, 3);
  expect(heard.at('future voice')).toBeCloseTo(0.5 * half * half, 3);
  expect(heard.at('one stopped')).toBeCloseTo(heard.at('down'), 3);
  expect([heard.at('muted'), heard.at('bottom')]).toEqual([0, 0]);
  expect(heard.jump).toBeLessThan(SMOOTH);
});

test('a fade is a straight line and ends on time, although a slider moves during it', async ({ open }) => {
  const { page } = await openLab(open);
  const heard = await record(page, async ({ audio, settings, wait, mark }) => {
    mark('start');
    const fade = audio.fadeIn('level', 2, { to: 0.8 });
    await wait(1.1);
    settings.set('volume.effects', 20 * Math.log10(0.5));
    const end = await fade;
    mark('reported');
    await wait(0.1);
    return end;
  });
  const begun = heard.when('start', (sample) => sample > 1e-5);
  expect(heard.at(begun, 0.5)).toBeCloseTo(0.05, 3);
  expect(heard.at(begun, 1)).toBeCloseTo(0.1, 3);
  expect(heard.at(begun, 1.9)).toBeCloseTo(0.095, 3);
  expect(heard.at(begun, 2.03)).toBeCloseTo(0.1, 3);
  expect(heard.marks.reported - begun).toBeGreaterThan(1.98);
  expect(heard.result).toBe('finished');
});

test('a fade that replaces another starts from what is heard, and each reports its own end', async ({
  open,
}) => {
  const { page } = await openLab(open);
  const heard = await record(page, async ({ audio, wait, mark }) => {
    const sound = audio.play('level');
    await wait(0.1);
    const out = audio.fadeOut(sound, 3);
    await wait(0.6);
    const ends = [await audio.fadeIn(sound, 0.3), await out, await audio.fadeIn(sound, 0.05)];
    const cancelled = audio.fadeOut('level', 3);
    await wait(0.6);
    cancelled.cancel();
    ends.push(await cancelled);
    await wait(0.2);
    mark('held');
    await wait(0.2);
    mark('still held');
    ends.push(await audio.fadeOut(sound, 0.2));
    await sound.ended;
    return ends;
  });
  expect(heard.result).toEqual(['finished', 'cancelled', 'finished', 'cancelled', 'finished']);
  expect(heard.at('held')).toBeLessThan(0.21);
  expect(heard.at('still held')).toBeCloseTo(heard.at('held'), 5);
  expect(heard.at('end')).toBe(0);
  expect(heard.jump).toBeLessThan(SMOOTH);
});

test('a bus that falls silent while its level moves still reaches that level', async ({ open }) => {
  const { page } = await openLab(open);
  const heard = await record(page, async ({ audio, wait }) => {
    const tune = audio.play('tune');
    const speech = audio.play('speech');
    await wait(0.4);
    audio.stop(speech);
    await wait(0.15);
    audio.stop(tune);
    await wait(0.8);
    audio.play('tune');
    await wait(0.3);
  });
  expect(heard.at('end')).toBeCloseTo(0.25, 3);
});

test('ducks multiply with one another and with a fade, and voice ducks music', async ({ open }) => {
  const { page } = await openLab(open);
  const heard = await record(page, async ({ audio, wait, mark }) => {
    await audio.fadeIn('level', 0.05, { to: 0.8 });
    const long = audio.lower('level', 30);
    await wait(0.25);
    mark('one');
    const short = audio.lower('level', 0.6, { to: 0.5 });
    await short;
    long.cancel();
    await wait(0.25);
    mark('restored');
    await wait(0.02);
    audio.stop('level');
    await audio.music.play('tune', 0);
    audio.play('speech');
    await wait(0.35);
    mark('speaking');
    audio.stop('speech');
    await wait(0.9);
    return [await short, await long];
  });
  expect(heard.at('one')).toBeCloseTo(0.2 / 3, 3);
  expect(heard.at('one', 0.35)).toBeCloseTo(0.1 / 3, 3);
  expect(heard.at('restored')).toBeCloseTo(0.2, 3);
  expect(heard.at('speaking')).toBeCloseTo(0.25 / 3, 3);
  expect(heard.at('end')).toBeCloseTo(0.25, 3);
  expect(heard.result).toEqual(['finished', 'cancelled']);
  expect(heard.jump).toBeLessThan(SMOOTH);
});

test('fifty loud voices at once do not clip', async ({ open }) => {
  const { page } = await openLab(open);
  const heard = await record(page, async ({ audio, wait }) => {
    for (let i = 0; i < 50; i++) audio.play('loud');
    await wait(0.8);
  });
  expect(heard.peak).toBeLessThan(1);
  // Still a sine wave: a clipped one would have an RMS near its peak.
  const late = heard.slice(heard.marks.end - 0.2, 0.2);
  expect(heard.rms('end', -0.2, 0.2) / Math.max(...late)).toBeCloseTo(Math.SQRT1_2, 1);
});

test('a pause holds effects and their fades in place, muffles music, and leaves the interface', async ({
  open,
}) => {
  const { page } = await openLab(open);
  const ramp = await record(page, async ({ audio, clock, wait, mark }) => {
    audio.play('ramp');
    await wait(0.5);
    mark('pause');
    const release = clock.hold();
    await wait(0.8);
    mark('resume');
    release();
    await wait(0.3);
    audio.pause('ramp');
    await wait(0.2);
    mark('by hand');
    clock.hold()();
    await wait(0.2);
    mark('still by hand');
    audio.unpause('ramp');
    await wait(0.2);
    mark('unpaused');
    await wait(0.02);
    audio.stop('ramp');
  });
  // The ramp's value is its position over 20.
  const stopped = ramp.when('pause', (sample) => sample < 0.001);
  const resumed = ramp.when('resume', (sample) => sample > 0.001);
  const skipped = (ramp.at(resumed, 0.05) - ramp.at(stopped, -0.05)) * 20 - 0.1;
  expect(Math.abs(skipped)).toBeLessThan(0.08);
  expect([ramp.at('resume', -0.02), ramp.at('by hand'), ramp.at('still by hand')]).toEqual([0, 0, 0]);
  expect(ramp.at('unpaused')).toBeGreaterThan(0.04);

  const fade = await record(page, async ({ audio, clock, wait, mark }) => {
    audio.fadeIn('level', 3);
    await wait(0.5);
    mark('pause');
    const release = clock.hold();
    await wait(1);
    release();
    mark('resume');
    await wait(0.2);
    audio.stop('level');
  });
  expect(fade.at('resume', SETTLE) - fade.at('pause')).toBeLessThan(0.025);
  expect(fade.jump).toBeLessThan(SMOOTH);

  const music = await record(page, async ({ audio, clock, wait, mark }) => {
    await audio.music.play('bright', 0);
    mark('clear');
    await wait(0.2);
    const release = clock.hold();
    await wait(0.6);
    mark('muffled');
    await wait(0.1);
    audio.play('beep');
    await wait(0.2);
    mark('beep');
    await wait(0.1);
    audio.stop('beep');
    release();
    await wait(1);
  });
  const full = 0.25 * Math.SQRT1_2;
  expect(music.rms('clear', 0.05, 0.1)).toBeCloseTo(full, 2);
  expect(music.rms('muffled', 0, 0.1)).toBeGreaterThan(0.001);
  expect(music.rms('muffled', 0, 0.1)).toBeLessThan(full / 10);
  expect(music.rms('beep', 0, 0.05)).toBeCloseTo(0.25, 2);
  expect(music.rms('end', -0.1, 0.1)).toBeCloseTo(full, 2);
});

test("moving a slider previews its bus, a game's own included", async ({ open }) => {
  const { page } = await openLab(open);
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Options' }).click();
  await page.evaluate(() => lab.shell.settings.set('muted.interface', true));
  for (const name of ['Music', 'Effects', 'Voice', 'Ambience']) {
    await page.waitForFunction(() => cabinet.engine.pool.sounding.length === 0);
    const heard = await record(
      page,
      async ({ wait }, label) => {
        const slider = document.querySelector(`[data-state=top] input[aria-label=${label}]`);
        Object.assign(slider, { value: 90 }).dispatchEvent(new Event('input'));
        await wait(0.3);
      },
      name,
    );
    expect(heard.peak, name).toBeGreaterThan(0.02);
  }
});
