// Fetches one of the game's files, with progress in bytes and errors that name the cause.
import { NEAR_MISS } from '../../../electron/contract/app-config.ts';

/** Told the size once it is known, then each amount that arrives. */
export type Meter = (loaded: number, total: number) => void;

/** Not a `Blob`: Chromium keeps those in the main process. */
export interface FetchedFile {
  bytes: ArrayBuffer;
  /** Its media type. */
  type: string;
}

export async function fetchFile(file: string, meter?: Meter): Promise<FetchedFile> {
  const { response } = await request(file, 'GET');
  const total = Number(response.headers.get('Content-Length')) || 0;
  let bytes = new Uint8Array(total);
  let loaded = 0;
  meter?.(0, total);
  const direct = total > 0 ? directReader(response) : undefined;
  while (direct && loaded < total) {
    const { done, value } = await direct.read(bytes.subarray(loaded));
    // The buffer is handed over, and comes back in the result.
    if (value) bytes = new Uint8Array(value.buffer);
    if (done) break;
    loaded += value.length;
    meter?.(loaded, total);
  }
  direct?.releaseLock();
  for (const reader = response.body?.getReader(); reader;) {
    const { done, value } = await reader.read();
    if (done) break;
    // A web server may give no length, or that of the compressed file.
    if (loaded + value.length > bytes.length) bytes = enlarged(bytes, 2 * (loaded + value.length));
    bytes.set(value, loaded);
    loaded += value.length;
    meter?.(loaded, Math.max(loaded, total));
  }
  if (loaded === 0) throw new Error('the file is empty');
  return {
    bytes: loaded === bytes.length ? bytes.buffer : bytes.buffer.slice(0, loaded),
    type: response.headers.get('Content-Type') ?? '',
  };
}

export function textOf({ bytes }: FetchedFile): string {
  return new TextDecoder().decode(bytes);
}

/** Reads straight into a buffer, which saves a copy of every byte. Safari has none. */
function directReader({ body }: Response): ReadableStreamBYOBReader | undefined {
  try {
    return body?.getReader({ mode: 'byob' });
  } catch {
    return undefined;
  }
}

function enlarged(bytes: Uint8Array, length: number): Uint8Array<ArrayBuffer> {
  const larger = new Uint8Array(length);
  larger.set(bytes);
  return larger;
}

/** Throws as `fetchFile` would, without reading the file. Resolves to its address. */
export async function probeFile(file: string): Promise<string> {
  const { response, address } = await request(file, 'HEAD');
  if (response.headers.get('Content-Length') === '0') throw new Error('the file is empty');
  return address;
}

/**
 * A name may be a file's own, such as `C#4.wav`, or already an address, such as `C%234.wav` or `map.png?v=2`.
 * Where the two readings differ, the likelier comes first.
 */
export function addressesOf(file: string): string[] {
  if (/^(data|blob|app|https?):/i.test(file)) return [file];
  const literal = file.replace(/[%#?\\:]|^\s|\s$/g, encodeURIComponent);
  if (literal === file) return [file];
  return /%[0-9a-f]{2}|\\|\.\w+[?#][^.]*$/i.test(file) ? [file, literal] : [literal, file];
}

async function request(file: string, method: string): Promise<{ response: Response; address: string }> {
  const failures: (Response | undefined)[] = [];
  for (const address of addressesOf(file)) {
    const response = await fetch(address, { method }).catch(() => undefined);
    if (response?.ok) return { response, address };
    failures.push(response);
  }
  const near = failures.map((each) => each?.headers.get(NEAR_MISS)).find(Boolean);
  if (near)
    throw new Error(
      `the file is missing; there is ${decodeURIComponent(near)}, and names have to match exactly`,
    );
  const [response] = failures;
  if (response?.status === 404) throw new Error('the file is missing');
  throw new Error(`the file could not be fetched${response ? ` (status ${response.status})` : ''}`);
}
