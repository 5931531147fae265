// Spreads a large save over several tasks, so that frames are drawn between them. One is under way at a time.

let finishCurrent: (() => void) | undefined;

/** Does the rest of the work now. Call it before the page may go, and before anything that has to come after the work. */
export function finishSteps(): void {
  finishCurrent?.();
}

/** Runs `work` at once up to its first `yield`, and each later part in a task of its own. */
export function inSteps<T>(work: Generator<void, Promise<T>>): Promise<T> {
  finishSteps();
  return new Promise((resolve, reject) => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const run = (toEnd: boolean): void => {
      clearTimeout(timer);
      finishCurrent = undefined;
      try {
        let step = work.next();
        while (toEnd && !step.done) step = work.next();
        if (step.done) return resolve(step.value);
      } catch (error) {
        return reject(error as Error);
      }
      finishCurrent = () => run(true);
      timer = setTimeout(() => run(isHidden()));
    };
    run(isHidden());
  });
}

/** A hidden page draws nothing, its timers are slowed, and a browser may discard it. */
const isHidden = (): boolean => globalThis.document?.hidden === true;
