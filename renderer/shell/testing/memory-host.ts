// Save slots that last as long as a test game.
import { channels } from '../../../electron/contract/channels.ts';
import { createDispatcher } from '../../../electron/contract/dispatch.ts';
import { checkWrite, parseSlot, summarise, type Slot } from '../../../electron/contract/slots.ts';
import type { Host } from '../host/host.ts';

export function memoryHost(): Host['request'] {
  const slots = new Map<string, Slot>();
  const {
    'slot:list': list,
    'slot:read': read,
    'slot:write': write,
    'slot:remove': remove,
    'link:open': link,
  } = channels;
  return createDispatcher(
    { 'slot:list': list, 'slot:read': read, 'slot:write': write, 'slot:remove': remove, 'link:open': link },
    {
      'slot:list': () => summarise(slots.values()),
      'slot:read': (name) => slots.get(name),
      'slot:write'(json) {
        const slot = parseSlot(json);
        checkWrite(slot, slots.get(slot.name), slots.size);
        slots.set(slot.name, slot);
        return 'saved' as const;
      },
      'slot:remove': (name) => {
        slots.delete(name);
      },
      'link:open'() {},
    },
  ) as Host['request'];
}
