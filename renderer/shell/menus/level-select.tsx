// Starts a run from any level reached.
import type { Panel } from '../panels/panel.ts';
import type { Parts } from './parts.ts';
import { BackButton } from './widgets/back-button.tsx';
import { List } from './widgets/controls.tsx';

export function levelSelectPanel({ levels, progress, scenes, flow }: Parts): Panel {
  return {
    title: 'title.levels',
    create: ({ text }) => (
      <>
        <List
          label={text('title.levels')}
          items={progress.open(levels)}
          onPick={(scene) => flow.play({ scene })}
        >
          {(level) => (
            <>
              <span class="cb-label">{text(scenes[level]?.label ?? level)}</span>
              <span class="cb-value">{levels.indexOf(level) + 1}</span>
            </>
          )}
        </List>
        <BackButton />
      </>
    ),
  };
}
