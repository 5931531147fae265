// Large files, which Chromium reads from the disk itself.
import { createHash, randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LIMITS } from '../electron/contract/limits.ts';
import { expect, HTTPS, makeProject, test } from './support/sites.ts';

for (const [origin, config] of [
  ['app://game', {}],
  ['https', HTTPS],
]) {
  test(`a large file arrives whole, with its type and length, on ${origin}`, async ({
    openProject,
    userData,
  }) => {
    const project = join(userData, 'project');
    const folder = await makeProject(project, 'input', config);
    const level = randomBytes(LIMITS.streamedBytes);
    writeFileSync(join(folder, 'café #1.png'), level);
    writeFileSync(join(folder, 'engine.js'), `export default 7;${' '.repeat(level.length)}`);
    const { site } = await openProject(project);
    const got = await site.evaluate(async () => {
      const address = encodeURIComponent('café #1.png');
      const response = await fetch(address);
      const hash = await crypto.subtle.digest('SHA-256', await response.arrayBuffer());
      const part = await fetch(address, { headers: { Range: 'bytes=-3' } });
      return {
        hash: [...new Uint8Array(hash)],
        address: decodeURIComponent(response.url.split('/').at(-1)),
        headers: ['Content-Type', 'Content-Length'].map((name) => response.headers.get(name)),
        end: [...new Uint8Array(await part.arrayBuffer())],
        script: (await import(new URL('engine.js', location.href).href)).default,
      };
    });
    expect(got).toEqual({
      hash: [...createHash('sha256').update(level).digest()],
      address: 'café #1.png',
      headers: ['image/png', String(level.length)],
      end: [...level.subarray(-3)],
      script: 7,
    });
  });
}
