// The list of a game's achievements, earned or not.
import type { VNode } from 'preact';
import { useServices } from '../panels/mount.ts';
import type { Panel } from '../panels/panel.ts';
import type { AchievementDefinition, AchievementTracker } from '../storefront/achievements.ts';
import { BackButton } from '../widgets/back-button.tsx';

export function achievementsPanel(tracker: AchievementTracker): Panel {
  return {
    title: 'achievements.title',
    className: 'cb-wide',
    create: () => <AchievementList tracker={tracker} />,
  };
}

function AchievementList({ tracker }: { tracker: AchievementTracker }): VNode {
  const { text } = useServices();
  const all = Object.entries(tracker.definitions.value);
  const earned = all.filter(([name]) => tracker.has(name)).length;
  return (
    <>
      <p>{text('achievements.count', { earned, total: all.length })}</p>
      <div class="cb-scroll" tabIndex={0} role="group" aria-label={text('achievements.title')}>
        <ul class="cb-achievements">
          {all.map(([name, definition]) => (
            <Row
              key={name}
              definition={definition}
              unlockedAt={tracker.unlockedAt(name)}
              count={tracker.progress(name)}
            />
          ))}
        </ul>
      </div>
      <BackButton />
    </>
  );
}

interface RowProps {
  definition: AchievementDefinition;
  unlockedAt: number | undefined;
  count: number;
}

function Row({ definition: { label, description, hidden, goal }, unlockedAt, count }: RowProps): VNode {
  const { text, settings } = useServices();
  const locked = unlockedAt === undefined;
  const secret = locked && hidden;
  const counting = locked && !secret && goal !== undefined;
  const number = (value: number): string => text('format.number', { value });
  const status = (): string => {
    if (!locked)
      return new Date(unlockedAt).toLocaleDateString(settings.get('language'), { dateStyle: 'medium' });
    return counting ? `${number(count)} / ${number(goal)}` : text('achievements.locked');
  };
  return (
    <li data-unlocked={!locked || undefined} style={{ '--fill': `${counting ? (100 * count) / goal : 0}%` }}>
      <div>
        <b>{text(secret ? 'achievements.hidden' : label)}</b>
        <span>{text(secret ? 'achievements.hiddenHint' : description)}</span>
      </div>
      <span>{status()}</span>
    </li>
  );
}
