// Turns a stack from the bundle into a place in the game's own source.
import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import { ownModule } from '../runtime/paths.ts';

const FRAME = /app:\/\/game\/(\S+\.js):(\d+):(\d+)/g;
const INLINE_MAP = /\/\/# sourceMappingURL=data:[^,]*,(\S+)\s*$/;

/** Returns a function that cuts an error's text down to its message and its first place in the game. */
export function errorShortener(root: string, pageDir: string): (error: string) => string {
  const shell = dirname(ownModule('renderer/shell/index'));
  const maps = new Map<string, SourceMap | undefined>();
  const placeOf = ([, file = '', line, column]: string[]): string[] => {
    const path = join(pageDir, file);
    if (!maps.has(path)) maps.set(path, readMap(path));
    const entry = maps.get(path)?.findEntry(Number(line) - 1, Number(column) - 1);
    if (!entry || !('originalSource' in entry)) return [];
    const source = resolve(dirname(path), entry.originalSource);
    const foreign = source.startsWith(shell) || relative(root, source).includes('node_modules');
    return foreign ? [] : [`${relative(root, source)}:${entry.originalLine + 1}`];
  };
  return (error) => {
    const [message = ''] = error.split(/\n\s+at /);
    const [place] = [...error.matchAll(FRAME)].flatMap(placeOf);
    return place ? `${message} (${place})` : message;
  };
}

function readMap(script: string): SourceMap | undefined {
  const [, base64] = INLINE_MAP.exec(readFileSync(script, 'utf8')) ?? [];
  return base64 ? new SourceMap(JSON.parse(Buffer.from(base64, 'base64').toString())) : undefined;
}

/** A wrapped game's files are its own, so its first frame is the place. */
export function shortenSiteError(error: string): string {
  const [message = ''] = error.split(/\n\s+at /);
  const [, place] = /\n\s+at .*?(?:app|https):\/\/[^/]+\/(?!__cabinet\/)(\S*?:\d+):\d+/s.exec(error) ?? [];
  return place ? `${message} (${place.replace(/(^|\/):/, '$1index.html:')})` : message;
}
