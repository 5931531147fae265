// The on-screen keyboard, for a text field in the game's page.
import type { Panels } from '../panels/panel.ts';
import { textEntryPanel } from '../widgets/text-entry.tsx';
import { linkOn, type TextField } from './link.ts';
import type { Pages } from './pages.ts';

/** In characters, for a field that sets no limit. */
const LONGEST = 200;

export async function typeInto(field: TextField, panels: Panels, pages: Pages): Promise<void> {
  const title =
    field.labels?.[0]?.textContent.trim() || field.ariaLabel || field.placeholder || 'entry.title';
  const maxLength = field.maxLength > 0 ? field.maxLength : Math.max(LONGEST, field.value.length);
  const panel = textEntryPanel({ title: title.slice(0, 60), value: field.value, maxLength });
  const { desktop } = linkOn(field.ownerDocument.defaultView) ?? {};
  // Games show a save in one to be copied, and take one in it to be pasted. Only the app's own dialog has the clipboard.
  const text =
    desktop && field.localName === 'textarea'
      ? desktop.ask({ kind: 'prompt', message: title === 'entry.title' ? '' : title, value: field.value })
      : await panels.open({ ...panel, holdsClock: true });
  if (typeof text !== 'string' || pages.focused?.focusedField() !== field) return;
  field.select();
  // Unlike setting `value`, this is an edit that React and the like take for the player's own.
  field.ownerDocument.execCommand(text === '' ? 'delete' : 'insertText', false, text);
  // Many fields have no button, and wait for Enter.
  pages.focused.sendKey('Enter', 'down');
  pages.focused?.sendKey('Enter', 'up');
}
