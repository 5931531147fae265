// `cabinet new`: makes a small game from a template, with this version of Cabinet packed into its vendor folder.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { cp, mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { ownModule, packageRoot, readJson, runsFromSource } from '../runtime/paths.ts';
import { commandText, Failure, runCommand, runNpm, say } from '../runtime/process.ts';
import { listFiles } from '../wrap/site-files.ts';
import { slugFrom, titleFrom } from './names.ts';
import { loadGame } from '../bundle/config.ts';
import { dataFolderFor } from '../bundle/names.ts';
import { writeReleaseWorkflow } from './release-workflow.ts';
import { TEMPLATES, VERSIONS } from './templates.ts';

interface Manifest {
  name: string;
  version: string;
  files: string[];
  dependencies: Record<string, string>;
  devDependencies: Record<string, string>;
}

export interface NewGameOptions {
  template: string;
  install: boolean;
  workflow: boolean;
}

export async function newGame(
  folder: string,
  { template: templateName, install, workflow }: NewGameOptions,
): Promise<void> {
  const template = Object.hasOwn(TEMPLATES, templateName) ? TEMPLATES[templateName] : undefined;
  if (!template)
    throw new Failure(
      `There is no template "${templateName}". Choose from: ${Object.keys(TEMPLATES).join(', ')}.`,
    );
  const root = resolve(folder);
  if (existsSync(root) && (!statSync(root).isDirectory() || readdirSync(root).length > 0)) {
    throw new Failure(
      `${root} is not an empty folder, and nothing in it was touched. Name a new or empty one.`,
    );
  }
  const [name, slug] = [titleFrom(basename(root)), slugFrom(basename(root))];
  const own = readJson<Manifest>(join(packageRoot, 'package.json'));

  say(`Making ${name} in ${root}...`);
  await mkdir(join(root, 'vendor'), { recursive: true });
  const tarball = await packSelf(own, join(root, 'vendor'));
  const source = join(packageRoot, 'build/templates', templateName);
  await cp(source, root, { recursive: true });
  for (const [file, sound] of Object.entries(template.sounds))
    await cp(join(packageRoot, 'assets/sounds', sound), join(root, file));
  const words = {
    [`dataFolder: '${template.name}'`]: `dataFolder: '${dataFolderFor(name)}'`,
    [template.name]: name,
    [slugFrom(template.name)]: slug,
  };
  const placeholders = new RegExp(Object.keys(words).join('|'), 'g');
  for (const file of listFiles(source).filter((path) => !path.startsWith('assets/'))) {
    const text = await readFile(join(root, file), 'utf8');
    await writeFile(
      join(root, file),
      text.replace(placeholders, (found) => words[found] ?? found),
    );
  }
  const versions = (names: string[]): object =>
    Object.fromEntries(
      names.map((each) => [each, VERSIONS[each] ?? own.dependencies[each] ?? own.devDependencies[each]]),
    );
  const manifest = {
    name: slug,
    private: true,
    type: 'module',
    scripts: { start: 'cabinet dev', ...template.scripts, test: 'tsc && vitest run --dir src' },
    dependencies: { [own.name]: `file:vendor/${tarball}`, ...versions(template.dependencies) },
    devDependencies: versions(template.devDependencies),
  };
  await writeFile(join(root, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  await writeFile(join(root, '.gitignore'), 'node_modules/\ndist/\n');
  if (workflow) await writeReleaseWorkflow(await loadGame(root));

  if (install) {
    say('Installing its dependencies. This takes a minute...');
    await runNpm(['install', '--include=dev'], root).catch((error: Error) => {
      throw new Failure(
        `${error.message}\nThe game was made, but npm install failed. Run it again in ${root}.`,
      );
    });
  }
  say(`Done. Next:\n\n  cd ${commandText([folder])}\n${install ? '' : '  npm install\n'}  npm start\n`);
}

/** Packs a copy that has no scripts, since an installed Cabinet has nothing to build itself with. */
async function packSelf(own: Manifest, destination: string): Promise<string> {
  if (runsFromSource)
    await runCommand(process.execPath, ['--import=tsx', ownModule('build/repo/prepare')], {
      cwd: packageRoot,
    });
  const copy = await mkdtemp(join(tmpdir(), 'cabinet-'));
  try {
    for (const path of [...own.files.filter((each) => !each.startsWith('!')), 'LICENSE', 'README.md']) {
      await cp(join(packageRoot, path), join(copy, path), { recursive: true });
    }
    await writeFile(join(copy, 'package.json'), JSON.stringify({ ...own, scripts: undefined }, null, 2));
    await runNpm(['pack', '--pack-destination', destination], copy);
  } finally {
    await rm(copy, { recursive: true, force: true });
  }
  return `${own.name}-${own.version}.tgz`;
}
