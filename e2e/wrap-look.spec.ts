// How a wrapped page fits the window, and how the menus fit the page.
import { button, dialog, expect, poll, setSetting, SMALL, test } from './support/sites.ts';

const SHARP = { window: { ...SMALL, video: { renderScale: 1 } } };
const shown = (site, selector) =>
  expect.poll(async () => Object.values(await site.locator(selector).boundingBox()).map(Math.round));

for (const [width, height] of [
  [400, 300],
  [1600, 1200],
]) {
  test(`a page of ${width} by ${height} is scaled to the window, and clicks land true`, async ({
    wrapPage,
  }) => {
    const { page, site } = await wrapPage(
      `<body style="margin: 0"><canvas width="${width}" height="${height}" style="display: block" onclick="at = [event.offsetX, event.offsetY]">`,
    );
    await shown(site, 'canvas').toEqual([120, 0, 720, 540]);
    await page.mouse.click(120 + 180, 270);
    const [x, y] = await site.evaluate(() => at);
    expect([x / width, y / height]).toEqual([expect.closeTo(0.25), expect.closeTo(0.5)]);
  });
}

test('a page that follows its window is left alone, and text size and render scale work on it', async ({
  wrapPage,
}) => {
  const { page, site } = await wrapPage(
    `<body style="margin: 0"><canvas style="display: block; width: 70vmin; height: 70vmin"></canvas>
    <p style="position: fixed; inset: 0 auto auto 0; margin: 0; width: 5em; height: 1em; font-size: 20px">Score</p>
    <script>(onresize = () => (document.querySelector('canvas').width = 100 * devicePixelRatio))()</script>`,
    {},
    SHARP,
  );
  await page.evaluate(() => cabinet.root.timers.wait(1.1, { time: 'real' }));
  await shown(site, 'canvas').toEqual([0, 0, 378, 378]);
  await setSetting(page, 'video.renderScale', 0.5);
  await expect(site.locator('canvas')).toHaveJSProperty('width', 50);
  await setSetting(page, 'accessibility.textSize', 1.5);
  await shown(site, 'p').toEqual([0, 0, 150, 30]);
});

test('render scale works on a three.js game that knows nothing of pixel ratios', async ({ wrap }) => {
  const { page, site } = await wrap('sounds', {}, SHARP);
  await site.evaluate(async () => {
    const { WebGLRenderer } = await import('three');
    window.renderer = new WebGLRenderer();
    renderer.setSize(400, 200);
  });
  await setSetting(page, 'video.renderScale', 0.5);
  await poll(site, () => [renderer.getContext().drawingBufferWidth, renderer.domElement.width]).toEqual([
    200, 400,
  ]);
});

test("the menus take the page's look, clutter is hidden, and a refused link says so", async ({ wrap }) => {
  const { page, site, errors } = await wrap('beach', { wrap: { theme: 'page', hide: ['a[href*=twitter]'] } });
  await expect(site.getByText('Follow us')).toBeHidden();
  await site.getByText('The Band').click();
  await expect(page.getByRole('status')).toContainText('This link cannot be opened');
  expect(errors.splice(0).join()).toContain('links:');
  await page.keyboard.press('Escape');
  await expect(dialog(page, 'Paused')).toHaveCSS('background-color', 'rgb(246, 231, 180)');
  await expect(button(page, 'Resume')).toHaveCSS('font-family', /^Georgia/);
  await expect(page.locator('.cb-layer[data-state=top]')).toHaveCSS('opacity', '1');
  expect(await page.evaluate(() => cabinet.auditText({ size: 14, contrast: 4.5 }))).toEqual([]);
});

test('the config sets colours, and text that could not be read is corrected', async ({ wrap }) => {
  const { page } = await wrap('beach', {
    wrap: { theme: { background: 'navy', text: '#008', font: 'monospace' } },
  });
  await page.keyboard.press('Escape');
  await expect(dialog(page, 'Paused')).toHaveCSS('background-color', 'rgb(0, 0, 128)');
  await expect(button(page, 'Resume')).toHaveCSS('font-family', /^monospace/);
  await expect(page.locator('.cb-layer[data-state=top]')).toHaveCSS('opacity', '1');
  expect(await page.evaluate(() => cabinet.auditText({ size: 14, contrast: 4.5 }))).toEqual([]);
});
