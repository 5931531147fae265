// The screen for a game that cannot start. It needs none of the shell's parts, since one of them is what failed.
import { render } from 'preact';
import type { Host } from '../host/host.ts';
import type { Text } from '../text/translator.ts';
import type { Page } from './page.ts';
import { Button } from './widgets/controls.tsx';

export function showFatal(page: Page, host: Host, text: Text, message: string, detail: string): void {
  const quit = (): void => void host.request('quit');
  render(
    <div class="cb-layer">
      <div class="cb-panel" role="alertdialog" aria-label={text('fault.cannotStart')}>
        <h2 class="cb-heading">{text('fault.cannotStart')}</h2>
        <div class="cb-body">
          <p>{text(message)}</p>
          <p class="cb-detail">{detail}</p>
          {host.desktop && <Button onPress={quit}>{text('menu.quit')}</Button>}
        </div>
      </div>
    </div>,
    page.panels,
  );
  page.panels.querySelector('button')?.focus();
  if (host.desktop)
    setInterval(() => navigator.getGamepads().some((pad) => pad?.buttons[0]?.pressed) && quit(), 50);
}
