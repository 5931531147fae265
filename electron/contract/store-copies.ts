// Copies of a wrapped game's IndexedDB databases and origin-private file system, as files that a store can sync.
// Each is one JSON array: a `CopyHeader` on the first line, then a line for each item, and `]` on the last.
import { z } from 'zod';
import { channel, type Channel } from './dispatch.ts';

export const COPIES_FOLDER = 'web-storage';
/** It belongs with Chromium's storage, so its name is one that no store is told to sync. */
export const COPIES_NOTE_FILE = 'web-storage.local';
export const COPY_VERSION = 1;

/** A database has a name. The file system has none. */
const storeId = z.object({ database: z.string().max(10_000).optional() });

export const copyHeader = storeId.extend({
  version: z.literal(COPY_VERSION),
  /** The game has deleted it, and other machines are to do so too. */
  deleted: z.boolean(),
});

export type StoreId = z.output<typeof storeId>;
export type CopyHeader = z.output<typeof copyHeader>;

export interface ListedCopy extends CopyHeader {
  /** Whether it was made of what this machine has, or put in its place. */
  isOwn: boolean;
  /** Whether this machine may have something of that store which no copy ever held. */
  mayDiffer: boolean;
}

export interface StoreCopies {
  list: ListedCopy[];
  /** Whether the last launch left the copies up to date. */
  isCurrent: boolean;
  /** Whether the page is on an earlier release's origin, only so that what is stored there can be copied. */
  isMoving: boolean;
}

export const storeCopyChannels = {
  /** A copy `aside` is kept beside the one that is about to replace it. */
  'site:beginCopy': channel(storeId.extend({ deleted: z.boolean(), aside: z.boolean() })),
  'site:addToCopy': channel(z.string()),
  'site:endCopy': channel(z.undefined()),
  /** Replies with the next bytes, or with none at the end. */
  'site:readCopy': channel(storeId.extend({ from: z.number().int().min(0) })).returning<Uint8Array>(),
  /** A copy that `failed` to be put in place is left as it is until the next launch. */
  'site:restored': channel(storeId.extend({ result: z.enum(['done', 'damaged', 'failed']) })),
  /** Every store has been copied, and the page will store nothing more. */
  'site:copied': channel(z.undefined()),
  /** The same, from a page that `isMoving`. It is replaced by one on the new origin. */
  'site:move': channel(z.undefined()),
} satisfies Record<string, Channel>;
