// The page that shows a question over the game, in a process of its own. See electron/dialogs.ts.
import { h } from 'preact';
import type { Request } from '../../../electron/contract/dispatch.ts';
import type { dialogChannels } from '../../../electron/contract/dialog.ts';
import { dismissPanel } from '../menus/menu-sounds.ts';
import { MenuHints } from '../menus/overlay.tsx';
import { mount } from '../panels/mount.ts';
import { questionPanel } from '../menus/question-panel.tsx';
import { boot } from './boot.ts';
import { createFoundation, type Foundation } from './foundation.ts';
import { runFrames } from './frame-loop.ts';
import { commonServices } from './services.ts';

/** Real seconds in which a button still held from play cannot answer the question unseen. */
const GUARD_SECONDS = 0.4;

document.documentElement.style.background = 'none';
const context = await boot();
context.page.curtain.remove();
const request = context.host.request as unknown as Request<typeof dialogChannels>;
const shell: Foundation = createFoundation(context, {}, (scope) => commonServices(shell.platform, scope));
const { root, input, navigation } = shell;
const { question, title, theme } = await request('dialog:read');
if (theme) {
  const { style, dataset } = document.documentElement;
  for (const [name, value] of Object.entries(theme)) style.setProperty(name, value);
  dataset.pageTheme = '';
}

root.timers.after(
  GUARD_SECONDS,
  input.intercept(() => true),
  { time: 'real' },
);
input.events.on('command', (command) => {
  if (command === 'back' || command === 'escape') dismissPanel(root);
  else navigation.handle(command);
});
runFrames(shell, { frame() {}, drawing: () => false, cap: () => 0, fail: console.error });
const answered = root.panels.open(
  questionPanel(question, title, {
    copy: (text) => request('dialog:copy', text),
    paste: () => request('dialog:paste'),
  }),
);
mount(h(MenuHints, {}), context.page.overlay, root);
if (!CABINET_RELEASE && context.launch.flags['test-hooks'] !== undefined)
  (await import('../devtools/common-hooks.ts')).installCommonHooks(context, shell, {}, {});
await request('dialog:answer', (await answered) ?? null);
