// A game's own buttons in the title and pause menus.
import type { VNode } from 'preact';
import { useServices } from '../panels/mount.ts';
import type { CommonServices } from '../panels/services.ts';
import { Button } from '../widgets/controls.tsx';

/** `press` gets the services of the menu that shows it. */
interface Item {
  label: string;
  press(services: CommonServices): void;
  when?(services: CommonServices): boolean;
}

export function ExtraItems({ items = [] }: { items: readonly Item[] | undefined }): VNode {
  const services = useServices();
  return (
    <>
      {items
        .filter((item) => item.when?.(services) ?? true)
        .map((item) => (
          <Button key={item.label} onPress={() => item.press(services)}>
            {services.text(item.label)}
          </Button>
        ))}
    </>
  );
}
