// A bus's volume, in percent, previewed as it moves.
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { useShell } from '../../panels/mount.ts';
import type { SoundName } from '../../audio/sounds.ts';
import { decibelsOf, percentOf } from '../../settings/volume.ts';
import type { Parts } from '../parts.ts';
import { Slider } from '../widgets/controls.tsx';

/** Seconds between previews while a slider is dragged. */
const PREVIEW_GAP = 0.12;

export function VolumeSlider({ parts, bus }: { parts: Parts; bus: string }): VNode {
  const { text, settings, audio, clock } = useShell();
  const last = useRef(-Infinity);
  const change = (percent: number): void => {
    settings.set(`volume.${bus}`, decibelsOf(percent));
    const preview = previewOf(parts, bus);
    if (!preview || clock.realTime - last.current < PREVIEW_GAP) return;
    last.current = clock.realTime;
    audio.play(preview as SoundName, { delay: 0 });
  };
  return (
    <Slider
      label={text(parts.settings.definitions[`volume.${bus}`]?.label ?? bus)}
      value={percentOf(settings.get(`volume.${bus}`))}
      min={0}
      max={100}
      step={1}
      notch={5}
      format={(percent) => text('format.percent', { value: percent / 100 })}
      onChange={change}
    />
  );
}

function previewOf({ options, music, engine }: Parts, bus: string): string | undefined {
  if (bus === 'music') return music.state === 'on' ? undefined : 'menu.preview.music';
  if (bus === 'interface') return 'menu.confirm';
  if (bus === 'master' || bus === 'effects') return 'menu.preview.effects';
  return (
    options.audio?.buses?.[bus]?.preview ?? (engine?.sounds[`menu.preview.${bus}`] && `menu.preview.${bus}`)
  );
}
