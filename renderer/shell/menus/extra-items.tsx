// A game's own buttons in the title and pause menus.
import type { VNode } from 'preact';
import { useShell } from '../panels/mount.ts';
import type { MenuItem } from './menu-options.ts';
import { Button } from './widgets/controls.tsx';

export function ExtraItems({ items = [] }: { items: readonly MenuItem[] | undefined }): VNode {
  const shell = useShell();
  return (
    <>
      {items.map((item) => (
        <Button key={item.label} onPress={() => item.press(shell)}>
          {shell.text(item.label)}
        </Button>
      ))}
    </>
  );
}
