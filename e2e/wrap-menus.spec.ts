// A wrapped game's own menus and prompts, worked with a pad.
import { button, choose, dialog, expect, poll, ringed, steerTo, test } from './support/sites.ts';

const BEACH = {
  wrap: {
    pauseKey: 'KeyP',
    controls: {
      KeyW: { pad: ['LeftStickUp'] },
      KeyA: { pad: ['LeftStickLeft', 'DpadLeft'] },
      KeyS: { pad: ['LeftStickDown'] },
      KeyD: { pad: ['LeftStickRight', 'DpadRight'] },
      Space: { label: 'Jump', pad: ['South'] },
      KeyE: { pad: ['West'] },
      Escape: { pad: ['North'] },
    },
  },
};
const taken = (site, name) => site.evaluate((list) => game[list].splice(0), name);

async function startBeach(wrap) {
  const game = await wrap('beach', BEACH);
  const pad = await game.plugPad();
  await ringed(game).toBe('Play');
  await pad.press('South');
  await expect(game.site.locator('#title')).toBeHidden();
  await ringed(game).toBe(null);
  await taken(game.site, 'clicks');
  return { ...game, pad };
}

test('the D-pad works a menu of divs, sliders, lists, check boxes and fields, and East goes back', async ({
  wrap,
}) => {
  const game = await wrap('beach', BEACH);
  const { page, site } = game;
  const pad = await game.plugPad();
  await ringed(game).toBe('Play');
  await expect(site.locator('#play')).toHaveCSS('background-color', 'rgb(0, 120, 130)');
  await pad.press('DpadDown');
  await ringed(game).toBe('About');
  await pad.press('DpadUp');
  await pad.tilt(0, -1);
  await pad.tilt(0, 0);
  await ringed(game).toBe('Options');
  await pad.press('South');

  await ringed(game).toBe('Song 1');
  await pad.press(...Array(4).fill('DpadDown'));
  await ringed(game).toBe('Song 5');
  await pad.press(...Array(5).fill('DpadUp'));
  await ringed(game).toBe('text');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await pad.press('South');
  await expect(dialog(page, 'Your name')).toBeVisible();
  await pad.press('South');
  await choose(page, pad, 'Done');
  await expect(site.locator('#name')).toHaveValue('A');
  await pad.press('DpadUp', 'South');
  await expect(site.locator('[type=checkbox]')).toBeChecked();
  await pad.press('DpadUp', 'DpadRight', 'DpadUp', 'DpadRight', 'DpadRight');
  await expect(site.locator('select')).toHaveValue('Noon');
  await expect(site.locator('[type=range]')).toHaveValue('7');

  await pad.press('East');
  await expect(site.locator('#title')).toBeVisible();
  await ringed(game).toBe('Options');
  expect((await taken(site, 'keys')).filter((code) => code !== 'Enter')).toEqual([]);
});

test('in play the HUD takes nothing, Select reaches it, and game over is a menu again', async ({ wrap }) => {
  const game = await startBeach(wrap);
  const { site, pad } = game;
  await pad.press('DpadRight', 'South');
  expect([await taken(site, 'keys'), await taken(site, 'clicks')]).toEqual([['KeyD', 'Space'], []]);
  await pad.press('Select');
  await ringed(game).toBe('Shop');
  await pad.press('South');
  await poll(site, () => window.game.clicks).toEqual(['Shop']);
  await ringed(game).toBe(null);
  await pad.press('South');
  expect([await taken(site, 'keys'), await taken(site, 'clicks')]).toEqual([['Space'], ['Shop']]);

  // The cursor has South for one click.
  await steerTo(game, pad, 'canvas');
  await pad.tilt(0, 0, 0.5, 0);
  await pad.tilt(0, 0, 0, 0);
  await pad.press('South');
  await poll(site, () => window.game.clicks).toEqual(['canvas']);
  await pad.press('South');
  expect(await taken(site, 'keys')).toEqual(['Space']);

  await site.evaluate(() => window.game.show('over'));
  await ringed(game).toBe('Try again');
});

test("the game's menu on Esc can be reached, and is never under the pause menu", async ({ wrap }) => {
  const game = await startBeach(wrap);
  const { page, site, pad } = game;
  await pad.press('Start');
  await choose(page, pad, 'Game menu');
  await ringed(game).toBe('Resume');
  await expect(dialog(page, 'Paused')).toBeHidden();
  await pad.press('Start');
  await expect(button(page, 'Resume')).toBeFocused();
  await expect(site.locator('#menu')).toBeHidden();
});

