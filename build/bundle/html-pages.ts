// Cabinet writes the HTML of its pages, so a game on scenes is only its scripts and assets.
import { join } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import { contentPolicy } from '../../electron/contract/network.ts';
import { realPath } from '../runtime/paths.ts';
import type { Game } from './config.ts';

/** The per cent sign too, since Vite fills in `%MODE%` and its like. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"%]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** `pages` has the module scripts of each page, by its file name. */
export function htmlPages(game: Game, root: string, pages: Record<string, string[]>): Plugin {
  const htmlOf = (scripts: string[]): string => `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta http-equiv="Content-Security-Policy" content="${contentPolicy(game.network, game.wrap !== undefined)}" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <meta name="color-scheme" content="dark" />
    <meta name="application-name" content="${game.id}" />
    <link rel="icon" href="data:," />
    <title>${escapeHtml(game.name)}</title>
    ${scripts.map((path) => `<script type="module" src="${escapeHtml(normalizePath(path))}"></script>`).join('')}
  </head>
  <body></body>
</html>`;
  // Vite resolves links in the root, and names a page by its path from there.
  const idOf = (name: string): string => normalizePath(join(realPath(root), name));
  const html = new Map(Object.entries(pages).map(([name, scripts]) => [idOf(name), htmlOf(scripts)]));
  return {
    name: 'cabinet:page',
    enforce: 'pre',
    config: () => ({ build: { rolldownOptions: { input: [...html.keys()] } } }),
    resolveId: (source) => (html.has(normalizePath(source)) ? normalizePath(source) : undefined),
    load: (source) => html.get(source),
  };
}
