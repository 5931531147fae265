// Takes source maps out of a release, since they hold the game's whole source. Any bundler or plugin may have made them.
import { readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { say } from '../runtime/process.ts';
import { isPage, listFiles } from '../wrap/site-files.ts';

const CODE = /\.([cm]?js|css)$/i;
const INLINE_MAP = /^(\/\/[#@] sourceMappingURL=data:\S+|\/\*[#@] sourceMappingURL=data:\S+ ?\*\/)\s*$/gm;

export async function removeSourceMaps(folder: string): Promise<void> {
  const files = listFiles(folder);
  // Latin-1 gives every byte back as it was.
  const read = (path: string): Promise<string> => readFile(join(folder, path), 'latin1');
  const hasHashes = (await Promise.all(files.filter(isPage).map(read))).some((html) =>
    /\sintegrity=/i.test(html),
  );
  for (const path of files) {
    if (path.endsWith('.map')) {
      // Any other `.map` file may be a level.
      const isMap = CODE.test(path.slice(0, -4)) || /"mappings"\s*:\s*"/.test(await read(path));
      if (isMap) await rm(join(folder, path));
    } else if (CODE.test(path)) {
      const code = await read(path);
      const bare = code.replace(INLINE_MAP, '');
      if (bare === code) continue;
      if (hasHashes)
        say(`${path} ships with its inline source map, since a page checks its scripts' hashes.`);
      else await writeFile(join(folder, path), bare, 'latin1');
    }
  }
}
