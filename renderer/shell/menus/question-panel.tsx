// A game's alert, confirm or prompt as a panel. It closes with the answer, or with nothing if that is no.
import type { Question } from '../../../electron/contract/dialog.ts';
import type { Panel } from '../panels/panel.ts';
import { Confirm } from '../widgets/confirm.tsx';
import { Button } from '../widgets/controls.tsx';
import { textEntryPanel } from '../widgets/text-entry.tsx';

/** For a game that has hung. It closes with an answer if the player wants it restarted. */
export function hungPanel(title: string): Panel<string> {
  return {
    title,
    create: ({ close }) => (
      <Confirm
        message="fault.hung"
        accept="restart.button"
        cancel="loading.wait"
        close={(restarts) => close(restarts ? '' : undefined)}
      />
    ),
  };
}

export function questionPanel({ kind, message, value }: Question, title: string): Panel<string> {
  const entry = textEntryPanel({ title, value, maxLength: 10_000 });
  return {
    title,
    create: (context) => (
      <>
        <p class="cb-detail cb-question">{message}</p>
        {kind === 'prompt' ? (
          entry.create(context)
        ) : (
          <div class="cb-actions">
            {kind === 'confirm' && (
              <Button back onPress={context.close}>
                {context.text('menu.cancel')}
              </Button>
            )}
            <Button firstFocus onPress={() => context.close('')}>
              {context.text('menu.ok')}
            </Button>
          </div>
        )}
      </>
    ),
  };
}
