// Keeps the pointer locked while a scene that wants it is being played.
import type { Scope } from '../core/scope.ts';

/** Returns a function to say whether the lock is wanted. `onLost` is called when the player breaks it. */
export function managePointerLock(
  scope: Scope,
  target: HTMLElement,
  onLost: () => void,
): (wanted: boolean) => void {
  let wanted = false;
  /** An exit that was asked for is still on its way. */
  let leaving = false;
  const sync = (): void => {
    const locked = document.pointerLockElement === target;
    if (leaving || wanted === locked) return;
    leaving = locked;
    if (locked) document.exitPointerLock();
    // A browser may refuse until the next click or key, which tries again.
    else Promise.resolve(target.requestPointerLock()).catch(() => {});
  };
  scope.listen(document, 'pointerlockchange', () => {
    const broken = wanted && !leaving && document.pointerLockElement !== target;
    leaving = false;
    if (broken) onLost();
    else sync();
  });
  scope.listen(window, 'mousedown', sync);
  scope.listen(window, 'keydown', sync);
  return (value) => {
    if (wanted === value) return;
    wanted = value;
    sync();
  };
}
