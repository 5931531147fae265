// Under `cabinet dev`: a reload after an edit comes back to the level that was showing.
import type { Launch } from '../../../electron/contract/channels.ts';
import type { Parts } from '../menus/parts.ts';
import { TITLE } from '../scenes/flow.ts';

const IN_LEVEL = 'cabinet-in-level';

/** Returns whether it has started the first scene. */
export function keepLevelOverEdits({ root, replays, resumable }: Parts, { after }: Launch): boolean {
  // A run on disk is not enough to go by: it may be from an earlier launch, and the edit made on the title.
  const wasInLevel = sessionStorage.getItem(IN_LEVEL) === 'true';
  root.events.on('start', ({ scene }) => sessionStorage.setItem(IN_LEVEL, String(scene !== TITLE)));
  if (after !== 'edit' || !wasInLevel || !resumable.value) return false;
  replays.resume(resumable.value);
  return true;
}
