// Files that a player points at: saves to export and import, and a replay to watch.
import { basename, join } from 'node:path';
import { app, dialog, type BrowserWindow } from 'electron';
import type { Format } from './contract/documents.ts';
import { SLOT, type Slot } from './contract/slots.ts';
import { describeFileError, readFile } from './storage/load-file.ts';
import { writeAtomic } from './storage/write-atomic.ts';

const filters = [{ name: 'JSON', extensions: ['json'] }];

/** Resolves to false if the player cancels. */
export async function exportSlot(window: BrowserWindow, slot: Slot | undefined): Promise<boolean> {
  if (!slot) throw new Error('That save no longer exists.');
  const defaultPath = join(
    app.getPath('documents'),
    `${app.name} ${slot.name}`.replace(/[^\p{L}\p{N}]+/gu, '-') + '.json',
  );
  const { canceled, filePath } = await dialog.showSaveDialog(window, { defaultPath, filters });
  if (canceled) return false;
  await writeAtomic(filePath, JSON.stringify(slot)).catch((error: unknown) => {
    throw new Error(`${basename(filePath)}: ${describeFileError(error)}`);
  });
  return true;
}

export async function pickSlot(window: BrowserWindow): Promise<Slot | undefined> {
  const [path] = (await dialog.showOpenDialog(window, { properties: ['openFile'], filters })).filePaths;
  return path === undefined ? undefined : readOutside(path, SLOT);
}

/** Throws with the file's name and the cause. The file is never touched. */
export function readOutside<T>(path: string, format: Format<T>): T {
  let cause: string;
  try {
    const reading = readFile(path, format);
    if (reading.status === 'read') return reading.value;
    cause = reading.cause;
  } catch (error) {
    cause = describeFileError(error);
  }
  throw new Error(`${basename(path)}: ${cause}`);
}
