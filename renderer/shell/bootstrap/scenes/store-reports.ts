// What a game on scenes tells its store without being asked: its statistics, and the scene that is being played.
import { effect } from '@preact/signals';
import { STORE_NAME } from '../../../../electron/contract/limits.ts';
import { TITLE } from '../../scenes/flow.ts';
import type { Director } from '../../scenes/director.ts';
import type { Statistics } from '../../scenes/play/statistics.ts';
import type { Scene } from '../../scenes/scene.ts';
import type { Services } from '../../scenes/services.ts';

export interface StoreReportDeps {
  root: Services;
  director: Director;
  scenes: Readonly<Record<string, Scene>>;
  statistics: Statistics;
}

export function reportToStore({ root, director, scenes, statistics }: StoreReportDeps): void {
  const { store, scope, text } = root;
  // A store counts in whole numbers, so a fraction waits for the rest.
  const fractions = new Map<string, number>();
  statistics.events.on('counted', ({ name, amount }) => {
    if (director.replaying || !STORE_NAME.test(name)) return;
    const sum = (fractions.get(name) ?? 0) + amount;
    fractions.set(name, sum % 1);
    store.addStatistic(name, sum | 0);
  });
  const showPresence = (): void => {
    const name = director.watching ? TITLE : (director.visit.value?.name ?? TITLE);
    store.setPresence(text(scenes[name]?.label ?? ''));
  };
  scope.add(effect(showPresence));
}
