// Text entry for any device: a field for keyboards, and keys on screen for pads and mice.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useServices } from '../panels/mount.ts';
import type { Panel } from '../panels/panel.ts';
import { Button } from './controls.tsx';
import { useCommand } from './use-command.ts';

/** What a text entry panel asks for. */
export interface TextEntryOptions {
  /** A string key or plain text. */
  title: string;
  /** The text that the field starts with. By default it is empty. */
  value?: string;
  /** In characters. Default 16. */
  maxLength?: number;
}

const KEYS = [...'1234567890ABCDEFGHIJKLMNOPQRSTUVWXYZ-.!?'];

/**
 * Makes a panel with a text field, and Latin letters and digits on screen for pads. It resolves to the text, trimmed,
 * or to `undefined` if dismissed.
 *
 * @example
 * ```ts
 * const name = await panels.open(textEntryPanel({ title: 'Name your ship', maxLength: 12 }));
 * ```
 */
export function textEntryPanel(options: TextEntryOptions): Panel<string> {
  return { title: options.title, create: ({ close }) => <TextEntry {...options} close={close} /> };
}

/** Gives a pad what a keyboard has shortcuts for. */
export interface Clipboard {
  copy(text: string): Promise<void>;
  paste(): Promise<string>;
}

export function TextEntry({
  title,
  value: initial = '',
  maxLength = 16,
  clipboard,
  close,
}: TextEntryOptions & { clipboard?: Clipboard; close(text: string): void }): VNode {
  const { text, prompts } = useServices();
  const [value, setValue] = useState(initial);
  const [capitals, setCapitals] = useState(true);
  const edit = (change: (letters: string[]) => string[]): void =>
    setValue((old) =>
      change([...old])
        .slice(0, maxLength)
        .join(''),
    );
  const field = useCommand<HTMLInputElement>((command) => {
    if (command === 'confirm') close(field.current?.value.trim() ?? '');
    return command === 'confirm';
  });
  // Focus on the field brings up the system's own keyboard, where there is one.
  const typing =
    ['keyboard', 'mouse'].includes(prompts.device) ||
    document.documentElement.hasAttribute('data-system-keyboard');
  return (
    <>
      <input
        ref={field}
        class="cb-field"
        type="text"
        aria-label={text(title)}
        autocomplete="off"
        maxLength={maxLength}
        value={value}
        data-first-focus={typing || undefined}
        onInput={(event) => setValue(event.currentTarget.value)}
      />
      <div class="cb-keys">
        {KEYS.map((key) => (capitals ? key : key.toLowerCase())).map((key, at) => (
          <Button
            key={at}
            firstFocus={!typing && at === 10}
            onPress={() => edit((letters) => [...letters, key])}
          >
            {key}
          </Button>
        ))}
      </div>
      <div class="cb-actions">
        <Button label={text('entry.case')} onPress={() => setCapitals(!capitals)}>
          Aa
        </Button>
        <Button onPress={() => edit((letters) => [...letters, ' '])}>{text('entry.space')}</Button>
        <Button back onPress={() => edit((letters) => letters.slice(0, -1))}>
          {text('entry.erase')}
        </Button>
        {clipboard && <Button onPress={() => void clipboard.copy(value)}>{text('entry.copy')}</Button>}
        {clipboard && (
          <Button onPress={() => void clipboard.paste().then((pasted) => edit(() => [...pasted]))}>
            {text('entry.paste')}
          </Button>
        )}
        <Button onPress={() => close(value.trim())}>{text('entry.done')}</Button>
      </div>
    </>
  );
}
