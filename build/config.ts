// A game's cabinet.config.ts: the one file that describes it to the build.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { runnerImport } from 'vite';
import { z } from 'zod';
import { Failure } from './process.ts';

export interface GameConfig {
  /** As players see it. It also names the folder that holds their settings and saves. */
  name: string;
  /** In reverse-domain form, such as `com.example.meadow`. */
  id: string;
  version: string;
  /** The module that calls `startShell`. Default: `src/main.ts`. */
  entry?: string;
  /** A folder whose files are served beside the page. Default: `assets`. */
  assets?: string;
  /** The window's colour before the first frame, as `#rrggbb`. */
  background?: string;
  /** The `https` addresses that `openLink` may open, each with all that lies under it. */
  links?: string[];
}

const schema = z.strictObject({
  name: z.string().regex(/^[^\\/:*?"<>|\p{Cc}]{1,64}$/u, 'must be 1 to 64 characters that can name a folder'),
  id: z.string().regex(/^[a-z][a-z0-9-]*(\.[a-z][a-z0-9-]*)+$/, 'must look like com.example.meadow'),
  version: z.string().regex(/^\d+\.\d+\.\d+(-[\w.]+)?$/, 'must look like 1.0.0'),
  entry: z.string().default('src/main.ts'),
  assets: z.string().default('assets'),
  background: z
    .string()
    .regex(/^#[0-9a-f]{6}$/i, 'must look like #060913')
    .default('#060913'),
  links: z.array(z.url({ protocol: /^https$/ })).default([]),
}) satisfies z.ZodType<GameConfig, GameConfig>;

/** A checked config, with defaults filled in and paths made absolute. */
export type Game = z.output<typeof schema> & { root: string };

export async function loadGame(root: string): Promise<Game> {
  const file = join(root, 'cabinet.config.ts');
  if (!existsSync(file)) throw new Failure(`There is no cabinet.config.ts in ${root}.`);
  const { module } = await runnerImport<{ default?: unknown }>(file, { root, logLevel: 'silent' });
  const parsed = schema.safeParse(module.default);
  if (!parsed.success) throw new Failure(`${file} needs mending:\n${z.prettifyError(parsed.error)}`);
  const entry = resolve(root, parsed.data.entry);
  if (!existsSync(entry)) throw new Failure(`${entry} does not exist. Create it, or set "entry" in ${file}.`);
  return { ...parsed.data, root, entry, assets: resolve(root, parsed.data.assets) };
}
