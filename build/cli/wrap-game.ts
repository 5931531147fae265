// `cabinet wrap`: looks at a built site, writes its config, and plays it.
import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { basename, join, relative, resolve, sep } from 'node:path';
import { loadGame } from '../bundle/config.ts';
import { outputFolder } from '../bundle/output.ts';
import { hasDisplay } from '../runtime/display.ts';
import { readJson } from '../runtime/paths.ts';
import { Failure, say } from '../runtime/process.ts';
import { configText } from '../wrap/config-text.ts';
import { copyForOffline, readOfflineIndex } from '../wrap/offline.ts';
import { openSite, type OpenedSite } from '../wrap/open-site.ts';
import { proposeMapping } from '../wrap/propose-mapping.ts';
import { describeSurvey, surveySite, type Survey } from '../wrap/survey.ts';
import { wrapSchema, type Wrap } from '../wrap/wrap-schema.ts';
import { printableName, slugFrom, titleFrom } from './names.ts';
import { writeReleaseWorkflow } from './release-workflow.ts';
import { play } from './play.ts';

export interface WrapOptions {
  folder: string | undefined;
  page: string | undefined;
  /** The addresses to copy besides those that are found; `undefined` copies nothing. */
  offline: string[] | undefined;
  /** Flags for the game; `undefined` does not play it. */
  play: string[] | undefined;
  workflow: boolean;
}

const CONFIG = 'cabinet.config.ts';

export async function wrapGame(root: string, options: WrapOptions): Promise<void> {
  const isNew = !existsSync(join(root, CONFIG));
  const site = await openSite(isNew ? firstWrap(root, options) : await existingWrap(root, options));
  const survey = surveySite(root, site);
  if (isNew) await writeFile(join(root, CONFIG), firstConfig(root, site, survey), { flag: 'wx' });
  const failures = options.offline ? await copyForOffline(root, site, options.offline) : [];

  console.log(describeSurvey(site, survey, readOfflineIndex(root)));
  console.log(
    isNew
      ? `\nWrote ${CONFIG}. Look over its controls.`
      : `\nKept ${CONFIG} as it is. Delete it for a new one.`,
  );
  if (options.workflow) await writeReleaseWorkflow(await loadGame(root));
  if (failures.length > 0) throw new Failure(`These could not be copied:\n  ${failures.join('\n  ')}`);
  if (!options.play) return;
  if (!hasDisplay())
    return say('There is no display to play it on. Where there is one, run: npx cabinet dev');
  const game = await loadGame(root);
  const key = game.wrap?.pauseKey.replace(/^Key/, '').replace('Escape', 'Esc');
  say(`Pause with ${key} or a pad's Start. Next: npx cabinet check, then npx cabinet package.`);
  // The site is played as it stands, without its own build.
  await play(
    { ...game, wrap: game.wrap && { ...game.wrap, build: undefined } },
    outputFolder(game, 'app'),
    options.play,
  );
}

function firstWrap(root: string, { folder, page }: WrapOptions): Wrap {
  if (folder === undefined) throw new Failure('Name the folder of the built site: cabinet wrap dist');
  return { ...wrapSchema.parse({ site: folder, page }), site: resolve(root, folder) };
}

async function existingWrap(root: string, { folder, page }: WrapOptions): Promise<Wrap> {
  const { wrap } = await loadGame(root);
  const isSame =
    (folder === undefined || resolve(root, folder) === wrap?.site) && (page ?? wrap?.page) === wrap?.page;
  if (wrap && isSame) return wrap;
  const what = wrap ? `the site ${join(relative(root, wrap.site), wrap.page)}` : 'a game on scenes';
  throw new Failure(`There is a ${CONFIG} here already, for ${what}. Edit it, or delete it and wrap again.`);
}

function firstConfig(root: string, site: OpenedSite, survey: Survey): string {
  const { name, productName, version, scripts } = readManifest(root);
  const text = (value: unknown): string | undefined =>
    typeof value === 'string' && value ? value : undefined;
  const plainName = text(name)?.replace(/^@.*\//, '') ?? (site.title || basename(root));
  return configText({
    ...proposeMapping(survey.controls),
    name: printableName(text(productName) ?? '') || titleFrom(plainName),
    id: `com.example.${slugFrom(plainName)}`,
    version: /^v?(\d+\.\d+\.\d+(-[\w.]+)?)/.exec(String(version))?.[1] ?? '1.0.0',
    site: relative(root, site.folder).replaceAll(sep, '/') || '.',
    page: site.page,
    music: survey.music.map((path) => path.replace(/([.-])(?=\w*\d)\w{8}(\.\w+)$/, '$1*$2')),
    hasBuildScript: text(scripts?.build) !== undefined,
    readsPad: survey.controls.readsPad,
    servers: [...site.found.servers],
    links: [...site.found.links],
  });
}

function readManifest(root: string): Record<string, unknown> & { scripts?: { build?: unknown } } {
  const path = join(root, 'package.json');
  try {
    return existsSync(path) ? { ...readJson<object>(path) } : {};
  } catch (error) {
    throw new Failure(`${path} cannot be read: ${(error as Error).message}`);
  }
}
