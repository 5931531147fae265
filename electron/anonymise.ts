// Takes who the player is out of text that a page, or the game's developer, will see.
import { homedir, userInfo } from 'node:os';

export interface Identity {
  home: string;
  /** Of the system's account, and of a store's. */
  accounts: string[];
}

const escape = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');

function thisPlayer(): Identity {
  try {
    return { home: homedir(), accounts: [userInfo().username] };
  } catch {
    // An account that the system has no entry for.
    return { home: homedir(), accounts: [] };
  }
}

/** An account's name is replaced where it is a step of a path, since it may well be an ordinary word too. */
export function anonymise(text: string, { home, accounts }: Identity = thisPlayer()): string {
  const forms = (name: string): string => `(?:${escape(name)}|${escape(encodeURI(name))})`;
  const separator = '[\\\\/]+';
  const steps = home.split(/[\\/]/);
  const homePattern = new RegExp(`${steps.map(forms).join(separator)}(?![\\w-])`, 'gi');
  const names = [...accounts.filter(Boolean).map(forms), '7656\\d{13}'];
  return (steps.some(Boolean) ? text.replace(homePattern, '~') : text).replace(
    new RegExp(`(?<=[\\\\/])(?:${names.join('|')})(?=[\\\\/'"\\s]|$)`, 'gi'),
    'PLAYER',
  );
}
