// Finds and runs a store's own upload tool. No shell is involved, so every argument stays text.
import { Failure, runCommand } from '../runtime/process.ts';
import { findCommand } from '../runtime/system-packages.ts';

export function findTool(name: string, howToInstall: string): string {
  // Valve's download for a Mac has a bare program beside its script, and only the script sets that up.
  const path = (process.platform === 'win32' ? [`${name}.exe`] : [`${name}.sh`, name])
    .map(findCommand)
    .find(Boolean);
  if (path) return path;
  throw new Failure(
    `${name} was not found. ${howToInstall}, and put its folder on PATH. --dry-run works without it.`,
  );
}

/** The tool gets no input, so that it fails at once where it would ask for a password. */
export async function runTool(path: string, args: string[], advice: string): Promise<void> {
  await runCommand(path, args, { stdio: ['ignore', 'inherit', 'inherit'] }).catch(() => {
    // The usual message would repeat the arguments, and with them the account's name.
    throw new Failure(`The upload failed. ${advice}`);
  });
}
