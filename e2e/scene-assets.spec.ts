// What scenes load, and how they wait for it.
import { readdirSync, readFileSync } from 'node:fs';
import { compressedFiles, makeSceneProject } from './support/scene-project.ts';
import { button, dialog, expect, showing, test } from './support/sites.ts';

const decodersIn = (appDir) =>
  readdirSync(appDir, { recursive: true }).filter((name) => /draco_|meshopt_|EXRLoader/.test(name));

for (const three of ['three', 'three-oldest']) {
  test(`Draco, Meshopt, KTX2, HDR and EXR load with no set-up, on ${three}`, async ({
    openProject,
    userData,
  }) => {
    const project = makeSceneProject(userData, { three, files: await compressedFiles() });
    const { page } = await openProject(project, { args: ['--scene=compressed'] });
    await showing(page, 'compressed');
    const loaded = await page.evaluate(() => {
      const { textures, models } = probe.context.assets;
      return {
        revision: Number(__THREE__),
        widths: Object.fromEntries(Object.entries(textures).map(([name, { image }]) => [name, image.width])),
        models: Object.values(models).map(({ scene, animations }) => [
          scene.getObjectByName('head').geometry.index.count,
          animations.length,
        ]),
        faces: textures.cube.image.length,
        inModel: models.draco.scene.getObjectByName('leftLeg').material.map.image.width,
      };
    });
    expect(loaded).toMatchObject({
      widths: { green: 16, sky: 128, bright: 32 },
      models: [
        [756, 2],
        [756, 2],
      ],
      faces: 6,
      inModel: 16,
    });
    expect(loaded.revision === 165).toBe(three === 'three-oldest');

    // A corner shows the KTX2 cube map. Reading it waits for the GPU, which a bad upload would have ended.
    const [red, green, blue] = await page.evaluate(() => {
      const { renderer } = probe.context;
      const { world, camera } = cabinet.director.session.value.instance;
      const [gl, pixel] = [renderer.getContext(), new Uint8Array(4)];
      renderer.render(world, camera);
      gl.readPixels(0, gl.drawingBufferHeight - 1, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
      return [...pixel];
    });
    expect(green - Math.max(red, blue)).toBeGreaterThan(200);
  });
}

test("a game's own KTX2 loader works, and the page still allows no eval", async ({
  openProject,
  userData,
}) => {
  const files = await compressedFiles();
  for (const name of ['basis_transcoder.js', 'basis_transcoder.wasm'])
    files[`assets/${name}`] = readFileSync(`node_modules/three/examples/jsm/libs/basis/${name}`);
  const { page, errors } = await openProject(makeSceneProject(userData, { files }), {
    args: ['--scene=plain'],
  });
  const width = await page.evaluate(async () => {
    const loader = new probe.KTX2Loader().setTranscoderPath('./').detectSupport(probe.context.renderer);
    return (await loader.loadAsync('green.ktx2')).image.width;
  });
  expect(width).toBe(16);
  // From a timer, since Playwright's own calls may use eval.
  const tried = await page.evaluate(
    () =>
      new Promise((resolve) =>
        setTimeout(() => {
          try {
            resolve(eval('1'));
          } catch (error) {
            resolve(error.name);
          }
        }),
      ),
  );
  expect(tried).toBe('EvalError');
  errors.length = 0;
});

test('data textures, JSON, text and bytes load once, with no decoder in the build', async ({
  openProject,
  userData,
  machine,
}) => {
  const project = makeSceneProject(userData);
  const { page } = await openProject(project, { args: ['--scene=plain'] });
  expect(decodersIn(await machine.build(project))).toEqual([]);
  const read = () => {
    const { textures, json, text, bytes } = probe.context.assets;
    return [
      textures.colour.colorSpace,
      textures.normals.colorSpace,
      json.map,
      text.map,
      bytes.map.byteLength,
    ];
  };
  const expected = ['srgb', '', { rooms: 3 }, '{ "rooms": 3 }', 14];
  expect(await page.evaluate(read)).toEqual(expected);
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.evaluate(async () => {
    probe.context.assets.json.map.rooms = 0;
    await probe.context.scenes.preload('plain');
    probe.before = probe.context;
    probe.context.scenes.go('plain');
  });
  await page.waitForFunction(() => probe.context !== probe.before);
  expect(await page.evaluate(read)).toEqual(expected);
  expect(
    await page.evaluate(async () => (await probe.context.load({ json: { more: 'map.json' } })).json.more),
  ).toEqual({ rooms: 3 });
  expect(requests.filter((url) => /flat|map/.test(url))).toEqual([]);
});

test('an async setup that gets nowhere says so, and can be stopped or waited for', async ({
  openProject,
  userData,
}) => {
  const { page, errors } = await openProject(makeSceneProject(userData));
  await page.evaluate(() => cabinet.root.scenes.play({ scene: 'stuck' }));
  await expect(dialog(page, 'Still loading')).toBeVisible({ timeout: 60_000 });
  await button(page, 'Stop').click();
  await expect(page.getByText(/"stuck" made no progress/)).toBeVisible();
  errors.length = 0;
  await page.evaluate(() => delete probe.finish);
  await button(page, 'Retry').click();
  await page.waitForFunction(() => probe.finish);
  await page.evaluate(() => probe.finish());
  await showing(page, 'stuck');
});
