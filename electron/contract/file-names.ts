// Names that can be a file's or a folder's on every system.

const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³])(?= *(\.|$))/i;
/** In UTF-8. File systems take 255, and callers add to the name. */
const LONGEST_BYTES = 200;

/** Text that is a good name already comes back as it is. */
export function safeFileName(text: string): string {
  const characters = [...text.replace(/[\\/:*?"<>|\p{Cc}]+/gu, ' ').replace(/ +/g, ' ')];
  while (new TextEncoder().encode(characters.join('')).length > LONGEST_BYTES) characters.pop();
  const name = characters.join('').replace(/^\s+|[\s.]+$/g, '');
  return name.replace(RESERVED_ON_WINDOWS, '$1_') || 'Game';
}

/**
 * The name of the folder of a player's files. It differs from the config's only on Windows, for one that Windows cannot
 * use, such as `S.T.A.R.` or `Con`, and then only if no earlier release has made that folder.
 */
export function dataFolderOn(platform: string, name: string, exists: (name: string) => boolean): string {
  const isUnusable = /[ .]$/.test(name) || RESERVED_ON_WINDOWS.test(name);
  return platform === 'win32' && isUnusable && !exists(name) ? safeFileName(name) : name;
}
