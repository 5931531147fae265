// Cabinet's public API for a game that adds channels of its own to the main process.
import type { BrowserWindow } from 'electron';
import type { ChannelTable, Handlers } from './contract/dispatch.ts';

export { channel } from './contract/dispatch.ts';

export interface Main<Channels extends ChannelTable> {
  channels: Channels;
  /** Called once, when the window exists. Sender and payload are checked before a handler runs. */
  handlers(context: { window: BrowserWindow }): Handlers<NoInfer<Channels>>;
}

export function defineMain<Channels extends ChannelTable>(main: Main<Channels>): Main<Channels> {
  return main;
}
