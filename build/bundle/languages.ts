// Puts the shell's strings and fonts for a game's own languages into its build, and no others.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import { matchLanguage } from '../../renderer/shell/text/match-language.ts';
import { ownModule, realPath } from '../runtime/paths.ts';
import { say } from '../runtime/process.ts';
import { listFiles } from '../wrap/site-files.ts';
import { fontFolder, FONTS, type FontFile } from './fonts.ts';

export const DEFAULT_LANGUAGES: string[] = ['en', 'es', 'de', 'ja'];

/**
 * The list in the shell option `languages`, if it is written out in a source file that names the shell's options. If
 * it is there in another form, the developer is told. One that is missed altogether is reported when the game starts.
 */
export function languagesInSource(entry: string): string[] | undefined {
  const folder = dirname(entry);
  for (const path of listFiles(folder, (each) => /(^|\/)(node_modules|dist)$/.test(each))) {
    if (!/(?<!\.test|\.spec)\.[jt]sx?$/.test(path)) continue;
    const source = readFileSync(join(folder, path), 'utf8').replace(/^\s*(\/\/|\/?\*).*$/gm, '');
    if (!/\b(startShell|ShellOptions)\b/.test(source) || !/[{,]\s*languages\s*[:,}]/.test(source)) continue;
    const list = /\blanguages:\s*\[((?:\s*['"][\w-]+['"]\s*,?)+)\s*\]/.exec(source)?.[1];
    if (list) return list.match(/[\w-]+/g) ?? undefined;
    say(
      `The build cannot tell which languages ${path} offers, so the menus get ${DEFAULT_LANGUAGES.join(', ')}. List them as \`languages\` in cabinet.config.ts.`,
    );
  }
  return undefined;
}

/** By the game's tag: the shell's own language for it, where there is one. English is always there. */
function shellLanguages(languages: readonly string[]): Map<string, string> {
  const pairs = ['en', ...languages].map((tag) => [tag, matchLanguage([tag], Object.keys(FONTS))]);
  return new Map(pairs.filter((pair): pair is [string, string] => pair[1] !== undefined));
}

export function fontsFor(languages: readonly string[]): FontFile[] {
  return [...new Set([...shellLanguages(languages).values()].flatMap((tag) => FONTS[tag] ?? []))];
}

/** The Chromium locales that the system's language has to be detected as. */
export function localesFor(languages: readonly string[]): string[] {
  const variants: Record<string, string[]> = {
    en: ['en-US', 'en-GB'],
    es: ['es', 'es-419'],
    pt: ['pt-BR', 'pt-PT'],
    zh: ['zh-CN', 'zh-TW'],
  };
  const bases = ['en', ...languages].map((tag) => tag.split('-')[0] ?? tag);
  return [...new Set(bases.flatMap((base) => variants[base] ?? base))];
}

export function languagesPlugin(
  languages: readonly string[],
  fonts: FontFile[] = fontsFor(languages),
): Plugin {
  const idOf = (path: string): string => normalizePath(realPath(path));
  const literal = JSON.stringify;
  const tables = [...shellLanguages(languages)];
  const modules: Record<string, string[]> = {
    [idOf(ownModule('renderer/shell/text/strings'))]: [
      ...tables.map(
        ([, own], at) =>
          `import { ${own.replace('-', '')} as table${at} } from ${literal(idOf(ownModule(`renderer/shell/text/${own}`)))};`,
      ),
      `export const SHELL_STRINGS = { ${tables.map(([tag], at) => `${literal(tag)}: table${at}`).join()} };`,
    ],
    [idOf(ownModule('renderer/shell/widgets/language-fonts'))]: [
      ...fonts.map(
        ({ source, file }, at) => `import url${at} from ${literal(idOf(join(fontFolder(source), file)))};`,
      ),
      'export const LANGUAGE_FONTS = [',
      ...fonts.map(
        ({ family, weight, unicodeRange }, at) =>
          `{ ...${literal({ family, weight, unicodeRange })}, url: url${at} },`,
      ),
      '];',
    ],
  };
  return {
    name: 'cabinet:languages',
    enforce: 'pre',
    load: { filter: { id: /\/(strings|language-fonts)\.[jt]s$/ }, handler: (id) => modules[id]?.join('\n') },
  };
}
