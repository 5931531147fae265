// Window mode and display. A change made in Options is on trial until the player confirms that they can see it.
import { computed, signal, type Signal } from '@preact/signals';
import type { VNode } from 'preact';
import type { DisplayInfo } from '../../../../electron/contract/channels.ts';
import type { Host } from '../../host/host.ts';
import { useServices } from '../../panels/mount.ts';
import type { Panel } from '../../panels/panel.ts';
import type { CommonServices } from '../../panels/services.ts';
import type { SettingValues } from '../../settings/definitions.ts';
import type { SettingsStore } from '../../settings/settings.ts';
import { Confirm } from '../../widgets/confirm.tsx';
import { Choice } from '../../widgets/controls.tsx';
import { Explained } from './help.tsx';

type Mode = SettingValues['video.mode'];

interface Screen {
  mode: Mode;
  display?: number;
}

const TRIAL_SECONDS = 10;

export class DisplayControl {
  readonly displays = signal<readonly DisplayInfo[]>([]);
  readonly trial = signal<Screen | undefined>(undefined);
  readonly #rate = computed(() => this.displays.value.find((each) => each.current)?.rate ?? 0);
  /** The mode that the window is in, or on its way to. */
  #mode: Mode;

  constructor(
    readonly host: Host,
    readonly settings: SettingsStore,
    readonly root: CommonServices,
    readonly options: { canChoose: boolean; isFullScreenKey(event: KeyboardEvent): boolean },
  ) {
    this.#mode = settings.get('video.mode');
    root.settings.watch('video.mode', (mode) => {
      if (mode !== this.#mode) void this.#show({ mode });
    });
    const changed = (full: boolean): void => {
      this.#mode = full ? 'fullScreen' : 'windowed';
      if (!this.trial.peek()) void this.#store(this.#mode);
    };
    root.scope.add(host.events.on('fullScreen', changed));
    root.scope.listen(window, 'keydown', (event) => {
      if (!options.isFullScreenKey(event)) return;
      event.preventDefault();
      if (event.repeat || this.trial.peek()) return;
      settings.set('video.mode', this.#mode === 'windowed' ? 'fullScreen' : 'windowed');
    });
  }

  get current(): Screen {
    const display = this.displays.value.find((each) => each.current)?.id;
    return this.trial.value ?? { mode: this.settings.get('video.mode'), display };
  }

  /** The refresh rate of the display that the window was on at the last `refresh`, or 0 if that is not known. */
  get rate(): number {
    return this.#rate.value;
  }

  async refresh(): Promise<void> {
    this.displays.value = await this.host.request('window:displays');
  }

  /** Nothing is stored until it is confirmed, so even a crash comes back to the old screen. */
  async tryOut(change: Partial<Screen>): Promise<void> {
    if (this.trial.peek()) return;
    const before = this.current;
    const wanted = { ...before, ...change };
    this.trial.value = wanted;
    void this.#show(wanted);
    const kept = !this.host.desktop || (await this.root.panels.open(keepPanel));
    if (!kept) await this.#show(before);
    await this.#store((kept ? wanted : before).mode);
    this.trial.value = undefined;
  }

  #show(screen: Screen): Promise<void> {
    this.#mode = screen.mode;
    return this.host.request('window:set', screen);
  }

  async #store(mode: Mode): Promise<void> {
    this.settings.set('video.mode', mode);
    await this.refresh();
    this.settings.write('video.display', this.displays.peek().find((each) => each.current)?.id);
  }
}

const keepPanel: Panel<boolean> = {
  title: 'display.keep',
  className: 'cb-narrow',
  create({ timers, close }) {
    const left = signal(TRIAL_SECONDS);
    const countDown = (): void => {
      left.value--;
      if (left.value <= 0) close(false);
    };
    timers.every(1, countDown, { time: 'real' });
    return <Keep left={left} close={close} />;
  },
};

function Keep({ left, close }: { left: Signal<number>; close(kept: boolean): void }): VNode {
  const values = { seconds: left.value };
  return (
    <Confirm
      message="display.reverting"
      values={values}
      accept="display.accept"
      cancel="display.revert"
      close={close}
    />
  );
}

export function DisplayRows({ display }: { display: DisplayControl }): VNode {
  const { text } = useServices();
  const modes = (['windowed', 'fullScreen'] as const).map((value) => ({
    value,
    label: text(`video.mode.${value}`),
  }));
  const displays = display.displays.value.map(({ id, width, height }, at) => ({
    value: id as number | undefined,
    label: `${at + 1}: ${width} × ${height}`,
  }));
  return (
    <>
      <Explained help="help.video.mode">
        <Choice
          label={text('video.mode')}
          options={modes}
          value={display.current.mode}
          onChange={(mode) => void display.tryOut({ mode })}
        />
      </Explained>
      {display.options.canChoose && displays.length > 0 && (
        <Explained help="help.video.display">
          <Choice
            label={text('video.display')}
            options={displays}
            value={display.current.display}
            onChange={(id) => void display.tryOut({ display: id })}
          />
        </Explained>
      )}
    </>
  );
}
