// localStorage on disk against a model: however it is split over two files, a restart finds every change.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { PlayerData } from '../contract/player-data.ts';
import { Notifier } from '../contract/stored-file.ts';
import { WebStorageFiles } from './web-storage-files.ts';

function machine() {
  const disk = { files: {}, written: 0 };
  const medium = {
    keepsBackups: true,
    read: (name) => disk.files[name],
    write: async (name, text) =>
      void ((disk.files[name] = text), (disk.written += Math.max(4096, text.length))),
    remove: async (name) => void delete disk.files[name],
  };
  return { disk, start: () => new WebStorageFiles(new PlayerData(medium, new Notifier(() => {}))) };
}
const written = () => new Promise((resolve) => setImmediate(resolve));

it('loses no change to a kill', async () => {
  const value = fc.oneof(
    fc.constant(null),
    fc.string(),
    fc.nat(9).map((digit) => String(digit).repeat(30_000)),
  );
  const step = fc.oneof(
    { weight: 6, arbitrary: fc.tuple(fc.constantFrom('a', 'b', '__proto__'), value) },
    { weight: 1, arbitrary: fc.constant('kill') },
  );
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 30, size: 'max' }), async (steps) => {
      const { start } = machine();
      const model = new Map();
      let files = start();
      await files.checkOut();
      for (const each of [...steps, 'kill']) {
        if (each === 'kill') {
          files = start();
          expect(new Map((await files.checkOut()).localStorage)).toEqual(model);
        } else {
          if (each[1] === null) model.delete(each[0]);
          else model.set(...each);
          files.change({ localStorage: [each], cookies: [] });
        }
        await written();
      }
    }),
  );
});

it('writes little for a small change beside a large item, and lets another machine’s file win', async () => {
  const { disk, start } = machine();
  const files = start();
  await files.checkOut();
  files.change({ localStorage: [['world', 'x'.repeat(4e6)]], cookies: [] });
  await written();
  disk.written = 0;
  for (let count = 0; count < 300; count++) {
    files.change({ localStorage: [['frame', String(count)]], cookies: [] });
    await written();
  }
  expect(disk.written / 300).toBeLessThan(10_000);
  disk.files['web-storage.json'] = '{ "version": 1, "localStorage": [["frame", "elsewhere"]] }';
  expect((await start().checkOut()).localStorage).toEqual([['frame', 'elsewhere']]);
});
