// Takes who the player is out of text that a page, or the game's developer, will see.
import { homedir, userInfo } from 'node:os';

export interface Identity {
  home: string;
  accounts: string[];
}

const escape = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');

function thisPlayer(): Identity {
  try {
    return { home: homedir(), accounts: [userInfo().username].filter(Boolean) };
  } catch {
    // An account that the system has no entry for.
    return { home: homedir(), accounts: [] };
  }
}

const forms = (name: string): string => `(?:${escape(name)}|${escape(encodeURI(name))})`;

/** An address on the game's own origin holds nothing of the player's, and a stack has to stay as it is. */
const outsideAddresses = (text: string, change: (part: string) => string): string =>
  text
    .split(/(app:\/\/[^\s"]*|https:\/\/[^\s"]*:\d+:\d+)/)
    .map((part, at) => (at % 2 === 1 ? part : change(part)))
    .join('');

/** An account's name is replaced only where it is a step of a path, since it may well be a word of a save too. */
export function anonymise(text: string, { home, accounts }: Identity = thisPlayer()): string {
  const steps = home.split(/[\\/]/);
  const homePattern = new RegExp(`${steps.map(forms).join('[\\\\/]+')}(?![\\w-])`, 'gi');
  const names = accounts.map(forms).join('|') || '$^';
  const inPath = new RegExp(`(?<=[\\\\/])(?:${names})(?=[\\\\/'"\\s]|$)|\\b7656119\\d{10}\\b`, 'gi');
  return outsideAddresses(text, (part) =>
    (steps.some(Boolean) ? part.replace(homePattern, '~') : part).replace(inPath, (name) =>
      // A Steam account's number may stand where only digits can.
      /^\d{17}$/.test(name) ? '10000000000000000' : 'PLAYER',
    ),
  );
}

/** For a log, where the account's name goes wherever it stands. */
export function anonymiseWords(text: string, identity: Identity = thisPlayer()): string {
  const words = new RegExp(
    `(?<![\\p{L}\\d])(?:${identity.accounts.map(forms).join('|') || '$^'})(?![\\p{L}\\d])`,
    'giu',
  );
  return outsideAddresses(anonymise(text, identity), (part) => part.replace(words, 'PLAYER'));
}
