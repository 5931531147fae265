// Reads a player's report, and makes a data folder of the files in it.
import { readFileSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { editionFolder } from '../../electron/contract/app-config.ts';
import { WINDOW } from '../../electron/contract/documents.ts';
import { decode } from '../../electron/contract/read-document.ts';
import { FAULT_REPLAY, report, type Report } from '../../electron/contract/report.ts';
import { describeFileError } from '../../electron/player-files/disk.ts';
import type { Game } from '../bundle/config.ts';
import { emptyFolder, outputFolder } from '../bundle/output.ts';
import { Failure } from '../runtime/process.ts';

export function readGivenFile(file: string): Uint8Array {
  try {
    return readFileSync(file);
  } catch (error) {
    throw new Failure(`${file} cannot be read: ${describeFileError(error)}.`);
  }
}

export function parseReport(file: string, text: string): Report {
  try {
    return report.parse(JSON.parse(text));
  } catch (error) {
    const cause =
      error instanceof SyntaxError ? 'it is cut short or garbled' : 'its fields are not those of one';
    throw new Failure(`${file} is not a player's report: ${cause}.`);
  }
}

/** Resolves to the game's flags, for playing from the report. The developer's own saves are not touched. */
export async function unpackReport(game: Game, file: string, flags: string[]): Promise<string[]> {
  const { files } = parseReport(file, decode(readGivenFile(file)));
  const userData = outputFolder(game, 'report');
  const folder = join(userData, editionFolder(game.edition));
  await emptyFolder(userData);
  // The window's place is on the player's screens.
  for (const [name, text] of Object.entries(files).filter(([each]) => each !== WINDOW.file)) {
    await mkdir(dirname(join(folder, name)), { recursive: true });
    await writeFile(join(folder, name), text);
  }
  const given = flags.map((flag) =>
    flag === `--replay=${FAULT_REPLAY}` ? `--replay=${join(folder, FAULT_REPLAY)}` : flag,
  );
  return [...given, `--user-data-dir=${userData}`];
}
