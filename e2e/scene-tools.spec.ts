// A developer's own HUD, styles, Vite plugins and renderer, in a game on scenes.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { makeSceneProject } from './support/scene-project.ts';
import { button, dialog, expect, LINUX, showing, steps, still, stored, test } from './support/sites.ts';

const RESET = `*, ::before, ::after { margin: 0; padding: 0; border: 0 solid; box-sizing: content-box }
html { font-size: 10px; line-height: 3 } body { font-size: 40px }
h1, h2, p, button { font-size: inherit; font-weight: inherit; background: none; color: inherit; border-radius: 0 }`;

function build(project) {
  const { status, stdout, stderr } = spawnSync('node', [resolve('build/repo/run.js'), 'cabinet', 'build'], {
    cwd: project,
    encoding: 'utf8',
    env: { ...process.env, INIT_CWD: project },
  });
  return { status, output: stdout + stderr };
}

test('a div in the HUD takes a click or a pad press, which the game then does not get', async ({
  openProject,
  userData,
}) => {
  const { page, plugPad } = await openProject(makeSceneProject(userData), { args: ['--scene=plain'] });
  const counts = async () => {
    await steps(page);
    return page.evaluate(() => [probe.clicks, probe.presses]);
  };
  await counts();
  await page.getByText('A card').click();
  expect(await counts()).toEqual([1, 0]);
  await page.mouse.click(720, 400);
  expect(await counts()).toEqual([1, 1]);
  expect(await page.evaluate(() => ((probe.context.input.pointer.x + 1) / 2) * innerWidth)).toBeCloseTo(
    720,
    0,
  );
  const pad = await plugPad();
  await pad.press('Select', 'South', 'East');
  expect(await counts()).toEqual([2, 1]);
});

test('a snapshot is stored unasked during play, and on a pause', async ({ openProject, userData }) => {
  const { page } = await openProject(makeSceneProject(userData), { args: ['--scene=plain'] });
  const snapshot = () => stored(userData, 'resume.replay')?.snapshot.value.data;
  await page.evaluate(() => (probe.clicks = 1));
  await expect.poll(snapshot).toBe(1);
  await page.evaluate(() => {
    probe.clicks = 2;
    probe.context.menus.pause();
  });
  await expect.poll(snapshot).toBe(2);
});

test('a game opens the built-in menus itself', async ({ openProject, userData }) => {
  const { page } = await openProject(makeSceneProject(userData), { args: ['--scene=plain'] });
  await page.evaluate(() => probe.context.menus.pause());
  await expect(button(page, 'Resume')).toBeVisible();
  await page.evaluate(() => void probe.context.menus.open('options'));
  await expect(dialog(page, 'Options')).toBeVisible();
  await page.evaluate(() => probe.context.menus.resume());
  await steps(page);
  await page.evaluate(() => probe.context.run.saveAndQuit());
  await showing(page, 'title');
  expect(await page.evaluate(() => cabinet.root.menus.canContinue)).toBe(true);
  await page.evaluate(() => cabinet.root.menus.continueRun());
  await showing(page, 'plain');
});

test('a CSS reset leaves the menus as they are, while named classes and inline styles apply', async ({
  openProject,
  userData,
}) => {
  const looks = [];
  for (const css of ['', RESET]) {
    const files = {
      'src/styled.ts': "import './reset.css'; import './main.tsx';",
      'src/reset.css': `${css} .cb-heading { opacity: 0.5 }`,
    };
    const { app, page } = await openProject(
      makeSceneProject(join(userData, String(css.length)), { entry: 'styled.ts', files }),
    );
    await page.evaluate(() => void cabinet.root.menus.open('options'));
    await expect(page.locator('.cb-heading')).toHaveCSS('opacity', '0.5');
    await page.evaluate(() => document.fonts.ready);
    await still(page);
    looks.push(
      await page
        .locator('.cb-panel, .cb-panel *, .cb-title *')
        .evaluateAll((all) =>
          all.map((each) =>
            [each.className, each.offsetWidth, each.offsetHeight, getComputedStyle(each).color].join(' '),
          ),
        ),
    );
    await page.addStyleTag({ content: '.cb-heading { opacity: 0.25 }' });
    await expect(page.locator('.cb-heading')).toHaveCSS('opacity', '0.25');
    await app.close();
  }
  expect(looks[0].length).toBeGreaterThan(20);
  expect(looks[1]).toEqual(looks[0]);
});

