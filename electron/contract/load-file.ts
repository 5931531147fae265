// Loads a stored file or its last good copy, and keeps whatever it could not read.
import type { Format, Notice } from './documents.ts';
import type { Medium } from './medium.ts';
import { readDocument, type Reading } from './read-document.ts';

/**
 * `newer` is from a later version of the game, and is never written. `unavailable` is there but cannot be read for now,
 * as when another program holds it.
 */
export type FileState = 'ready' | 'newer' | 'unavailable';

export interface Loaded<T> {
  state: FileState;
  /** Missing when there is nothing usable. */
  value?: T;
  notice?: Notice;
  /** The file holds comments or wrong fields, which a write would lose. */
  lossy?: boolean;
}

export const backupOf = (name: string): string => `${name}.bak`;

export const shortName = (name: string): string => name.slice(name.lastIndexOf('/') + 1);

export function loadFile<T>(medium: Medium, name: string, format: Format<T>): Loaded<T> {
  const notice = (kind: Notice['kind'], detail: string): Notice => ({ kind, file: shortName(name), detail });
  const read = (from: string): Reading<T> | undefined => {
    const source = medium.read(from, format.bytes);
    return source === undefined ? undefined : readDocument(source, format);
  };
  try {
    const reading = read(name);
    // A file that someone deleted stays deleted: that is how people reset their settings.
    if (!reading) return { state: 'ready' };
    if (reading.status === 'read') {
      const { value, dropped, lossy } = reading;
      const fields = dropped.length > 0 ? notice('fields', dropped.slice(0, 3).join('; ')) : undefined;
      return { state: 'ready', value, lossy, notice: fields };
    }
    if (reading.status === 'newer') return { state: 'newer', notice: notice('newer', reading.cause) };

    const backup = read(backupOf(name));
    if (backup?.status === 'newer') return { state: 'newer', notice: notice('newer', backup.cause) };
    const aside = medium.asideName(name, 'damaged');
    const detail = `${reading.cause} (${shortName(aside)})`;
    if (backup?.status === 'read') {
      // Copied, not moved: a kill before the rewrite must not look like a deletion.
      medium.copy(name, aside);
      return { state: 'ready', value: backup.value, notice: notice('restored', detail) };
    }
    medium.move(name, aside);
    return { state: 'ready', notice: notice('reset', detail) };
  } catch (error) {
    return { state: 'unavailable', notice: notice('unreadable', medium.describe(error)) };
  }
}
