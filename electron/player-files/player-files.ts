// All that a player stores, in the user-data folder.
import { rm } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { ACHIEVEMENTS, type AchievementsDocument } from '../contract/achievements.ts';
import { PROGRESS, SETTINGS, WINDOW } from '../contract/documents.ts';
import type {
  Format,
  Notice,
  ProgressDocument,
  SettingsDocument,
  WindowDocument,
} from '../contract/documents.ts';
import { RESUME } from '../contract/recording.ts';
import { SLOT } from '../contract/slots.ts';
import { ResumeFile } from './resume-file.ts';
import { filesIn, SlotFiles } from './slot-files.ts';
import { StoredFile, type StoredFileOptions } from './stored-file.ts';
import { retryWhileBusy } from './write-atomic.ts';

export interface Storage {
  settings: StoredFile<SettingsDocument>;
  window: StoredFile<WindowDocument>;
  progress: StoredFile<ProgressDocument>;
  achievements: StoredFile<AchievementsDocument>;
  resume: ResumeFile;
  slots: SlotFiles;
  /** Opens a further file, by default among the player's, which `flush` then covers too. */
  open<T>(format: Format<T>, initial: T, folder?: string): StoredFile<T>;
  flush(): Promise<unknown>;
}

/** `folder` has the player's files, which a store may sync. The window's place belongs to the machine. */
export function openStorage(
  folder: string,
  tell: (notice: Notice) => void,
  machineFolder: string = folder,
): Storage {
  // A full disk fails every file in turn; the player needs to hear of it once.
  const failures = new Set<string>();
  const notify = (notice: Notice): void => {
    if (notice.kind !== 'writeFailed' || !failures.has(notice.detail)) tell(notice);
    if (notice.kind === 'writeFailed') failures.add(notice.detail);
  };
  const open = <T>(
    format: Format<T>,
    within = folder,
    write?: StoredFileOptions<T>['write'],
  ): StoredFile<T> =>
    new StoredFile<T>({
      path: join(within, format.file),
      format,
      initial: format.schema.parse({}),
      notify,
      write,
    });
  const files = {
    settings: open<SettingsDocument>(SETTINGS, folder, writeWithStore),
    window: open(WINDOW, machineFolder),
    progress: open(PROGRESS),
    achievements: open(ACHIEVEMENTS),
    resume: new ResumeFile(join(folder, RESUME.file), notify),
    slots: new SlotFiles(join(folder, SLOT.file), notify),
  };
  // What electron-store leaves behind when it is killed in the middle of a write.
  for (const name of filesIn(folder)) if (/\.json\.tmp-\w+$/.test(name)) rm(join(folder, name), () => {});
  const all: { flush(): Promise<unknown> }[] = Object.values(files);
  return {
    ...files,
    open(format, initial, within = folder) {
      const file = new StoredFile({ path: join(within, format.file), format, initial, notify });
      all.push(file);
      return file;
    },
    flush: () => Promise.all(all.map((file) => file.flush())),
  };
}

/** electron-store writes; reading is ours, since it takes only strict UTF-8 JSON. It is large, so it loads at the first write. */
async function writeWithStore(path: string, value: object): Promise<void> {
  const { default: Store } = await import('electron-store');
  const store = new Store({ cwd: dirname(path), name: basename(path, '.json'), deserialize: () => ({}) });
  await retryWhileBusy(async () => {
    store.store = value as Record<string, unknown>;
  });
}
