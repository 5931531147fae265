// A wrapped game's own export and import: the files that it offers as downloads, and those that it asks for.
import { mkdtempSync } from 'node:fs';
import { copyFile, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { session } from 'electron';
import type { Notice } from '../contract/documents.ts';
import type { PickedFile } from '../contract/wrap.ts';
import { isOwnAddress } from '../protocol.ts';
import { typeOf } from '../serve-file.ts';
import type { FileTransfer } from '../transfer.ts';

export function offerDownloads(transfer: FileTransfer, tell: (notice: Notice) => void): void {
  session.defaultSession.on('will-download', (event, item) => {
    if (!/^(blob|data):/.test(item.getURL()) && !isOwnAddress(item.getURL())) return event.preventDefault();
    // Its place has to be given now, and the player cannot be asked that quickly.
    const scratch = mkdtempSync(join(tmpdir(), 'cabinet-download-'));
    const [name, path] = [item.getFilename(), join(scratch, 'download')];
    const offer = async (state: string): Promise<unknown> => {
      if (state !== 'completed') throw new Error(`it was ${state}`);
      return transfer.export(name, (to) => copyFile(path, to));
    };
    item.setSavePath(path);
    item.once('done', (_event, state) => {
      void offer(state)
        .catch((error: Error) => tell({ kind: 'exportFailed', file: name, detail: error.message }))
        .finally(() => rm(scratch, { recursive: true, force: true }));
    });
  });
}

export async function pickFile(
  transfer: FileTransfer,
  extensions: string[],
): Promise<PickedFile | undefined> {
  const path = await transfer.import(extensions);
  if (path === undefined) return undefined;
  return { name: basename(path), type: typeOf(path), bytes: new Uint8Array(await readFile(path)) };
}
