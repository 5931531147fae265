// A wrapped game's sound, as it comes out of the speakers.
import { button, expect, LINUX, poll, setSetting, test } from './support/sites.ts';

const HALF = -6.02;
const KINDS = ['webAudio', 'three', 'howler', 'howlerStream', 'offPage', 'blob', 'autoplay', 'routed'];
const MUSIC = { wrap: { music: ['*music.wav'] } };

async function open(wrap, speakers, config) {
  const game = await wrap('sounds', config, { env: speakers.env, settings: { volume: { music: 0 } } });
  await poll(game.site, () => Object.keys(window.play ?? {})).toEqual(KINDS);
  return game;
}

const start = (site, kind, file) =>
  site.evaluate(async ([k, f]) => void (window.end = await play[k](f)), [kind, file]);
const stop = (site) => site.evaluate(() => void window.end());

test(
  'every kind of sound obeys the master slider, the mute and the pause',
  LINUX,
  async ({ wrap, speakers }) => {
    const { page, site } = await open(wrap, speakers, {});
    for (const kind of KINDS) {
      await setSetting(page, 'volume.master', HALF);
      await start(site, kind, 'effect.wav');
      await speakers.hear(0.5, `${kind} at half`);
      await page.keyboard.press('Escape');
      await speakers.hear(0, `${kind} paused`);
      await setSetting(page, 'volume.master', 0);
      await button(page, 'Resume').click();
      await speakers.hear(1, `${kind} resumed`);
      await setSetting(page, 'muted.master', true);
      await speakers.hear(0, `${kind} muted`);
      await stop(site);
      await setSetting(page, 'muted.master', false);
    }
    await speakers.hear(0);
  },
);

test(
  'music goes to the Music slider and the rest to Effects, whichever way it is played',
  LINUX,
  async ({ wrap, speakers }) => {
    const { page, site } = await open(wrap, speakers, MUSIC);
    await setSetting(page, 'volume.music', HALF * 2);
    await setSetting(page, 'volume.effects', HALF);
    for (const kind of KINDS) {
      for (const [file, level] of [
        ['the music.wav', 0.25],
        ['effect.wav', 0.5],
      ]) {
        await start(site, kind, file);
        await speakers.hear(level, `${kind} ${file}`);
        await stop(site);
      }
    }
    await site.evaluate(() => window.playModulated());
    await speakers.hear(0.5, 'a modulated tone');
    await start(site, 'three', 'the music.wav');
    await setSetting(page, 'muted.effects', true);
    await setSetting(page, 'volume.music', 0);
    await speakers.hear(1, 'music alone');
  },
);

test(
  "sound begun during a pause waits, and the game's own volumes and suspensions stand",
  LINUX,
  async ({ wrap, speakers }) => {
    const { page, site } = await open(wrap, speakers, {});
    await site.evaluate(() => window.context.suspend());
    await start(site, 'webAudio', 'effect.wav');
    await setSetting(page, 'volume.master', HALF);
    await page.keyboard.press('Escape');
    await site.evaluate(() => {
      window.late = Object.assign(new Audio('effect.wav'), { volume: 0.5, loop: true });
      window.late.play().then(() => (window.began = true));
    });
    await speakers.hear(0);
    expect(await site.evaluate(() => [window.began, late.currentTime])).toEqual([true, 0]);
    await button(page, 'Resume').click();
    await speakers.hear(0.25);
    expect(await site.evaluate(() => [window.began, late.volume, context.state])).toEqual([
      true,
      0.5,
      'suspended',
    ]);
  },
);
