// Reads a stored format from a file that the page has fetched or been given.
import type { Format } from '../../../electron/contract/documents.ts';
import { readDocument, valueOf, type Reading } from '../../../electron/contract/read-document.ts';
import { RESUME, type Recording } from '../../../electron/contract/recording.ts';
import { causeOf } from '../core/messages.ts';
import { fetchFile } from '../core/fetch-file.ts';

export async function readBlob<T>(blob: Blob, format: Format<T>): Promise<Reading<T>> {
  return readDocument(new Uint8Array(await blob.slice(0, format.bytes + 1).arrayBuffer()), format);
}

export async function fetchRecording(file: string): Promise<Recording> {
  const { bytes } = await fetchFile(file).catch((error: unknown) =>
    Promise.reject(new Error(`${file}: ${causeOf(error)}`)),
  );
  return valueOf(await readBlob(new Blob([bytes]), RESUME), file);
}
