// What a game's files and packages are called.
import { safeFileName } from '../../electron/contract/file-names.ts';

/** These say nothing of the game, or are taken in Electron's own folder. */
const GENERIC =
  /^(.|apps?|application|games?|client|desktop|electron|example|main|resources|locales|version|chrome-sandbox)$/;

/** The name of its package and its Linux executable: the last part of its id that can be told from other games'. */
export function slugOf({ id }: { id: string }): string {
  const parts = id.split('.').map((part) => part.replace(/-+$/, ''));
  return parts.slice(1).findLast((part) => !GENERIC.test(part)) ?? parts.join('-');
}

/** The name of its Windows program or macOS app, without the extension. */
export function programName({ name }: { name: string }, system: 'windows' | 'mac'): string {
  if (system === 'windows') return safeFileName(name);
  // electron-builder refuses these signs on macOS, and the tool for fuses cuts a path at its first ".app".
  return safeFileName(
    name
      .replace(/['`]/g, '’')
      .replaceAll('&', '+')
      .replace(/[$;]|\.(?=app)/g, ' '),
  );
}

/** A `dataFolder` for a new game, which is the same on every system. */
export function dataFolderFor(name: string): string {
  return safeFileName([...safeFileName(name)].slice(0, 63).join(''));
}
