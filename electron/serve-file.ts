// Answers a request from one folder and nowhere else, with the ranges that streamed sound needs.
import { createReadStream } from 'node:fs';
import { readFile, realpath, stat } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';
import { Readable } from 'node:stream';
import { CONTENT_POLICY } from './contract/app-config.ts';

/** Only what the browser will not detect for itself. */
const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

export async function serveFile(folder: string, request: Request): Promise<Response> {
  if (request.method !== 'GET' && request.method !== 'HEAD') return new Response(null, { status: 405 });
  const file = await locate(folder, request.url).catch(() => undefined);
  if (!file) return new Response(null, { status: 404 });

  const { path, size } = file;
  const headers = new Headers({
    'Content-Type': TYPES[extname(path).toLowerCase()] ?? 'application/octet-stream',
    'Content-Length': String(size),
    'Content-Security-Policy': CONTENT_POLICY,
    'X-Content-Type-Options': 'nosniff',
    'Accept-Ranges': 'bytes',
  });
  if (request.method === 'HEAD') return new Response(null, { headers });
  const [, from, to] = /^bytes=(\d*)-(\d*)$/.exec(request.headers.get('Range') ?? '') ?? [];
  if (!from && !to) return new Response(await readFile(path), { headers });

  const start = from ? Number(from) : Math.max(0, size - Number(to));
  const end = from && to ? Math.min(Number(to), size - 1) : size - 1;
  if (start > end)
    return new Response(null, { status: 416, headers: { 'Content-Range': `bytes */${size}` } });
  headers.set('Content-Range', `bytes ${start}-${end}/${size}`);
  headers.set('Content-Length', String(end - start + 1));
  const body = Readable.toWeb(createReadStream(path, { start, end })) as ReadableStream;
  return new Response(body, { status: 206, headers });
}

async function locate(folder: string, url: string): Promise<{ path: string; size: number } | undefined> {
  const name = decodeURIComponent(new URL(url).pathname);
  // Real paths, so that neither an encoded ".." nor a link can lead out.
  const [root, path] = await Promise.all([
    realpath(folder),
    realpath(join(folder, name === '/' ? 'index.html' : name)),
  ]);
  if (!path.startsWith(root + sep)) return undefined;
  const stats = await stat(path);
  return stats.isFile() ? { path, size: stats.size } : undefined;
}
