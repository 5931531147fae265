// Sound, measured at the mixer's output. Most tests play a constant of 0.25, so the signal is the gain itself.
import { record, SETTLE } from './support/signal.ts';
import { expect, LAB, showing, switchAway, test } from './support/test.ts';

test.use(LAB);

/** No click: a 1 ms attack moves the constant by about 0.005 a sample. */
const SMOOTH = 0.008;

async function openLab(open, scene = 'room') {
  const game = await open([`--scene=${scene}`], { settings: { volume: { music: 0 } } });
  // The limiter's detector takes a moment to settle after the context starts.
  await game.page.waitForFunction(() => cabinet.engine.context.currentTime > 0.5);
  return game;
}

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
  const begun = heard.marks.start + heard.first('start', (sample) => sample > 1e-5);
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
  expect(Math.abs(ramp.at('resume', SETTLE) * 20 - SETTLE - ramp.at('pause') * 20)).toBeLessThan(0.08);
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

test('3D sound pans and falls off from the camera, follows objects, and leaves nothing on a reused voice', async ({
  open,
}) => {
  const { page } = await openLab(open);
  const heard = await record(page, async ({ audio, settings, wait, mark }) => {
    const hear = async (name, options, change) => {
      const sound = audio.play('level', options);
      await wait(0.05);
      await change?.();
      await wait(0.25);
      mark(name);
      await wait(0.02);
      audio.stop(sound);
      await sound.ended;
    };
    const frames = () =>
      new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    await hear('left', { at: { x: -5, y: 0, z: 0 } });
    await hear('far', { at: { x: 0, y: 0, z: -20 } });
    await hear('blended', { at: { x: 0, y: 0, z: -20 }, spatial: { blend: 0.5, near: 5 } });
    await hear('beyond', { at: { x: 0, y: 0, z: -20 }, spatial: { far: 15 } });
    const thing = new lab.three.Object3D();
    thing.position.x = -5;
    await hear('followed', { at: thing }, () => [(thing.position.x = 5), frames()][1]);
    await hear(
      'turned',
      { at: thing.position, pitch: 2 },
      () => [lab.instance.camera.rotateY(Math.PI), frames()][1],
    );
    await hear('lowered', {}, () => void audio.lower('level', 9));
    await hear('plain', {});
    await hear('mono', { at: thing }, () => settings.set('audio.mono', true));
  });
  const sides = (name) =>
    [heard.left, heard.right].map((side) => Math.round(heard.at(name, 0, side) * 1000) / 1000 + 0);
  expect(sides('left')).toEqual([0.354, 0]);
  expect(sides('far')).toEqual([0.125, 0.125]);
  expect(sides('blended')).toEqual([0.156, 0.156]);
  expect(sides('beyond')).toEqual([0, 0]);
  expect(sides('followed')).toEqual([0, 0.354]);
  expect(sides('turned')).toEqual([0.354, 0]);
  expect(sides('plain')).toEqual([0.25, 0.25]);
  expect(sides('mono')).toEqual([0.177, 0.177]);
});

test('a loop has no gap at its seam, and keeps to its loop points', async ({ open }) => {
  const { page } = await openLab(open);
  const heard = await record(page, async ({ audio, wait }) => [audio.play('seam'), await wait(1)].length);
  // The steepest that a 200 Hz sine of this height gets.
  expect(heard.jump).toBeLessThan(((0.25 * 2 * Math.PI * 200) / heard.rate) * 1.1);
  expect(heard.rms('end', -0.5, 0.5)).toBeCloseTo(0.25 * Math.SQRT1_2, 3);
});

test('a full pool drops the least important, oldest voice, and never music', async ({ open }) => {
  const { page } = await openLab(open);
  const states = await page.evaluate(async () => {
    const { audio } = lab.scene;
    await Promise.all(['tune', 'otherTune'].map((name) => cabinet.engine.preload(name)));
    const ready = cabinet.engine.pool.size;
    const pairs = [1, 2, 3].map(() => audio.play('pair'));
    const limited = pairs.map((each) => each.state);
    audio.stop('pair');
    const music = audio.play('tune');
    const [oldest, second] = Array.from({ length: 49 }, () => audio.play('quiet'));
    audio.play('quiet');
    const gaveWay = [oldest.state, second.state];
    for (let i = 0; i < 60; i++) audio.play('vital');
    const rest = [audio.play('quiet').state, music.state, audio.play('otherTune').state];
    return { ready, limited, gaveWay, rest, playing: cabinet.engine.pool.playing };
  });
  expect(states).toEqual({
    ready: 20,
    limited: ['ended', 'playing', 'playing'],
    gaveWay: ['ended', 'playing'],
    rest: ['ended', 'playing', 'playing'],
    playing: 50,
  });
});

