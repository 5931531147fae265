// Loads a stored file or its last good copy, and keeps whatever it could not read.
import { constants, copyFileSync, existsSync, readFileSync, renameSync, statSync } from 'node:fs';
import { copyFile } from 'node:fs/promises';
import { basename } from 'node:path';
import type { Format, Notice } from '../contract/documents.ts';
import { tooLarge } from '../contract/limits.ts';
import { readDocument, type Reading } from '../contract/read-document.ts';

export interface Loaded<T> {
  /** Missing when there is nothing usable. */
  value?: T;
  notice?: Notice;
  /** Writing would destroy data that this version cannot read or set aside. */
  locked?: boolean;
  /** The file holds comments or wrong fields, which a write would lose. */
  lossy?: boolean;
  /** It came from the last good copy, so the file itself needs writing. */
  restored?: boolean;
}

export const backupOf = (path: string): string => `${path}.bak`;

export function loadFile<T>(path: string, format: Format<T>): Loaded<T> {
  const notice = (kind: Notice['kind'], detail: string): Notice => ({ kind, file: basename(path), detail });
  try {
    // A file that someone deleted stays deleted: that is how people reset their settings.
    if (!existsSync(path)) return {};
    const reading = readFile(path, format);
    if (reading.status === 'read') {
      const { value, dropped, lossy } = reading;
      return {
        value,
        lossy,
        notice: dropped.length > 0 ? notice('fields', dropped.slice(0, 3).join('; ')) : undefined,
      };
    }
    if (reading.status === 'newer') return { locked: true, notice: notice('newer', reading.cause) };

    const backup = existsSync(backupOf(path)) ? readFile(backupOf(path), format) : undefined;
    if (backup?.status === 'newer') return { locked: true, notice: notice('newer', backup.cause) };
    const aside = freeName(path, 'damaged');
    const detail = `${reading.cause} (${basename(aside)})`;
    if (backup?.status === 'read') {
      // Copied, not moved: a kill before the rewrite must not look like a deletion.
      copyFileSync(path, aside, constants.COPYFILE_EXCL);
      return { value: backup.value, restored: true, notice: notice('restored', detail) };
    }
    renameSync(path, aside);
    return { notice: notice('reset', detail) };
  } catch (error) {
    return { locked: true, notice: notice('unreadable', describeFileError(error)) };
  }
}

export function readFile<T>(path: string, format: Format<T>): Reading<T> {
  if (statSync(path).size > format.bytes) return { status: 'damaged', cause: tooLarge(format.bytes) };
  return readDocument(readFileSync(path), format);
}

/** Sets a copy aside before a write that would lose part of the file. */
export async function keepCopy(path: string, reason: string): Promise<void> {
  if (existsSync(path)) await copyFile(path, freeName(path, reason));
}

export function freeName(path: string, reason: string): string {
  let count = 1;
  while (existsSync(`${path}.${reason}-${count}`)) count++;
  return `${path}.${reason}-${count}`;
}

const CAUSES: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EROFS: 'the folder is read-only',
  EACCES: 'access was denied',
  EPERM: 'access was denied',
  EISDIR: 'a folder is in its place',
  ENOENT: 'it does not exist',
};

export function describeFileError(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}
