import { expect, it } from 'vitest';
import { verifyDownload } from './fallback.ts';

it('refuses a download that does not match the pinned hash', async () => {
  await expect(verifyDownload('package.json')).rejects.toThrow('does not match its pinned hash');
});
