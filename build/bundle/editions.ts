// An edition of a game, such as a demo: its config, and the files that it leaves out.
import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import picomatch from 'picomatch';
import type { Plugin } from 'vite';
import { Failure } from '../runtime/process.ts';
import { listFiles } from '../wrap/site-files.ts';
import type { Game } from './config.ts';
import type { GameConfig } from './game-config.ts';

/** The config with that edition's fields laid over it. What would publish it in the full game's place is not inherited. */
export function configOfEdition(config: GameConfig, edition: string): GameConfig & { exclude?: string[] } {
  const { editions = {}, steam, ...full } = config;
  const own = Object.hasOwn(editions, edition) ? editions[edition] : undefined;
  if (!own) {
    const known = Object.keys(editions).join(', ');
    throw new Failure(
      `There is no edition "${edition}". ${known ? `cabinet.config.ts has: ${known}.` : `Add this to cabinet.config.ts: editions: { '${edition}': {} }`}`,
    );
  }
  const numbersOf = (store: GameConfig['steam']): unknown[] => [
    store?.appId,
    ...Object.values(store?.depots ?? {}),
  ];
  const shared = numbersOf(own.steam).find(
    (number) => number && number !== TEST_APP && numbersOf(steam).includes(number),
  );
  if (shared || own.id === full.id) {
    throw new Failure(
      `The edition "${edition}" would replace the full game, since both have ${shared ? `Steam's number ${String(shared)}` : `the id ${full.id}`}. Give it its own.`,
    );
  }
  return {
    ...full,
    name: `${full.name} ${edition.replace(/^./, (first) => first.toUpperCase())}`,
    id: `${full.id}-${edition}`,
    dataFolder: full.dataFolder ?? full.name,
    itch: undefined,
    ...own,
    wrap: full.wrap && { ...full.wrap, ...own.wrap },
  };
}

/** Valve's, which anyone may try things on. */
const TEST_APP = 480;

/** Those of `files` that the edition leaves out. A glob may begin at `folder`, which holds them, or at the project. */
export function excludedFiles(
  { root, exclude, edition }: Game,
  folder: string,
  files: readonly string[],
): Set<string> {
  const prefix = relative(root, folder).replaceAll(sep, '/');
  const found = exclude.flatMap((given) => {
    const glob = given.replace(/^\.?\/|\/$/g, '');
    const matches = picomatch([glob, `${glob}/**`]);
    const matching = files.filter((path) => matches(path) || matches(`${prefix}/${path}`));
    if (matching.length > 0) return matching;
    throw new Failure(`The edition "${edition}" excludes "${given}", and nothing in ${folder} matches that.`);
  });
  return new Set(found);
}

/** For a game on scenes. Vite copies the whole of the assets folder. */
export function excludeAssetsPlugin(game: Game): Plugin {
  return {
    name: 'cabinet:edition',
    async writeBundle({ dir = '' }) {
      if (game.exclude.length === 0) return;
      const files = existsSync(game.assets) ? listFiles(game.assets) : [];
      for (const path of excludedFiles(game, game.assets, files)) await rm(join(dir, path), { force: true });
    },
  };
}