test('a voice ends when its sound does, at any pitch; variants and random pitch vary', async ({ open }) => {
  const { page } = await openLab(open);
  for (const pitch of [4, 0.8]) {
    const heard = await record(
      page,
      async ({ audio }, rate) => {
        await audio.play('once', { pitch: rate }).ended;
        return cabinet.engine.pool.sounding.length;
      },
      pitch,
    );
    expect(heard.left.filter((sample) => sample > 0.1).length / heard.rate).toBeCloseTo(1 / pitch, 1);
    expect(heard.result).toBe(0);
  }
  const varied = await record(page, async ({ audio, wait, mark }) => {
    for (const name of ['a', 'b']) {
      const sound = audio.play('varied');
      await wait(0.15);
      mark(name);
      await wait(0.02);
      audio.stop(sound);
      await sound.ended;
    }
    return Array.from({ length: 20 }, () => audio.play('wobbly', { volume: 0 }).request.rate);
  });
  expect(varied.at('a') + varied.at('b')).toBeCloseTo(0.375, 3);
  expect(new Set(varied.result).size).toBe(20);
  expect(varied.result.every((rate) => rate >= 0.5 && rate <= 1.5)).toBe(true);
});

test('a delay runs on game time, and sounds end with their scene unless they outlive it', async ({
  open,
}) => {
  const { page } = await openLab(open);
  const states = await page.evaluate(() => {
    const { audio, clock } = lab.scene;
    const release = clock.hold();
    const late = audio.play('late');
    for (let i = 0; i < 17; i++) cabinet.clock.step();
    const early = late.state;
    cabinet.clock.step();
    window.sounds = [late, audio.play('lasting'), audio.play('lasting', { delay: 99 })];
    release();
    return [early, late.state];
  });
  expect(states).toEqual(['waiting', 'playing']);
  await page.keyboard.press('Escape');
  await page.evaluate(() => lab.shell.scenes.go('humming'));
  await showing(page, 'humming');
  expect(await page.evaluate(() => sounds.map((each) => each.state))).toEqual(['ended', 'playing', 'ended']);
  expect((await record(page, ({ wait }) => wait(0.2))).at('end')).toBeCloseTo(0.5, 3);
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
  expect(Math.abs(heard.at('start', 0.55) - 0.125)).toBeLessThan(0.03);
  expect(Math.abs(heard.at('cross', 0.55) - 0.1875)).toBeLessThan(0.015);
  expect(Math.abs(heard.at('complete', 1.55) - 0.0625)).toBeLessThan(0.005);
  expect(heard.first('complete', (sample) => sample < 1e-5)).toBeCloseTo(3.05, 0.7);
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

test('the first sound after a silent minute is on time', async ({ open }) => {
  const { page } = await openLab(open);
  // howler's idle suspension is a timeout, so its minute can be skipped.
  await page.clock.install();
  await page.evaluate(() => lab.scene.audio.play('once', { pitch: 16 }).ended);
  await page.clock.fastForward(61_000);
  expect(
    await page.evaluate(() => [cabinet.engine.context.state, lab.scene.audio.play('once').state]),
  ).toEqual(['running', 'playing']);
});

test('bad names, files and numbers each get one clear message, and the game plays on', async ({ open }) => {
  const { page, errors } = await openLab(open);
  const heard = await record(page, async ({ audio, wait }) => {
    for (let i = 0; i < 2; i++)
      await Promise.all(['nonesuch', 'missing', 'empty', 'junk'].map((name) => audio.play(name).ended));
    const sound = audio.play('level', {
      volume: NaN,
      pitch: -3,
      delay: Infinity,
      at: { x: NaN, y: 0, z: 0 },
    });
    await audio.fadeIn(sound, NaN, { to: NaN });
    await wait(0.2);
  });
  expect(heard.left.every(Number.isFinite)).toBe(true);
  expect(heard.at('end')).toBeCloseTo(0.25, 3);
  const messages = errors.splice(0).filter((text) => !text.startsWith('Failed to load resource'));
  expect(messages.map((text) => text.replace(/ Known.*| from .*/, '')).sort()).toEqual([
    'The sound "empty" (made/empty.wav) did not load: the file is empty.',
    'The sound "junk" (made/junk.wav) did not load: the file could not be decoded.',
    'The sound "level": a fade must be a number',
    'The sound "level": a level must be a number',
    'The sound "level": delay must be a number',
    'The sound "level": its position is not a number.',
    'The sound "level": pitch must be a number',
    'The sound "level": volume must be a number',
    'The sound "missing" (made/missing.wav) did not load: the file is missing.',
    'There is no sound named "nonesuch".',
  ]);
});

test('with no Web Audio at all, the game runs silent', async ({ open }) => {
  const { page, errors } = await openLab(open);
  await page.addInitScript(() => delete window.AudioContext);
  await page.reload();
  await page.waitForFunction(() => window.lab?.shell && lab.steps > 0);
  expect(
    await page.evaluate(() => [
      lab.scene.audio.play('level').state,
      lab.scene.audio.fadeIn('level', 1) instanceof Promise,
    ]),
  ).toEqual(['ended', true]);
  expect(errors.splice(0)).toEqual(['Web Audio is not available, so the game is silent.']);
});
