// All that a player stores, in the user-data folder.
import { rm } from 'node:fs';
import { join } from 'node:path';
import type { Notice } from '../contract/documents.ts';
import { PlayerData } from '../contract/player-data.ts';
import { SLOT } from '../contract/slots.ts';
import { Notifier } from '../contract/stored-file.ts';
import { diskFolder, filesIn } from './disk.ts';
import { SlotFiles } from './slot-files.ts';

export interface PlayerFiles {
  data: PlayerData;
  slots: SlotFiles;
  flush(): Promise<unknown>;
}

/** `folder` has the player's files, which a store may sync. The window's place is kept in `machineFolder`. */
export function openPlayerFiles(
  folder: string,
  machineFolder: string,
  tell: (notice: Notice) => void,
): PlayerFiles {
  const notifier = new Notifier(tell);
  const data = new PlayerData(diskFolder(folder), notifier, diskFolder(machineFolder));
  const slots = new SlotFiles(join(folder, SLOT.file), notifier);
  // What electron-store leaves behind when it is killed in the middle of a write.
  for (const name of filesIn(folder)) if (/\.json\.tmp-\w+$/.test(name)) rm(join(folder, name), () => {});
  return { data, slots, flush: () => Promise.all([data.flush(), slots.flush()]) };
}
