// `cabinet symbolicate`: prints a player's report or log, with each place in a script turned into one in the source.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { SourceMap, type SourceMapPayload } from 'node:module';
import { basename, dirname, join, posix } from 'node:path';
import { decode } from '../../electron/contract/read-document.ts';
import { FAULT_REPLAY, parseVersionLine } from '../../electron/contract/report.ts';
import type { Game } from '../bundle/config.ts';
import { mapsFolder } from '../bundle/source-maps.ts';
import { commandText, Failure, say } from '../runtime/process.ts';
import { shownPath } from '../runtime/paths.ts';
import { listFiles } from '../wrap/site-files.ts';
import { parseReport, readGivenFile } from './report-file.ts';

const PLACE = /((?:app|https|file):\/\/[^\s()]+?\.[cm]?js)(?:[?#][^\s()]*?)?:(\d+):(\d+)/;
/** In characters. A library's source may be one long line too. */
const LONGEST_LINE = 160;

/** The maps of one release. */
class ReleaseMaps {
  readonly #paths: string[];
  readonly #read = new Map<string, SourceMap>();

  constructor(readonly folder: string) {
    this.#paths = listFiles(folder);
  }

  /** `line` and `column` count from 1. */
  find(
    address: string,
    line: number,
    column: number,
  ): { place: string; text: string | undefined } | undefined {
    const map = this.#mapOf(address);
    const entry = map?.findEntry(line - 1, column - 1);
    // It gives the last entry before the place, even from another line.
    if (!map || !entry || !('originalSource' in entry) || entry.generatedLine !== line - 1) return undefined;
    const { sources = [], sourcesContent } = map.payload;
    const text = sourcesContent?.[sources.indexOf(entry.originalSource)]?.split('\n')[entry.originalLine];
    const source = entry.originalSource.replace(/^webpack:\/\/[^/]*\/|^(\.\.?\/)+/g, '');
    return { place: `${source}:${entry.originalLine + 1}:${entry.originalColumn + 1}`, text: text?.trim() };
  }

  /** An address may have a base path before the file's own, so the map whose path agrees furthest from the end is taken. */
  #mapOf(address: string): SourceMap | undefined {
    const steps = `${address}.map`.replace('/__cabinet/', '/renderer/').split('/').reverse();
    const agreement = (path: string): number => {
      const own = encodeURI(path).split('/').reverse();
      const first = own.findIndex((step, at) => step !== steps[at]);
      return first < 0 ? own.length : first + (path.startsWith('site/') ? 0.5 : 0);
    };
    const [path] = this.#paths
      .filter((each) => encodeURI(posix.basename(each)) === steps[0])
      .sort((a, b) => agreement(b) - agreement(a));
    if (path && !this.#read.has(path))
      this.#read.set(
        path,
        new SourceMap(JSON.parse(readFileSync(join(this.folder, path), 'utf8')) as SourceMapPayload),
      );
    return this.#read.get(path ?? '');
  }
}

/** Returns the lines to print, and what kept any from being turned. */
export function symbolicate(
  root: Game['root'],
  lines: readonly string[],
): { lines: string[]; problems: string[] } {
  const problems = new Set<string>();
  let release: { name: string; folder: string; maps: ReleaseMaps | undefined } | undefined;
  const turned = lines.flatMap((line) => {
    const version = parseVersionLine(line);
    if (version) {
      const folder = mapsFolder({ root, ...version });
      release = {
        name: basename(folder),
        folder,
        maps: existsSync(folder) ? new ReleaseMaps(folder) : undefined,
      };
    }
    const [whole, address = '', row, column] = PLACE.exec(line) ?? [];
    if (whole === undefined) return [line];
    const found = release?.maps?.find(address, Number(row), Number(column));
    if (!release) problems.add('Part of the log does not say which version wrote it.');
    else if (!release.maps) problems.add(describeMissing(release));
    else if (!found)
      problems.add(
        `Version ${release.name} has no source map for ${posix.basename(address)}. It is from another build of that version, or the game's own bundler wrote none.`,
      );
    if (!found) return [line];
    return [
      line.replace(whole, () => found.place),
      ...(found.text ? [`        | ${found.text.slice(0, LONGEST_LINE)}`] : []),
    ];
  });
  // A player's text must not work the terminal.
  return { lines: turned.map((line) => line.replace(/(?!\t)\p{Cc}/gu, '')), problems: [...problems] };
}

function describeMissing({ name, folder }: { name: string; folder: string }): string {
  const known = existsSync(dirname(folder)) ? readdirSync(dirname(folder)).join(', ') : '';
  return `There are no source maps for version ${name} in ${shownPath(dirname(folder))}${known ? `, only for ${known}` : ''}. cabinet package and cabinet publish leave them there.`;
}

export function printSymbolicated({ root }: Game, file: string): void {
  const text = decode(readGivenFile(file));
  const report = /^\s*\{/.test(text) ? parseReport(file, text) : undefined;
  const log = report?.log ?? text.trimEnd().split(/\r?\n/);
  if (!log.some((line) => parseVersionLine(line) ?? /^\[\d{4}-/.test(line)))
    throw new Failure(`${file} is neither a player's report nor a game's logs/main.log.`);
  const { lines, problems } = symbolicate(root, log);
  console.log(lines.join('\n'));
  if (report) {
    const names = Object.keys(report.files);
    const start = commandText(['npx', 'cabinet', 'dev', `--report=${file}`]);
    say(`\nThe report holds ${names.join(', ') || 'no files'}. To play from them: ${start}`);
    if (names.includes(FAULT_REPLAY))
      say(`To watch the steps that led to the fault, add --replay=${FAULT_REPLAY}`);
    if (report.leftOut.length > 0) say(`The player also has: ${JSON.stringify(report.leftOut)}`);
  }
  if (problems.length > 0) say(problems.join('\n'));
}
