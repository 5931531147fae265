import { expect, it, vi } from 'vitest';
import { SHELL_STRINGS } from './strings.ts';
import { createText } from './translator.ts';

const namesIn = (message) =>
  [...new Set([...message.matchAll(/\{([a-z]\w*)[,}]/g)].map(([, name]) => name))].sort();

it.each(Object.keys(SHELL_STRINGS))(
  'every %s string formats, with the values that English has',
  (language) => {
    const report = vi.fn();
    const text = createText([SHELL_STRINGS], () => language, report);
    for (const [key, english] of Object.entries(SHELL_STRINGS.en)) {
      expect(namesIn(SHELL_STRINGS[language][key]), key).toEqual(namesIn(english));
      expect(text(key, Object.fromEntries(namesIn(english).map((name) => [name, 2])))).not.toContain('{');
    }
    expect(report).not.toHaveBeenCalled();
  },
);

it('a broken message is reported and shown as it is, and values stay text', () => {
  const report = vi.fn();
  const text = createText([{ en: { broken: '{oops', hello: 'Hi {name}' } }], () => 'fr', report);
  expect([text('broken'), text('hello', { name: '{x} <b>' }), text('constructor')]).toEqual([
    '{oops',
    'Hi {x} <b>',
    'constructor',
  ]);
  expect(report).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('"broken" (en)'));
});
