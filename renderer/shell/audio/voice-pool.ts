// Who gets a voice when there are not enough.
import type { Playback } from './playback.ts';
import { Voice } from './voice.ts';

export class VoicePool {
  /** Oldest first. It includes sounds that gave way and are ringing out. */
  readonly sounding: Playback[] = [];
  readonly #idle: Voice[];

  constructor(
    readonly context: AudioContext,
    ready: number,
    readonly most: number,
  ) {
    this.#idle = Array.from({ length: Math.min(ready, most) }, () => new Voice(context));
  }

  get playing(): number {
    return this.sounding.filter((playback) => !playback.stopping).length;
  }

  /** How many voices exist. */
  get size(): number {
    return this.#idle.length + this.sounding.length;
  }

  /** A voice for `playback`, or `undefined` if it is less important than all that play. */
  take(playback: Playback, limit: number): Voice | undefined {
    const { name, priority, busName } = playback.request;
    let playing = 0;
    let same = 0;
    let oldestSame: Playback | undefined;
    let weakest: Playback | undefined;
    for (const other of this.sounding) {
      if (other.stopping) continue;
      playing++;
      if (other.name === name && same++ === 0) oldestSame = other;
      const spared = other.request.busName === 'music';
      if (!spared && other.request.priority < (weakest?.request.priority ?? Infinity)) weakest = other;
    }
    if (oldestSame && same >= limit) {
      this.#evict(oldestSame);
    } else if (playing >= this.most) {
      const music = busName === 'music';
      if (weakest && (music || weakest.request.priority <= priority)) this.#evict(weakest);
      else if (!music) return undefined;
    }
    // Tails last a few milliseconds, but a flood must not pile them up without end.
    if (this.sounding.length >= 2 * this.most) this.sounding.find((other) => other.stopping)?.cut();
    this.sounding.push(playback);
    return this.#idle.pop() ?? new Voice(this.context);
  }

  release(playback: Playback): void {
    if (!playback.voice) return;
    this.sounding.splice(this.sounding.indexOf(playback), 1);
    if (this.#idle.length < this.most) this.#idle.push(playback.voice);
    else playback.voice.disconnect();
  }

  #evict(playback: Playback): void {
    if (playback.startedAt === this.context.currentTime) playback.cut();
    else playback.stop();
  }
}
