// A fade or duck in progress.

export type FadeEnd = 'finished' | 'cancelled';

/** Await it to learn how it ended. Cancelled, a fade stays at the level it has reached and a duck lets go. */
export type Fade = Promise<FadeEnd> & { cancel(): void };

/** One fade for several: finished only if they all are. With none, there was nothing to fade. */
export function joinFades(fades: readonly Fade[]): Fade {
  const ended = Promise.all(fades).then((ends) =>
    ends.length > 0 && ends.every((end) => end === 'finished') ? 'finished' : 'cancelled',
  );
  return Object.assign(ended, { cancel: () => fades.forEach((fade) => fade.cancel()) });
}
