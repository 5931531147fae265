// Under `cabinet dev`: a reload after an edit comes back to the level that was showing.
import type { Launch } from '../../../electron/contract/channels.ts';
import { TITLE } from '../scenes/flow.ts';
import type { Services } from '../scenes/services.ts';
import type { Replays } from '../scenes/replay/replays.ts';

export interface LiveReloadDeps {
  root: Services;
  replays: Replays;
}

const IN_LEVEL = 'cabinet-in-level';

/** Returns whether it has started the first scene. */
export function keepLevelOverEdits({ root, replays }: LiveReloadDeps, { after }: Launch): boolean {
  // A run on disk is not enough to go by: it may be from an earlier launch, and the edit made on the title.
  const wasInLevel = sessionStorage.getItem(IN_LEVEL) === 'true';
  root.events.on('start', ({ scene }) => sessionStorage.setItem(IN_LEVEL, String(scene !== TITLE)));
  if (after !== 'edit' || !wasInLevel || !replays.resumable) return false;
  replays.resume(replays.resumable);
  return true;
}
