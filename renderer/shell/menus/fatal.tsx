// The screen for a game that cannot start. It needs none of the shell's parts, since one of them is what failed.
import { render } from 'preact';
import type { Host } from '../host/host.ts';
import { matchLanguage } from '../text/match-language.ts';
import { SHELL_STRINGS } from '../text/strings.ts';
import { createText } from '../text/translator.ts';
import type { Page } from '../widgets/page.ts';
import { Button } from '../widgets/controls.tsx';

export interface Fatal {
  /** A key of the shell's strings. */
  advice: string;
  detail?: string;
  /** The system's by default. */
  language?: string;
}

export function showFatal(page: Page, host: Host | undefined, { advice, detail, language }: Fatal): void {
  const tag = language ?? matchLanguage(navigator.languages, Object.keys(SHELL_STRINGS)) ?? 'en';
  const text = createText([SHELL_STRINGS], () => tag, console.error);
  const quit = (): void => void host?.request('quit');
  render(
    <div class="cb-layer">
      <div class="cb-panel" role="alertdialog" aria-label={text('fault.cannotStart')}>
        <h2 class="cb-heading">{text('fault.cannotStart')}</h2>
        <div class="cb-body">
          <p>{text(advice)}</p>
          <p class="cb-detail">{detail}</p>
          {host?.desktop && <Button onPress={quit}>{text('menu.quit')}</Button>}
        </div>
      </div>
    </div>,
    page.panels,
  );
  page.panels.querySelector('button')?.focus();
  if (host?.desktop)
    setInterval(() => {
      if (navigator.getGamepads().some((pad) => pad?.buttons.slice(0, 2).some(({ pressed }) => pressed)))
        quit();
    }, 50);
}
