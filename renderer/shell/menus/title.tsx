// The title screen: the game's name and its menu, over the `title` scene.
import type { VNode } from 'preact';
import { useShell } from '../panels/mount.ts';
import { ExtraItems } from './extra-items.tsx';
import type { Menus } from './menus.ts';
import type { Parts } from './parts.ts';
import { Button } from './widgets/controls.tsx';

export function Title({ parts, menus }: { parts: Parts; menus: Menus }): VNode {
  const { text, panels, scenes } = useShell();
  const { options, levels, progress, host, replays } = parts;
  const resumable = parts.resumable.value;
  const opens = (label: string, panel: Menus['options']): VNode => (
    <Button onPress={() => void panels.open(panel)}>{text(label)}</Button>
  );
  return (
    <div class="cb-title">
      <header>
        <h1>{text(options.title)}</h1>
        {options.menus?.tagline && <p>{text(options.menus.tagline)}</p>}
      </header>
      <nav class="cb-menu">
        {resumable && <Button onPress={() => replays.resume(resumable)}>{text('menu.continue')}</Button>}
        <Button onPress={() => scenes.play()}>{text('title.play')}</Button>
        {parts.mostPlayers > 1 && opens('title.coop', menus.join)}
        {progress.open(levels).length > 1 && opens('title.levels', menus.levels)}
        {options.saves && opens('saves.title', menus.saves)}
        {options.highScores && opens('scores.title', menus.scores)}
        <ExtraItems items={options.menus?.titleItems} />
        {opens('menu.options', menus.options)}
        {opens('credits.title', menus.credits)}
        {host.desktop && <Button onPress={() => void menus.askToQuit()}>{text('menu.quit')}</Button>}
      </nav>
    </div>
  );
}
