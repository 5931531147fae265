// Strings by key, in the player's language, as ICU messages.
import { closest, distance } from 'fastest-levenshtein';
import { IntlMessageFormat } from 'intl-messageformat';
import { causeOf } from '../core/messages.ts';

/**
 * Messages in ICU syntax, by language tag and then by key.
 *
 * @example
 * ```ts
 * const strings: Strings = {
 *   en: { coins: '{count, plural, one {# coin} other {# coins}}' },
 *   de: { coins: '{count, plural, one {# Münze} other {# Münzen}}' },
 * };
 * ```
 */
export type Strings = Readonly<Record<string, Readonly<Record<string, string>>>>;

/**
 * The message for `key` in the current language, or else in English, or else `key` itself, so plain text
 * works wherever a key does. Values are inserted as text. A Preact component that calls it follows the language.
 */
export type Text = (key: string, values?: Record<string, string | number>) => string;

/** Plain text works in place of a key, so only what is shaped like a key can be a slip. */
const KEY = /^[A-Za-z][\w.-]*$/;
const DOTTED = /^[a-z][\w-]*(\.[\w-]+)+$/;
const MOST_LOOKED = 1000;

/** Earlier tables win, so a game can reword the shell. */
export function createText(
  tables: readonly Strings[],
  language: () => string,
  report: (problem: string) => void,
): Text {
  const formats = new Map<string, IntlMessageFormat>();
  const find = (tag: string, key: string): string | undefined =>
    tables.map((table) => table[tag]).find((messages) => messages && Object.hasOwn(messages, key))?.[key];
  const looked = new Set<string>();
  const warnIfMisspelt = (key: string): void => {
    if (looked.has(key) || looked.size > MOST_LOOKED || !KEY.test(key)) return;
    looked.add(key);
    const known = tables.flatMap((table) => Object.values(table).flatMap(Object.keys));
    // One that only another language has is missing, not misspelt.
    if (known.includes(key)) return;
    const near = closest(key, known);
    const isNear =
      distance(key, near) <= (key.length > 7 ? 2 : key.length > 3 ? 1 : 0) &&
      /^[a-z]/.test(key) === /^[a-z]/.test(near);
    const hasOwnStrings = Object.keys(tables[0] ?? {}).length > 0;
    if (isNear || (hasOwnStrings && DOTTED.test(key)))
      console.warn(
        `There is no string "${key}", so that is shown as it is.${isNear ? ` Did you mean "${near}"?` : ''}`,
      );
  };

  return (key, values) => {
    const wanted = language();
    const tag = find(wanted, key) === undefined ? 'en' : wanted;
    const message = find(tag, key);
    if (message === undefined) warnIfMisspelt(key);
    if (!message?.includes('{')) return message ?? key;
    try {
      const id = `${tag} ${key}`;
      const format = formats.get(id) ?? new IntlMessageFormat(message, tag, undefined, { ignoreTag: true });
      formats.set(id, format);
      return String(format.format(values));
    } catch (error) {
      report(`The string "${key}" (${tag}) could not be formatted: ${causeOf(error)}`);
      return message;
    }
  };
}
