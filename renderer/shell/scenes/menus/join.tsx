// Press to join: each player takes a pad or half the keyboard.
import { signal, type Signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { commandFor } from '../../input/commands.ts';
import type { Pad } from '../../input/pad.ts';
import { describeControl } from '../../input/prompts.ts';
import { joinKey, seatFor, widen, type Seat } from '../../input/seats.ts';
import { useShell } from '../services.ts';
import type { Panel } from '../../panels/panel.ts';
import { playMenuSound } from '../../menus/menu-sounds.ts';
import { BackButton } from '../../widgets/back-button.tsx';
import { Button, Choice } from '../../widgets/controls.tsx';
import { Glyph } from '../../widgets/prompt.tsx';
import type { InputSystem } from '../../input/input-system.ts';
import type { Flow } from '../flow.ts';
import type { Progress } from '../play/progress.ts';
import type { Scene } from '../scene.ts';

export interface JoinDeps {
  input: InputSystem;
  flow: Flow;
  progress: Progress;
  scenes: Readonly<Record<string, Scene>>;
  levels: readonly string[];
  mostPlayers: number;
  startRun(start: () => void): void;
}

export function joinPanel(deps: JoinDeps): Panel {
  const { input, mostPlayers } = deps;
  const panel: Panel = {
    title: 'title.coop',
    className: 'cb-wide',
    create({ scope, audio, panels }) {
      const seats = signal<readonly Seat[]>([]);
      const join = input.intercept((control) => {
        // A question over this panel, and its own Back, take the same presses as joining does.
        const onBack = (document.activeElement as HTMLElement | null)?.dataset.sound === 'back';
        if (panels.stack.at(-1) !== panel || (onBack && commandFor(control) === 'confirm')) return false;
        const seat = seatFor(control, input.bindings);
        const taken = seats.value.some((other) => other.pad === seat?.pad && other.keys === seat?.keys);
        // Once a device has joined, its presses work the menu again.
        if (!seat || taken || seats.value.length >= mostPlayers) return false;
        seats.value = [...seats.value, seat];
        playMenuSound(audio, 'notice');
        return true;
      });
      scope.add(join);
      const dropUnplugged = (): void => {
        seats.value = seats.value.filter(({ pad }) => !pad || input.pads.list.includes(pad as Pad));
      };
      scope.add(input.events.on('unplugged', dropUnplugged));
      return <Join deps={deps} seats={seats} />;
    },
  };
  return panel;
}

function Join({ deps, seats }: { deps: JoinDeps; seats: Signal<readonly Seat[]> }): VNode {
  const { text } = useShell();
  const { input, mostPlayers, flow, levels, progress } = deps;
  const [scene, setScene] = useState(levels[0]);
  const reached = progress.open(levels);
  const start = (): void => {
    const joined = seats.value;
    // With too few joined, the rest are seated for them, so that Start always works.
    flow.play({ scene, players: Math.max(2, joined.length) });
    if (joined.length > 1) input.seat(widen(joined));
  };
  const freeKeys = ([0, 1] as const)
    .filter((half) => !seats.value.some((seat) => seat.keys === half))
    .flatMap((half) => joinKey(input.bindings, half) ?? []);
  const offers = [
    ...freeKeys.map((key) => describeControl(input, 'keys', key)),
    describeControl(input, 'pad', input.pads.list[0]?.confirmsWithEast ? 'East' : 'South'),
  ];
  return (
    <>
      <ul class="cb-seats">
        {Array.from({ length: mostPlayers }, (_, player) => {
          const seat = seats.value[player];
          const device = seat?.pad ? text('bind.pad') : text('join.half', { half: Number(seat?.keys) + 1 });
          return (
            <li key={player} data-joined={seat ? '' : undefined}>
              <b>{text('results.player', { number: player + 1 })}</b>
              <span>{seat ? device : text('join.press')}</span>
              <span class="cb-prompt">
                {seat ? text('join.ready') : offers.map((of) => <Glyph key={of.control} of={of} />)}
              </span>
            </li>
          );
        })}
      </ul>
      {reached.length > 1 && (
        <Choice
          label={text('join.level')}
          options={reached.map((value) => ({ value, label: text(deps.scenes[value]?.label ?? value) }))}
          value={scene}
          onChange={setScene}
        />
      )}
      <BackButton>
        <Button firstFocus onPress={() => deps.startRun(start)}>
          {text('join.start')}
        </Button>
      </BackButton>
    </>
  );
}
