// Flips the fuses in a Linux or Windows executable.
import { rename } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { flipFuses, FuseVersion, type FuseV1Options } from '@electron/fuses';

/** The library takes any path with ".app" in it for a macOS app's, so it is given a plain name within the folder. */
export async function setFuses(
  executable: string,
  fuses: Partial<Record<FuseV1Options, boolean>>,
): Promise<void> {
  const [folder, before] = [dirname(executable), process.cwd()];
  const plain = 'fuses.tmp';
  await rename(executable, join(folder, plain));
  process.chdir(folder);
  try {
    await flipFuses(plain, { version: FuseVersion.V1, ...fuses });
  } finally {
    process.chdir(before);
    await rename(join(folder, plain), executable);
  }
}
