// What floats over everything: toasts, captions, the frame counter and button hints.
import { signal, type ReadonlySignal } from '@preact/signals';
import type { VNode } from 'preact';
import type { Heading } from '../audio/spatial.ts';
import { useShell } from '../panels/mount.ts';
import { TITLE } from '../scenes/flow.ts';
import type { Timer, Timers } from '../time/timers.ts';
import type { Parts } from './parts.ts';
import { Prompt } from './widgets/prompt.tsx';

export interface Message {
  text: string;
  heading?: Heading;
}

/** Messages that go away by themselves. One that is already showing has its time started over. */
export class Feed {
  readonly shown = signal<readonly Message[]>([]);
  readonly #timers = new Map<Message, Timer>();

  constructor(
    readonly timers: Timers,
    readonly most: number,
  ) {}

  show(message: Message, seconds: number): void {
    const same = this.shown
      .peek()
      .find((each) => each.text === message.text && each.heading === message.heading);
    const entry = same ?? message;
    this.#timers.get(entry)?.cancel();
    this.#timers.set(
      entry,
      this.timers.after(seconds, () => this.#remove(entry), { time: 'real' }),
    );
    if (same) return;
    this.shown.value = [...this.shown.peek(), entry];
    for (const old of this.shown.peek().slice(0, -this.most)) this.#remove(old);
  }

  #remove(entry: Message): void {
    this.#timers.get(entry)?.cancel();
    this.#timers.delete(entry);
    this.shown.value = this.shown.peek().filter((each) => each !== entry);
  }
}

export interface OverlayProps {
  parts: Parts;
  toasts: Feed;
  captions: Feed;
  frameRate: ReadonlySignal<number>;
}

export function Overlay({ parts, toasts, captions, frameRate }: OverlayProps): VNode {
  const { text, settings } = useShell();
  return (
    <>
      <div class="cb-toasts" role="status">
        {toasts.shown.value.map((toast) => (
          <p key={toast}>{toast.text}</p>
        ))}
      </div>
      <div class="cb-captions" role="log">
        {captions.shown.value.map((caption) => (
          <p key={caption} data-heading={caption.heading}>
            {text('caption.format', { sound: text(caption.text), heading: caption.heading ?? 'none' })}
          </p>
        ))}
      </div>
      {settings.get('video.frameCounter') && (
        <p class="cb-frame-rate">{text('hud.frameRate', { rate: frameRate.value })}</p>
      )}
      {parts.replays.watching.value && !parts.stack.top && <p class="cb-hints">{text('replay.label')}</p>}
      <Hints parts={parts} />
    </>
  );
}

function Hints({ parts: { stack, flow, director } }: { parts: Parts }): VNode | null {
  const { text } = useShell();
  const { top } = stack;
  if (director.busy || (!top && flow.current !== TITLE)) return null;
  return (
    <p class="cb-hints" aria-hidden="true">
      <span>
        <Prompt command="confirm" /> {text('menu.select')}
      </span>
      {top && top.dismissible !== false && (
        <span>
          <Prompt command="back" /> {text('menu.back')}
        </span>
      )}
    </p>
  );
}
