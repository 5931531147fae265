// Every message between the page and the main process. Handlers, preload and client all derive from this.
import { z } from 'zod';
import { PROGRESS, SETTINGS, video, windowMode } from './documents.ts';
import type { Notice, ProgressDocument, SettingsDocument, Video } from './documents.ts';
import type { Flags } from './flags.ts';
import { channel, type Channel } from './dispatch.ts';

export interface Launch {
  flags: Flags;
  settings: SettingsDocument;
  video: Video;
  progress: ProgressDocument;
  notices: Notice[];
}

export interface DisplayInfo {
  id: number;
  width: number;
  height: number;
  /** Whether the window is on it. */
  current: boolean;
}

const nothing = z.undefined();

export const channels = {
  launch: channel(nothing).returning<Launch>(),
  quit: channel(nothing),
  'settings:save': channel(SETTINGS.schema),
  'video:save': channel(video),
  'progress:save': channel(PROGRESS.schema),
  /** Counts as a press by the player, which Chromium wants before it locks the pointer again after Esc. */
  'window:activate': channel(nothing),
  'window:displays': channel(nothing).returning<DisplayInfo[]>(),
  'window:set': channel(z.strictObject({ mode: windowMode, display: z.number().int().optional() })),
} satisfies Record<string, Channel>;

export type Channels = typeof channels;

/** What the main process announces. */
export interface HostEvents {
  focus: boolean;
  /** The player cannot be watching: minimised, hidden, asleep or locked. */
  away: void;
  /** The system changed the mode, as macOS's green button does. */
  fullScreen: boolean;
  notice: Notice;
}
