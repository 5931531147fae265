// The addresses that a page, a style sheet or a script would load.
import { init, parse as lex } from 'es-module-lexer';
import jsTokens from 'js-tokens';
import { parse, type DefaultTreeAdapterTypes as Html } from 'parse5';

await init();

export type ImportMap = Record<string, string>;

export interface PageContent {
  title: string | undefined;
  /** Of scripts, styles, images and media, as written. */
  addresses: string[];
  /** Of `<a>` elements. */
  links: string[];
  base: string | undefined;
  importMap: ImportMap;
  scripts: string[];
  styles: string[];
}

const LOADED_LINKS = /stylesheet|preload/i;

export function readPage(html: string): PageContent {
  const page: PageContent = {
    title: undefined,
    base: undefined,
    addresses: [],
    links: [],
    importMap: {},
    scripts: [],
    styles: [],
  };
  const visit = (node: Html.ParentNode): void => {
    for (const child of node.childNodes) {
      if (!('tagName' in child)) continue;
      const {
        src,
        href,
        rel = '',
        type,
        style,
      } = Object.fromEntries(child.attrs.map(({ name, value }) => [name, value]));
      const text = child.childNodes.map((each) => ('value' in each ? each.value : '')).join('');
      const tag = child.tagName;
      if (src && tag !== 'iframe') page.addresses.push(src);
      if (href && tag === 'link' && LOADED_LINKS.test(rel)) page.addresses.push(href);
      if (href && tag === 'a') page.links.push(href);
      for (const { name, value } of child.attrs) if (name.startsWith('on')) page.scripts.push(value);
      if (tag === 'base') page.base ??= href;
      if (tag === 'title') page.title ??= text.trim();
      if (style || tag === 'style') page.styles.push(style ?? text);
      if (tag === 'script' && type === 'importmap') Object.assign(page.importMap, importsOf(text));
      else if (tag === 'script' && text.trim() && !type?.includes('json')) page.scripts.push(text);
      visit(child);
    }
  };
  visit(parse(html));
  return page;
}

/** A browser ignores an import map that it cannot read, and says so on its console. */
function importsOf(json: string): ImportMap {
  try {
    const { imports = {} } = JSON.parse(json) as { imports?: Record<string, unknown> };
    return Object.fromEntries(
      Object.entries(imports).flatMap(([name, to]) => (typeof to === 'string' ? [[name, to]] : [])),
    );
  } catch {
    return {};
  }
}

export function styleAddresses(css: string): string[] {
  const found = css
    .replace(/\/\*.*?\*\//gs, '')
    .matchAll(/url\(\s*(["']?)(.*?)\1\s*\)|@import\s*(["'])(.*?)\3/g);
  return [...found].map((match) => match[2] ?? match[4] ?? '');
}

/** `optional` marks a dynamic import, which may never run. */
export function scriptImports(code: string): { specifier: string; optional: boolean }[] {
  try {
    return lex(code)[0].flatMap((each) =>
      'specifier' in each && each.specifier
        ? [{ specifier: each.specifier, optional: each.type === 'dynamic' }]
        : [],
    );
  } catch {
    // It does not parse, as with JSX. The browser reports that when it loads the script.
    return [];
  }
}

/** `undefined` for a package's name that the import map lacks, which only a bundler could resolve. */
export function resolveImport(
  specifier: string,
  from: URL,
  importMap: ImportMap,
  page: URL,
): URL | undefined {
  const [mapped] = Object.keys(importMap)
    .filter((name) => name === specifier || (name.endsWith('/') && specifier.startsWith(name)))
    .sort((a, b) => b.length - a.length);
  if (mapped) return URL.parse(importMap[mapped] + specifier.slice(mapped.length), page.href) ?? undefined;
  return /^(\.{0,2}\/|[a-z]+:)/.test(specifier) ? (URL.parse(specifier, from.href) ?? undefined) : undefined;
}

export function withoutComments(code: string): string {
  return Array.from(jsTokens(code), ({ type, value }) => (type.endsWith('Comment') ? ' ' : value)).join('');
}

/** Whether an address is that of a file which could be copied, and not of a server or a tracker. */
export function isDownload(address: string): boolean {
  const url = URL.parse(address);
  if (!url?.protocol.startsWith('http') || TRACKER.test(url.hostname)) return false;
  return FILE.test(url.pathname) || CDN.test(url.hostname);
}

const CDN = /^(esm\.(sh|run)|unpkg\.com|cdn\..*|fonts\.googleapis\.com|.*\.jspm\.io)$/;
const TRACKER =
  /google-analytics|googletagmanager|googlesyndication|doubleclick|cloudflareinsights|(^|\.)(twitter\.com|facebook\.net|plausible\.io)$/;
const FILE =
  /\.(m?js|css|wasm|glb|gltf|bin|fbx|obj|hdr|exr|ktx2|png|jpe?g|webp|ogg|mp3|wav|m4a|mp4|webm|woff2?|ttf|otf|json)$/i;
/** three's loaders are given only the folder of their decoders. */
const DECODERS: [RegExp, string[]][] = [
  [/draco.*\/$/i, ['draco_wasm_wrapper.js', 'draco_decoder.wasm']],
  [/basis.*\/$/i, ['basis_transcoder.js', 'basis_transcoder.wasm']],
];

/** Files and servers on other origins that a script names in full. One that it puts together is not found. */
export function remoteLiterals(code: string): { files: string[]; servers: string[] } {
  const [files, servers]: [string[], string[]] = [[], []];
  for (const [, call, , address = ''] of withoutComments(code).matchAll(
    /(\b(?:fetch|io|EventSource)\(\s*)?(["'`])((?:http|ws)s?:\/\/[^\s"'`$]+)\2/g,
  )) {
    const url = URL.parse(address);
    if (!url || url.hostname === 'github.com') continue;
    const decoder = DECODERS.find(([folder]) => folder.test(address));
    if (decoder) files.push(...decoder[1].map((name) => address + name));
    else if (FILE.test(url.pathname)) files.push(address);
    else if (call || address.startsWith('ws')) servers.push(url.origin.replace(/^ws/, 'http'));
  }
  return { files, servers };
}
