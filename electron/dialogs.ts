// Asks the player where the game's page cannot, or must not: for a site's alert, confirm and prompt, when the page hangs,
// and before touching the player's folders. The system's own dialogs take no pad, so the question is a panel on a page
// in a process of its own, laid over the window.
import { app, clipboard, WebContentsView, type BrowserWindow } from 'electron';
import { REQUEST } from './contract/bridge.ts';
import { channels, type Launch } from './contract/channels.ts';
import { dialogChannels, type DialogTheme, type Question } from './contract/dialog.ts';
import { createDispatcher } from './contract/dispatch.ts';
import { outcomeOf, type Announce } from './ipc.ts';
import { log } from './log.ts';
import { DIALOG_ORIGIN } from './protocol.ts';
import { webPreferences } from './window.ts';

export class Dialogs {
  theme: DialogTheme | undefined;
  #answer: ((text: string | null) => void) | undefined;
  #last: Promise<unknown> = Promise.resolve();

  constructor(
    readonly window: BrowserWindow,
    readonly describeLaunch: () => Launch,
    readonly announce: Announce,
  ) {}

  get isOpen(): boolean {
    return this.#answer !== undefined;
  }

  cancel(): void {
    this.#answer?.(null);
  }

  /** Questions take turns. Resolves to `null` if it is cancelled. */
  ask(question: Question): Promise<string | null> {
    const answer = this.#last.then(() => this.#show(question));
    this.#last = answer;
    return answer;
  }

  #show(question: Question): Promise<string | null> {
    const { window } = this;
    this.announce('asking', true);
    const view = new WebContentsView({ webPreferences: webPreferences() });
    const contents = view.webContents;
    const fit = (): void => view.setBounds({ ...window.getContentBounds(), x: 0, y: 0 });
    const focus = (): void => contents.focus();
    const answered = new Promise<string | null>((resolve) => (this.#answer = resolve));
    const answer = this.#answer as (text: string | null) => void;

    const dispatch = createDispatcher(
      { ...dialogChannels, launch: channels.launch, 'log:write': channels['log:write'] },
      {
        launch: this.describeLaunch,
        'log:write': log,
        'dialog:read': () => ({ question, title: app.name, theme: this.theme }),
        'dialog:copy': (text) => clipboard.writeText(text),
        'dialog:paste': () => clipboard.readText(),
        'dialog:answer': answer,
      },
    );
    contents.ipc.handle(REQUEST, (_event, name: unknown, payload: unknown) =>
      outcomeOf(dispatch(name, payload)),
    );
    contents.on('render-process-gone', () => answer(null));
    window.on('resize', fit).on('focus', focus);
    view.setBackgroundColor('#00000000');
    fit();
    window.contentView.addChildView(view);
    contents.loadURL(`${DIALOG_ORIGIN}/dialog.html`).then(focus, () => answer(null));

    return answered.finally(() => {
      this.#answer = undefined;
      window.off('resize', fit).off('focus', focus);
      window.contentView.removeChildView(view);
      contents.close();
      window.webContents.focus();
      this.announce('asking', false);
    });
  }
}
