// Sends a copy of a store to the main process and fetches one, a piece at a time, since one may be of any size.
import type { Request } from '../../../../electron/contract/dispatch.ts';
import type { storeCopyChannels, StoreId } from '../../../../electron/contract/store-copies.ts';
import { itemsOf, linesOf, Unstorable } from './item-text.ts';

export type CopyRequest = Request<typeof storeCopyChannels>;

const PIECE_CHARACTERS = 256 * 1024;

export class DamagedCopy extends Error {}

export interface CopyOptions {
  aside: boolean;
  onUnstorable(cause: string): void;
  /** Called once all is sent. If it throws, the copy is dropped. */
  verify(): Promise<void>;
}

/** With no `items`, the copy says that the store has been deleted. */
export async function sendCopy(
  request: CopyRequest,
  id: StoreId,
  items: unknown[] | undefined,
  { aside, onUnstorable, verify }: CopyOptions,
): Promise<void> {
  await request('site:beginCopy', { ...id, deleted: !items, aside });
  let text = '';
  const sendPiece = async (): Promise<void> => {
    await request('site:addToCopy', text.slice(0, PIECE_CHARACTERS));
    text = text.slice(PIECE_CHARACTERS);
  };
  for (const item of items ?? []) {
    try {
      for await (const line of linesOf(item)) {
        text += `,${line}\n`;
        while (text.length >= PIECE_CHARACTERS) await sendPiece();
      }
    } catch (error) {
      if (!(error instanceof Unstorable)) throw error;
      onUnstorable(error.message);
    }
  }
  await sendPiece();
  await verify();
  await request('site:endCopy');
}

export async function fetchCopy(request: CopyRequest, id: StoreId): Promise<unknown[]> {
  let failure: unknown;
  async function* lines(): AsyncGenerator<string> {
    const decoder = new TextDecoder();
    let rest = '';
    let last = '';
    for (let from = 0; ;) {
      const bytes = await request('site:readCopy', { ...id, from }).catch((error) =>
        Promise.reject((failure = error)),
      );
      if (bytes.length === 0) break;
      from += bytes.length;
      const parts = decoder.decode(bytes, { stream: true }).split('\n');
      parts[0] = rest + parts[0];
      rest = parts.pop() ?? '';
      for (const line of parts) {
        if (line.startsWith(',')) yield line.slice(1);
        else if (last !== '' && line.trim() !== ']') throw new SyntaxError('A line is no item.');
        last = line;
      }
    }
    if ((rest || last).trim() !== ']') throw new SyntaxError('The end is missing.');
  }
  return itemsOf(lines()).catch((error: Error) => Promise.reject(failure ?? new DamagedCopy(error.message)));
}
