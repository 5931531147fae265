// Makes a project on scenes in a test's own folder, around the game in e2e/workshop.
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { NodeIO } from '@gltf-transform/core';
import { KHRDracoMeshCompression, KHRTextureBasisu } from '@gltf-transform/extensions';
import draco from 'draco3dgltf';
import { encodeToKTX2 } from 'ktx2-encoder';
import { DataTexture, FloatType, RGBAFormat } from 'three';
import { EXRExporter } from 'three/addons/exporters/EXRExporter.js';
import { read, write } from 'three/addons/libs/ktx-parse.module.js';
import { heroDocument } from '../../build/repo/adventure/hero.ts';

const ONE_PIXEL =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';

/** `config` is source text, since it may hold functions. `three` is the package to install under that name. */
export function makeSceneProject(
  parent,
  { entry = 'main.tsx', config = '', three = 'three', files = {} } = {},
) {
  const folder = join(parent, 'project');
  cpSync('e2e/workshop', join(folder, 'src'), { recursive: true });
  for (const name of ['assets', 'node_modules']) mkdirSync(join(folder, name));
  for (const [name, source] of [
    ['three', three],
    ['preact', 'preact'],
  ])
    symlinkSync(resolve('node_modules', source), join(folder, 'node_modules', name), 'junction');
  const all = {
    'cabinet.config.ts': `export default { name: 'Workshop', id: 'games.cabinet.workshop', version: '1.0.0', entry: 'src/${entry}', ${config} };`,
    'assets/flat.png': Buffer.from(ONE_PIXEL, 'base64'),
    'assets/map.json': '{ "rooms": 3 }',
    ...files,
  };
  for (const [name, content] of Object.entries(all)) writeFileSync(join(folder, name), content);
  return folder;
}

/** A cube map with the same picture on each face. */
function cubeOf(ktx2) {
  const container = read(ktx2);
  for (const level of container.levels) {
    level.levelData = Buffer.concat(Array(6).fill(level.levelData));
    level.uncompressedByteLength *= 6;
  }
  return write({ ...container, faceCount: 6 });
}

/** A file of each kind that needs a decoder, each written by another library than the one that reads it. */
export async function compressedFiles() {
  const green = new Uint8Array(16 * 16 * 4).map((_, at) => (at % 2) * 255);
  const ktx2 = await encodeToKTX2(new Uint8Array(1), {
    needSupercompression: false,
    enableDebug: false,
    imageDecoder: async () => ({ width: 16, height: 16, data: green }),
  });
  const hero = heroDocument();
  hero.createExtension(KHRDracoMeshCompression).setRequired(true);
  hero.createExtension(KHRTextureBasisu).setRequired(true);
  const texture = hero.createTexture().setImage(ktx2).setMimeType('image/ktx2');
  hero.getRoot().listMaterials()[0].setBaseColorTexture(texture);
  const io = new NodeIO()
    .registerExtensions([KHRDracoMeshCompression, KHRTextureBasisu])
    .registerDependencies({ 'draco3d.encoder': await draco.createEncoderModule() });
  const bright = new DataTexture(new Float32Array(32 * 16 * 4).fill(4), 32, 16, RGBAFormat, FloatType);
  return {
    'assets/green.ktx2': ktx2,
    'assets/cube.ktx2': cubeOf(ktx2),
    'assets/draco.glb': await io.writeBinary(hero),
    'assets/bright.exr': await new EXRExporter().parse(bright),
    'assets/meshopt.glb': readFileSync('build/templates/adventure/assets/hero.glb'),
    'assets/sky.hdr': readFileSync('build/templates/adventure/assets/sky.hdr'),
  };
}
