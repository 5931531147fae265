// Fetches one of the game's files, with progress in bytes and errors that name the cause.

/** Told the size once it is known, then each amount that arrives. */
export type Meter = (loaded: number, total: number) => void;

export async function fetchFile(url: string, meter?: Meter): Promise<Blob> {
  const response = await request(url, 'GET');
  const total = Number(response.headers.get('Content-Length'));
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let loaded = 0;
  meter?.(0, total);
  for (const reader = response.body?.getReader(); reader;) {
    const { done, value } = await reader.read();
    if (done) break;
    chunks.push(value);
    loaded += value.length;
    meter?.(loaded, Math.max(loaded, total));
  }
  if (loaded === 0) throw new Error('the file is empty');
  return new Blob(chunks, { type: response.headers.get('Content-Type') ?? '' });
}

/** Throws as `fetchFile` would, without reading the file. */
export async function probeFile(url: string): Promise<void> {
  const response = await request(url, 'HEAD');
  if (response.headers.get('Content-Length') === '0') throw new Error('the file is empty');
}

async function request(url: string, method: string): Promise<Response> {
  const response = await fetch(url, { method }).catch(() => undefined);
  if (response?.ok) return response;
  if (response?.status === 404) throw new Error('the file is missing');
  throw new Error(`the file could not be fetched${response ? ` (status ${response.status})` : ''}`);
}
