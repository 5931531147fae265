// How the shell's script gets before all else in one of a wrapped game's workers.
import { SHELL_PATH, WORKER_SCRIPT } from './site.ts';

export interface WorkerStart {
  address: string;
  isModule: boolean;
  /** The page's time of day and rate, which the worker's clock starts from. */
  date: number;
  rate: number;
  /** Tells the page that it belongs to from others. */
  owner: number;
}

/** Comments, and then the directive that only counts at the very start of a script. */
const STRICT = /^(?:\s|\/\/[^\n]*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*(['"])use strict\1/;

/** It adds no line, so that line numbers in errors stay true. */
export function injectIntoWorker(
  source: string,
  origin: string,
  { isModule, date, rate, owner }: WorkerStart,
): string {
  const script = JSON.stringify(`${origin}${SHELL_PATH}${WORKER_SCRIPT}`);
  const code = source.replace(/^\uFEFF?(#!)?/, (_, hashBang?: string) => (hashBang ? '//' : ''));
  const start = `self.cabinetStart?.(${[date, rate, owner].join()});`;
  if (isModule) return `import ${script};${start}${code}`;
  return `${STRICT.test(code) ? '"use strict";' : ''}self.importScripts?.(${script});${start}${code}`;
}
