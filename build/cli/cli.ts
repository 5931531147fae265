// Reads the command line, and prints help.
import { join } from 'node:path';
import { parseArgs, type ParseArgsConfig } from 'node:util';
import { distance } from 'fastest-levenshtein';
import { FLAG_NAMES } from '../../electron/contract/flags.ts';
import { packageRoot, readJson } from '../runtime/paths.ts';
import { Failure } from '../runtime/process.ts';
import { COMMANDS, type Command, type Values } from './commands.ts';

export async function cabinet([name = '--help', ...args]: string[]): Promise<void> {
  if (name === '--version')
    return console.log(readJson<{ version: string }>(join(packageRoot, 'package.json')).version);
  if (['--help', '-h', 'help'].includes(name)) return console.log(overview());
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (!command) {
    const near = nearName(name, Object.keys(COMMANDS));
    throw new Failure(
      `There is no command "${name}".${near ? ` Did you mean ${near}?` : ''}\n\n${overview()}`,
    );
  }
  if (args.includes('--help') || args.includes('-h')) return console.log(helpFor(command));

  const options: ParseArgsConfig['options'] = {};
  for (const flag of Object.keys(command.flags ?? {}))
    options[flag.replace(/=.*/, '')] = { type: flag.includes('=') ? 'string' : 'boolean' };
  const { values, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const known = Object.keys({ ...command.flags, ...command.gameFlags }).map((flag) =>
    flag.replace(/=.*/, ''),
  );
  for (const token of tokens) {
    if (token.kind !== 'option' || [...known, ...FLAG_NAMES].includes(token.name)) continue;
    const near = nearName(token.name, known);
    if (!near) continue;
    const escape = command.gameFlags ? ' To pass it to the game as it is, put -- before it.' : '';
    throw new Failure(`There is no flag ${token.rawName}. Did you mean --${near}?${escape}`);
  }
  if (command.gameFlags) {
    const own = tokens.flatMap((token) => {
      if (token.kind === 'option-terminator') return [token.index];
      if (token.kind !== 'option' || !Object.hasOwn(options, token.name)) return [];
      return token.inlineValue === false ? [token.index, token.index + 1] : [token.index];
    });
    const forwarded = args.filter((_, at) => !own.includes(at));
    await command.run(values as Values, forwarded);
    return;
  }
  let parsed;
  try {
    parsed = parseArgs({ args, options, allowPositionals: command.usage.includes(' ') });
  } catch (error) {
    throw new Failure(`${(error as Error).message.split('. ')[0]}.\n\n${helpFor(command)}`);
  }
  await command.run(parsed.values as Values, parsed.positionals);
}

/** Only a slip of the finger counts, since any other flag may be one of Chromium's. */
function nearName(given: string, names: string[]): string | undefined {
  const sorted = (name: string): string => [...name].sort().join('');
  return names.find(
    (name) => distance(given, name) <= (name.length < 6 ? 1 : 2) || sorted(given) === sorted(name),
  );
}

function table(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}

function overview(): string {
  const rows = Object.values(COMMANDS).map(({ usage, about }): [string, string] => [usage, about]);
  return `Usage: cabinet COMMAND\n\n${table(rows)}\n\nFor a command's flags: cabinet COMMAND --help`;
}

function helpFor({ usage, about, flags, gameFlags }: Command): string {
  const rows = Object.entries({ ...flags, ...gameFlags }).map(([flag, help]): [string, string] => [
    `--${flag}`,
    help,
  ]);
  return `Usage: cabinet ${usage}\n\n${about}.\n\n${table(rows)}`.trimEnd();
}
