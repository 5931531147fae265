// A game for the tests of assets, the HUD and the menus service. They read `probe`.
import { defineScene, startShell } from 'cabinet-shell';
import { Color, PerspectiveCamera, Scene } from 'three';
import { KTX2Loader } from 'three/addons/loaders/KTX2Loader.js';

const probe = { clicks: 0, presses: 0, KTX2Loader };
Object.assign(window, { probe });

const stage = () => ({
  world: Object.assign(new Scene(), { background: new Color(0xff0000) }),
  camera: new PerspectiveCamera(),
});

const plain = defineScene({
  assets: {
    textures: { colour: 'flat.png', normals: { file: 'flat.png', data: true } },
    json: { map: 'map.json' },
    text: { map: 'map.json' },
    bytes: { map: 'map.json' },
  },
  setup(context) {
    Object.assign(probe, { context });
    return {
      ...stage(),
      step: () => void (probe.presses += Number(context.input.pointer.pressed)),
      snapshot: () => probe.clicks,
      hud: () => (
        <div id="card" style={{ margin: '100px', width: '200px' }} onClick={() => probe.clicks++}>
          <p>A card</p>
        </div>
      ),
    };
  },
});

const compressed = defineScene({
  assets: {
    textures: { green: 'green.ktx2', cube: 'cube.ktx2', sky: 'sky.hdr', bright: 'bright.exr' },
    models: { draco: 'draco.glb', meshopt: 'meshopt.glb' },
  },
  setup(context) {
    Object.assign(probe, { context });
    const instance = stage();
    Object.assign(instance.world, {
      environment: context.assets.textures.sky,
      background: context.assets.textures.cube,
    });
    const { draco, meshopt } = context.assets.models;
    instance.world.add(draco.scene, meshopt.scene);
    return instance;
  },
});

const stuck = defineScene({
  async setup({ progress }) {
    progress(0.5);
    await new Promise((finish) => Object.assign(probe, { finish }));
    return stage();
  },
});

await startShell({ title: 'Workshop', scenes: { plain, compressed, stuck } });
