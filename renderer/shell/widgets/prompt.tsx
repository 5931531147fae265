// Glyphs for keys, mouse and pads, and prompts that follow the device in use.
import type { VNode } from 'preact';
import type { ActionName } from '../input/actions.ts';
import type { Command } from '../input/commands.ts';
import { PAD_BUTTONS, type PadFamily } from '../input/pad-layout.ts';
import type { PromptControl } from '../input/prompts.ts';
import { useServices } from '../panels/mount.ts';
import type { Text } from '../text/translator.ts';

/** In the order of `PAD_BUTTONS`. */
const LETTERS: Record<PadFamily, string[]> = {
  xbox: ['A', 'B', 'X', 'Y', 'LB', 'RB', 'LT', 'RT', 'View', 'Menu'],
  playstation: ['Cross', 'Circle', 'Square', 'Triangle', 'L1', 'R1', 'L2', 'R2', 'Share', 'Options'],
  nintendo: ['B', 'A', 'Y', 'X', 'L', 'R', 'ZL', 'ZR', '−', '+'],
};

/** Outlines on a 16 by 16 grid. */
const SHAPES: Record<string, string> = {
  Cross: 'M4 4l8 8M12 4l-8 8',
  Circle: 'M3 8a5 5 0 1 0 10 0A5 5 0 1 0 3 8',
  Square: 'M3.5 3.5h9v9h-9z',
  Triangle: 'M8 2.5l5.5 9.5h-11z',
  Menu: 'M3 4.5h10M3 8h10M3 11.5h10',
  View: 'M2.5 3.5h8v6h-8zM13.5 6.5v6h-8',
  Up: 'M8 13V3M4 7l4-4 4 4',
  Down: 'M8 3v10M4 9l4 4 4-4',
  Left: 'M13 8H3M7 4L3 8l4 4',
  Right: 'M3 8h10M9 4l4 4-4 4',
  Press: 'M8 2v7M5 6l3 3 3-3M3 13h10',
  Dpad: 'M6 2h4v4h4v4h-4v4H6v-4H2V6h4z',
  Mouse: 'M4 5.5a4 4 0 0 1 8 0v5a4 4 0 0 1-8 0zM8 2v5M4 7h8',
};

/** A glyph is a row of shape names and short texts. */
function piecesOf({ device, control, name }: PromptControl): string[] {
  const direction = /(Up|Down|Left|Right|Press)$/.exec(control)?.[1] ?? [];
  if (device === 'keyboard') return control.startsWith('Arrow') ? [direction].flat() : [name];
  if (device === 'mouse')
    return [
      'Mouse',
      /Click$/.test(control) ? control.charAt(0) : (/\d/.exec(control)?.[0] ?? direction),
    ].flat();
  if (control.startsWith('Dpad')) return ['Dpad', direction].flat();
  if (control.includes('Stick')) return [`${control.charAt(0)}S`, direction].flat();
  return [
    LETTERS[device][PAD_BUTTONS.findIndex((button) => button === control)] ?? control.replace('Button', ''),
  ];
}

/** What a screen reader says for a control. */
export function nameOfControl(prompt: PromptControl, text: Text): string {
  const pieces =
    prompt.device === 'mouse' && prompt.control.startsWith('Wheel')
      ? ['Wheel', prompt.control.slice(5)]
      : piecesOf(prompt);
  return pieces
    .map((piece) => (piece in SHAPES || piece === 'Wheel' ? text(`glyph.${piece}`) : piece))
    .join(' ');
}

const SIGNS: Record<string, string> = {
  Cross: '✕',
  Circle: '○',
  Square: '□',
  Triangle: '△',
  Up: '↑',
  Down: '↓',
  Left: '←',
  Right: '→',
};

/** A pad's control in characters alone, for text that is not the shell's. */
export function signOfControl(control: string, device: PadFamily, text: Text): string {
  if (/^(\w+Stick|Dpad)$/.test(control)) return text(`padSetup.${control}`);
  return piecesOf({ device, control, name: control })
    .map((piece) => SIGNS[piece] ?? (piece in SHAPES ? text(`glyph.${piece}`) : piece))
    .join(' ');
}

export function Glyph({ of }: { of: PromptControl }): VNode {
  const { text } = useServices();
  const round = of.device !== 'keyboard' && !/Shoulder|Trigger/.test(of.control);
  return (
    <span
      class="cb-glyph"
      role="img"
      aria-label={nameOfControl(of, text)}
      data-device={of.device}
      data-round={round || undefined}
    >
      {piecesOf(of).map((piece) =>
        piece in SHAPES ? (
          <svg key={piece} viewBox="0 0 16 16" aria-hidden="true">
            <path d={SHAPES[piece]} />
          </svg>
        ) : (
          piece
        ),
      )}
    </span>
  );
}

/** What a `Prompt` shows the controls for: an action, or a menu command. */
export type PromptProps =
  | {
      /** The game's action whose bindings to show. */
      action: ActionName;
      /** Whose device to show them for, from 0 to 3. Default 0. */
      player?: number;
    }
  | {
      /** The menu command whose control to show. */
      command: Command;
    };

/**
 * The glyphs for a game's action, or for a menu command. They follow the device in use and any rebinding.
 *
 * @example
 * ```tsx
 * <p>Press <Prompt action="jump" /> to jump</p>;
 * ```
 */
export function Prompt(props: PromptProps): VNode {
  const { prompts } = useServices();
  const controls =
    'action' in props ? prompts.forAction(props.action, props.player) : prompts.forCommand(props.command);
  return (
    <span class="cb-prompt">
      {controls.map((control) => (
        <Glyph key={control.control} of={control} />
      ))}
    </span>
  );
}