test('prompts name buttons while a pad is in use, and a card lists them', async ({ wrap }) => {
  const { page, site, plugPad } = await wrap('beach', BEACH);
  const title = site.locator('#title');
  await site.evaluate(() => (window.nodes = [...document.querySelector('#help').childNodes]));
  const pad = await plugPad({ id: 'DualSense' });
  await pad.press('LeftTrigger');
  await expect(title).toContainText(/Deep Space Beach.*Press ✕ to jump. Move: Left stick\s+□ dig/s);
  await expect(page.locator('.cb-card')).toContainText('Jump (Space)');
  // As React changes text: in the node that it made.
  await site.evaluate(() => (nodes[2].data = ' to swim, or hold E.'));
  await expect(title).toContainText('Press ✕ to swim, or hold □.');
  await page.keyboard.press('KeyX');
  await expect(title).toContainText(/Press SPACE to swim, or hold E.\s+E dig/);
  expect(await site.evaluate(() => nodes.every((node) => node.isConnected))).toBe(true);
  await pad.press('Start');
  await expect(dialog(page, 'Paused').getByRole('group', { name: 'Controls' })).toContainText('Jump (Space)');
});

const NOTE_CLICKS = '<script>clicks = []; onclick = ({ target }) => clicks.push(target.textContent)</script>';

test('a puzzle keeps its arrows and its board, though New game is in the middle', async ({ wrapPage }) => {
  const game =
    await wrapPage(`<center style="margin-top: 30vh"><button>New Game</button><p>0</p></center>${NOTE_CLICKS}
    <script>onkeydown = ({ code }) => code.startsWith('Arrow') && document.querySelector('p').textContent++</script>`);
  await (await game.plugPad()).press('South', 'DpadLeft', 'DpadDown', 'South', 'DpadUp');
  await expect(game.site.locator('p')).toHaveText('3');
  await ringed(game).toBe(null);
  expect(await game.site.evaluate(() => clicks)).toEqual([]);
});

test('buttons to mute or skip a level, beside or over a canvas, are no menu', async ({ wrapPage }) => {
  const game =
    await wrapPage(`<canvas style="position: fixed; width: 100%; height: 100%"></canvas>${NOTE_CLICKS}
    <button style="position: fixed">Next level</button><button style="position: fixed; left: 50%; top: 50%">Mute</button>
    <script>keys = []; onkeydown = ({ code }) => keys.push(code)</script>`);
  await (await game.plugPad()).press('DpadRight', 'South');
  expect(await game.site.evaluate(() => [keys, clicks])).toEqual([['ArrowRight', 'Space'], []]);
});

test('a text game is all menu, and the focus stays inside a dialog', async ({ wrapPage }) => {
  const game =
    await wrapPage(`<span onclick="">gather</span><br><span onclick="ask.show()">trade</span>${NOTE_CLICKS}
    <dialog id="ask"><button>wood</button><br><button>fur</button></dialog>`);
  const pad = await game.plugPad();
  await pad.press('DpadDown', 'South');
  await ringed(game).toBe('wood');
  await pad.press('DpadUp', 'DpadLeft', 'DpadDown');
  await ringed(game).toBe('fur');
  await pad.press('East');
  await expect(game.site.locator('dialog')).toBeHidden();
  await ringed(game).toBe('trade');
});

test('a game that takes keys on its own element keeps the focus once it has started', async ({
  wrapPage,
}) => {
  const game = await wrapPage(`<button>Theme</button><center id="board" tabindex="0" style="margin-top: 40vh"
    onkeydown="window.turned = event.code"><button onclick="this.remove(); board.focus()">Play</button></center>`);
  const pad = await game.plugPad();
  await pad.press('South');
  await ringed(game).toBe(null);
  await pad.press('DpadLeft');
  expect(await game.site.evaluate(() => window.turned)).toBe('ArrowLeft');
});

test('wrap.menus overrides the guess', async ({ wrapPage }) => {
  const game = await wrapPage(
    `<button>Play</button><nav hidden style="position: fixed; bottom: 0"><button>Hat</button></nav>${NOTE_CLICKS}`,
    { menus: ['nav'] },
  );
  await (await game.plugPad()).press('South');
  await game.site.locator('nav').evaluate((nav) => (nav.hidden = false));
  await ringed(game).toBe('Hat');
  expect(await game.site.evaluate(() => clicks)).toEqual([]);
});

test('the cursor drags without selecting text, and scrolls at the edge', async ({ wrapPage }) => {
  const { site, plugPad } = await wrapPage(`<p style="font-size: 40px">${'word '.repeat(2000)}</p>
    <script>onmousemove = ({ buttons }) => (window.dragged ||= buttons === 1)</script>`);
  const pad = await plugPad();
  await pad.tilt(0, 0, 0.5, 0);
  await pad.hold('South');
  await pad.tilt(0, 0, 0, 1);
  await poll(site, () => window.dragged && scrollY > 100).toBe(true);
  expect(await site.evaluate(() => [String(getSelection()), innerWidth - document.body.offsetWidth])).toEqual(
    ['', 16],
  );
});
