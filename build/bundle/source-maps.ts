// Takes source maps out of a release, since they hold the game's whole source. Any bundler or plugin may have made them.
import { existsSync } from 'node:fs';
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, join, posix, relative, resolve, sep } from 'node:path';
import { SITE_FOLDER } from '../../electron/contract/site.ts';
import { say } from '../runtime/process.ts';
import { isPage, listFiles, KEPT_MAPS } from '../wrap/site-files.ts';
import type { Game } from './config.ts';

const CODE = /\.([cm]?js|css)$/i;
const INLINE_MAP = /^(\/\/[#@] sourceMappingURL=data:\S+|\/\*[#@] sourceMappingURL=data:\S+ ?\*\/)\s*$/gm;
const MAP_ADDRESS = /^\/\/[#@] sourceMappingURL=(\S+)\s*$/gm;

export interface MapKeeping {
  /** Each script's map goes here, under the script's path in the app with `.map` added. */
  folder: string;
  /** The project's folder, which the sources of Cabinet's own builds are named from. */
  root: string;
}

/** Not among the builds, which are emptied. */
export function mapsFolder({ root, version, edition }: Pick<Game, 'root' | 'version' | 'edition'>): string {
  return join(root, KEPT_MAPS, edition ? `${version}+${edition}` : version);
}

export async function removeSourceMaps(folder: string, keeping?: MapKeeping): Promise<void> {
  const files = listFiles(folder);
  // Latin-1 gives every byte back as it was.
  const read = (path: string): Promise<string> => readFile(join(folder, path), 'latin1');
  const hasHashes = (await Promise.all(files.filter(isPage).map(read))).some((html) =>
    /\sintegrity=/i.test(html),
  );
  for (const path of files.filter((each) => CODE.test(each))) {
    const code = await read(path);
    if (keeping && !path.endsWith('.css')) await keepMap(folder, path, code, keeping);
    const bare = code.replace(INLINE_MAP, '');
    if (bare === code) continue;
    if (hasHashes) say(`${path} ships with its inline source map, since a page checks its scripts' hashes.`);
    else await writeFile(join(folder, path), bare, 'latin1');
  }
  for (const path of files.filter((each) => each.endsWith('.map'))) {
    // Any other `.map` file may be a level.
    const isMap = CODE.test(path.slice(0, -4)) || /"mappings"\s*:\s*"/.test(await read(path));
    if (isMap) await rm(join(folder, path));
  }
}

async function keepMap(folder: string, path: string, code: string, keeping: MapKeeping): Promise<void> {
  const address = [...code.matchAll(MAP_ADDRESS)].at(-1)?.[1] ?? '';
  const file = [`${path}.map`, posix.join(posix.dirname(path), address)]
    .map((each) => join(folder, each))
    .find((each) => each.endsWith('.map') && existsSync(each));
  const inline = /^data:[^,]*;base64,(.*)/.exec(address)?.[1];
  let text = inline ? Buffer.from(inline, 'base64').toString() : file && (await readFile(file, 'utf8'));
  if (!text) return;
  if (!path.startsWith(`${SITE_FOLDER}/`) && file) text = nameFromProject(text, dirname(file), keeping.root);
  const kept = join(keeping.folder, `${path}.map`);
  await mkdir(dirname(kept), { recursive: true });
  await writeFile(kept, text);
}

/** The build was made in a temporary folder, and names its sources from there. */
function nameFromProject(text: string, from: string, root: string): string {
  const map = JSON.parse(text) as { sources?: string[] };
  const sources = map.sources?.map((source) => relative(root, resolve(from, source)).replaceAll(sep, '/'));
  return JSON.stringify({ ...map, sources });
}