test("the config's Vite plugins are used", async ({ openProject, userData }) => {
  const project = makeSceneProject(userData, {
    entry: 'shaded.ts',
    config:
      "vite: { plugins: [{ name: 'glsl', transform: (code, id) => id.endsWith('.glsl') ? `export default ${JSON.stringify(code)}` : undefined }] }",
    files: {
      'src/shaded.ts': "import shader from './wave.glsl'; import './main.tsx'; window.shader = shader;",
      'src/wave.glsl': 'void main() {}',
    },
  });
  const { page } = await openProject(project);
  await expect.poll(() => page.evaluate(() => window.shader)).toBe('void main() {}');
});

test("a game's own copy of Preact's signals does not clash with the shell's", async ({
  openProject,
  userData,
}) => {
  const files = {
    'src/signals.ts':
      "import { signal } from '@preact/signals'; import './main.tsx'; window.gold = signal(1);",
  };
  const project = makeSceneProject(userData, { entry: 'signals.ts', files });
  cpSync('node_modules/@preact', join(project, 'node_modules/@preact'), { recursive: true });
  const { page } = await openProject(project);
  await expect(button(page, 'Play')).toBeVisible();
  expect(await page.evaluate(() => gold.constructor === cabinet.director.phase.constructor)).toBe(true);
});

test('an ignored vite.config, JSX for React and a three that is too old each get a message', ({
  userData,
}) => {
  const project = makeSceneProject(userData, {
    files: {
      'vite.config.ts': 'export default {};',
      'src/main.tsx': `import type {} from 'react';\n${readFileSync('e2e/workshop/main.tsx')}`,
    },
  });
  const { output } = build(project);
  expect(output).toContain('vite.config.ts is ignored');
  expect(output).toContain('main.tsx is written for React');
  const three = join(project, 'node_modules/three');
  rmSync(three);
  mkdirSync(three);
  writeFileSync(join(three, 'package.json'), '{ "name": "three", "version": "0.164.1" }');
  expect(build(project)).toEqual({
    status: 1,
    output: expect.stringMatching(/0\.164\.1 is installed.*cabinet wrap/),
  });
});

test('WebGPURenderer draws on the real WebGPU back end', LINUX, async ({ openProject, userData }) => {
  const flags =
    '--enable-unsafe-webgpu --enable-features=Vulkan --use-vulkan=swiftshader --use-webgpu-adapter=swiftshader --use-angle=swiftshader';
  const { app, page } = await openProject(makeSceneProject(userData, { entry: 'webgpu.ts' }), {
    args: ['--scene=ball', ...flags.split(' ')],
  });
  await steps(page);
  await still(page);
  expect(await page.evaluate(() => renderer.backend.isWebGPUBackend)).toBe(true);
  const colours = await app.evaluate(
    ({ nativeImage }, picture) => {
      const image = nativeImage.createFromDataURL(`data:image/png;base64,${picture}`);
      const { width, height } = image.getSize();
      return [0.5, 0.1].map((share) => [
        ...image.crop({ x: Math.round(width * share), y: height >> 1, width: 1, height: 1 }).toBitmap(),
      ]);
    },
    (await page.screenshot()).toString('base64'),
  );
  // As blue, green, red and alpha.
  expect(colours).toEqual([
    [0, 255, 0, 255],
    [0, 0, 255, 255],
  ]);
});
