// Writes a GitHub Actions workflow that packages and publishes a game.
import { existsSync } from 'node:fs';
import { cp, mkdir, readFile, writeFile } from 'node:fs/promises';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import type { Game } from '../bundle/config.ts';
import { outputFolder } from '../bundle/output.ts';
import { isWithin, packageRoot, readJson } from '../runtime/paths.ts';
import { say } from '../runtime/process.ts';

const WORKFLOW = '.github/workflows/release.yml';

export async function writeReleaseWorkflow(game: Game): Promise<void> {
  const file = join(game.root, WORKFLOW);
  if (existsSync(file)) return say(`Kept ${WORKFLOW} as it is. Delete it for a new one.`);
  const output = outputFolder(game, 'release');
  const folder = isWithin(output, game.root)
    ? relative(game.root, output).replaceAll(sep, '/')
    : `~/.cache/cabinet/games/${game.id}/release`;
  const template = await readFile(join(packageRoot, 'build/templates/release.yml'), 'utf8');
  await mkdir(dirname(file), { recursive: true });
  await writeFile(file, template.replaceAll('RELEASE_FOLDER', folder));
  say(`Wrote ${WORKFLOW}. It runs when you push a tag such as v1.0.0.`);
  await vendorCabinet(game.root);
}

/** The workflow has only the game's repository, so a tarball of Cabinet that lies outside is brought in. */
async function vendorCabinet(root: string): Promise<void> {
  const [manifest, lock] = [join(root, 'package.json'), join(root, 'package-lock.json')];
  if (!existsSync(manifest)) return say('The workflow needs a package.json that installs cabinet-shell.');
  const { dependencies, devDependencies } =
    readJson<Record<string, Record<string, string> | undefined>>(manifest);
  const spec = { ...dependencies, ...devDependencies }['cabinet-shell'];
  const source = spec?.startsWith('file:') ? resolve(root, spec.slice('file:'.length)) : undefined;
  if (!source || isWithin(source, root)) return;
  if (!source.endsWith('.tgz') || !existsSync(source))
    return say(
      `The workflow cannot install Cabinet from ${spec}. Put its tarball in vendor/, and install that.`,
    );
  const vendored = `vendor/${basename(source)}`;
  await cp(source, join(root, vendored));
  for (const file of [manifest, lock].filter(existsSync)) {
    const text = await readFile(file, 'utf8');
    await writeFile(
      file,
      text.replaceAll(JSON.stringify(spec), () => JSON.stringify(`file:${vendored}`)),
    );
  }
  say(
    `Copied Cabinet to ${vendored}, and pointed package.json at it. Commit it, so that the workflow can install it.`,
  );
}
