// The build puts a game's own main module, if it has one, in the place of this.
import type { ChannelTable } from './contract/dispatch.ts';
import type { Main } from './extension.ts';

const none: Main<ChannelTable> = { channels: {}, handlers: () => ({}) };

export default none;
