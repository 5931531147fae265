// The lab's own part of the main process.
import { channel, defineMain } from 'cabinet-shell/main';
import { z } from 'zod';

export default defineMain({
  channels: { shout: channel(z.string()).returning() },
  handlers: ({ window }) => ({ shout: (text) => `${window.getTitle()}: ${text.toUpperCase()}` }),
});
