// Options: a tab for each group of settings, with every control made from its declaration.
import { batch } from '@preact/signals';
import { Fragment, type VNode } from 'preact';
import { useShell } from '../../panels/mount.ts';
import type { Panel } from '../../panels/panel.ts';
import type { SettingDefinition } from '../../settings/definitions.ts';
import type { Parts } from '../parts.ts';
import { BackButton } from '../widgets/back-button.tsx';
import { confirmPanel } from '../widgets/confirm.tsx';
import { Choice, Slider, Toggle } from '../widgets/controls.tsx';
import { Tabs } from '../widgets/tabs.tsx';
import { BindingRows } from './bindings.tsx';
import { DisplayRows } from './display.tsx';
import { VolumeSlider } from './volume-slider.tsx';

const TABS = ['audio', 'video', 'controls', 'accessibility', 'language', 'game'] as const;

type TabName = (typeof TABS)[number];

export function optionsPanel(parts: Parts): Panel {
  return {
    title: 'menu.options',
    className: 'cb-wide cb-tall',
    create() {
      void parts.display.refresh();
      return <Options parts={parts} />;
    },
  };
}

function namesOn({ settings }: Parts, tab: TabName): string[] {
  return Object.keys(settings.definitions).filter(
    (name) => (settings.definitions[name]?.tab ?? 'game') === tab,
  );
}

function Options({ parts }: { parts: Parts }): VNode {
  const { text } = useShell();
  const tabs = TABS.filter((tab) => namesOn(parts, tab).length > 0).map((tab) => ({
    label: text(`tab.${tab}`),
    content: () => <Page parts={parts} tab={tab} />,
  }));
  return (
    <>
      <Tabs tabs={tabs} />
      <BackButton />
    </>
  );
}

function Page({ parts, tab }: { parts: Parts; tab: TabName }): VNode {
  const { text, panels } = useShell();
  const names = namesOn(parts, tab);
  const reset = async (): Promise<void> => {
    const values = { tab: text(`tab.${tab}`) };
    const question = {
      title: 'options.resetTitle',
      message: 'options.resetQuestion',
      values,
      accept: 'options.resetAccept',
    };
    if (!(await panels.open(confirmPanel(question)))) return;
    batch(() => names.forEach((name) => parts.settings.write(name, undefined)));
    if (tab === 'controls') parts.input.bindings.reset();
  };
  const row = (name: string): VNode | null => {
    if (name.startsWith('volume.'))
      return <VolumeSlider key={name} parts={parts} bus={name.slice('volume.'.length)} />;
    if (name === 'video.mode') return <DisplayRows key={name} display={parts.display} />;
    if (name.startsWith('muted.')) return null;
    const setting = <Setting key={name} parts={parts} name={name} />;
    return name === 'audio.muteUnfocused' ? (
      <Fragment key={name}>
        <Mutes parts={parts} />
        {setting}
      </Fragment>
    ) : (
      setting
    );
  };
  return (
    <>
      {names.map(row)}
      {tab === 'controls' && parts.input.bindings.parts.length > 0 && <BindingRows input={parts.input} />}
      <button type="button" class="cb-row cb-reset" onClick={() => void reset()}>
        {text('options.reset')}
      </button>
    </>
  );
}

function Setting({ parts: { settings }, name }: { parts: Parts; name: string }): VNode {
  const { text } = useShell();
  const definition = settings.definitions[name] as SettingDefinition;
  const control = {
    label: text(definition.label),
    value: settings.get(name as never) as never,
    onChange: (value: unknown) => settings.set(name as never, value as never),
  };
  if (name.startsWith('toggled.')) {
    const options = [false, true].map((value) => ({
      value,
      label: text(value ? 'controls.toggle' : 'controls.hold'),
    }));
    return <Choice {...control} options={options} />;
  }
  if (definition.type === 'toggle') return <Toggle {...control} />;
  if (definition.type === 'choice') {
    return (
      <Choice
        {...control}
        options={definition.options.map(({ value, label }) => ({ value, label: text(label) }))}
      />
    );
  }
  const { min, max, step, percent } = definition;
  const format = (value: number): string => text(percent ? 'format.percent' : 'format.number', { value });
  return <Slider {...control} min={min} max={max} step={step} format={format} />;
}

function Mutes({ parts }: { parts: Parts }): VNode {
  const { text, settings } = useShell();
  const names = namesOn(parts, 'audio').filter((name) => name.startsWith('muted.')) as `muted.${string}`[];
  return (
    <div class="cb-binding">
      <span class="cb-label">{text('audio.mute')}</span>
      <span class="cb-chips">
        {names.map((name) => {
          const bus = text(parts.settings.definitions[name]?.label ?? name);
          return (
            <button
              key={name}
              type="button"
              class="cb-button"
              role="switch"
              aria-label={text('audio.muteBus', { bus })}
              aria-checked={settings.get(name)}
              onClick={() => settings.set(name, !settings.get(name))}
            >
              {bus}
            </button>
          );
        })}
      </span>
    </div>
  );
}
