// Files that a player points at: saves to export and import, and a replay to watch.
import { existsSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { app, dialog, type BrowserWindow } from 'electron';
import type { Format } from './contract/documents.ts';
import { decode, readDocument, type Reading } from './contract/read-document.ts';
import { SLOT, summarise, type ImportableSlot, type Slot } from './contract/slots.ts';
import { describeFileError, filesIn, readUpTo } from './player-files/disk.ts';
import { writeAtomic } from './player-files/write-atomic.ts';

const filters = [{ name: 'JSON', extensions: ['json'] }];

/** A save says what it is within its first bytes, so other JSON in the folder need not be read. */
const HEAD_BYTES = 1024;

const plainName = (text: string): string => text.replace(/[^\p{L}\p{N}]+/gu, '-');
const exportFolder = (): string => join(app.getPath('documents'), plainName(`${app.name} saves`));

function existing(slot: Slot | undefined): Slot {
  if (!slot) throw new Error('That save no longer exists.');
  return slot;
}

async function writeExport(path: string, slot: Slot): Promise<void> {
  await writeAtomic(path, JSON.stringify(slot)).catch((error: unknown) => {
    throw new Error(`${basename(path)}: ${describeFileError(error)}`);
  });
}

/** Resolves to false if the player cancels. */
export async function exportSlot(window: BrowserWindow, given: Slot | undefined): Promise<boolean> {
  const slot = existing(given);
  const defaultPath = join(app.getPath('documents'), `${plainName(`${app.name} ${slot.name}`)}.json`);
  const { canceled, filePath } = await dialog.showSaveDialog(window, { defaultPath, filters });
  if (!canceled) await writeExport(filePath, slot);
  return !canceled;
}

/** Resolves to the path. An earlier export is never replaced. */
export async function exportToFolder(given: Slot | undefined): Promise<string> {
  const slot = existing(given);
  const stem = join(exportFolder(), plainName(`${app.name} ${slot.name}`));
  let path = `${stem}.json`;
  for (let copy = 2; existsSync(path); copy++) path = `${stem}-${copy}.json`;
  await writeExport(path, slot);
  return path;
}

/** The saves in the export folder and in Downloads, newest first. */
export async function findImports(): Promise<{ folder: string; slots: ImportableSlot[] }> {
  const slots: ImportableSlot[] = [];
  for (const path of importPaths()) {
    const slot = await readIfSave(path).catch(() => undefined);
    if (slot) slots.push(...summarise([slot]).map((summary) => ({ ...summary, path })));
  }
  return { folder: exportFolder(), slots: slots.sort((a, b) => b.savedAt - a.savedAt) };
}

export function readImport(path: string): Reading<Slot> {
  if (!importPaths().includes(path))
    throw new Error(`${basename(path)} is not in a folder that saves are imported from.`);
  return readExternalFile(path, SLOT);
}

function importPaths(): string[] {
  return [exportFolder(), app.getPath('downloads')].flatMap((folder) =>
    filesIn(folder).flatMap((name) => (name.endsWith('.json') ? join(folder, name) : [])),
  );
}

async function readIfSave(path: string): Promise<Slot | undefined> {
  const file = await open(path);
  const { buffer } = await file.read(Buffer.alloc(HEAD_BYTES)).finally(() => file.close());
  const reading = decode(buffer).includes('"savedAt"') ? readExternalFile(path, SLOT) : undefined;
  return reading?.status === 'read' ? reading.value : undefined;
}

export async function pickSlot(window: BrowserWindow): Promise<Reading<Slot> | undefined> {
  const [path] = (await dialog.showOpenDialog(window, { properties: ['openFile'], filters })).filePaths;
  return path === undefined ? undefined : readExternalFile(path, SLOT);
}

/** The file is never touched. */
export function readExternalFile<T>(path: string, format: Format<T>): Reading<T> {
  try {
    return readDocument(readUpTo(path, format.bytes), format);
  } catch (error) {
    return { status: 'damaged', cause: describeFileError(error) };
  }
}
