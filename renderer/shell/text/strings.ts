// The shell's own strings, by language.
import { de } from './de.ts';
import { en } from './en.ts';
import { es } from './es.ts';
import { ja } from './ja.ts';
import type { Strings } from './translator.ts';

export const SHELL_STRINGS: Strings = { en, es, de, ja };
