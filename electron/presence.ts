// Tells the page whether the player is at the game.
import { powerMonitor, type BrowserWindow } from 'electron';
import type { Announce } from './ipc.ts';

/** Returns a function to call when a store's overlay opens or closes. */
export function reportPresence(window: BrowserWindow, announce: Announce): (overlay: boolean) => void {
  // Kept from events: on X11 `isFocused` lags behind them, and minimising brings no `blur`.
  const state = { focused: true, minimized: false, overlay: false };
  const change = (changes: Partial<typeof state>): void => {
    const { focused, minimized, overlay } = Object.assign(state, changes);
    announce('focus', focused && !minimized && !overlay);
  };
  window.on('focus', () => change({ focused: true, minimized: false }));
  window.on('blur', () => change({ focused: false }));
  window.on('minimize', () => change({ minimized: true }));
  window.on('restore', () => change({ minimized: false }));

  const away = (): void => announce('away', undefined);
  window.on('minimize', away).on('hide', away);
  powerMonitor.on('suspend', away).on('lock-screen', away);
  window.on('enter-full-screen', () => announce('fullScreen', true));
  window.on('leave-full-screen', () => announce('fullScreen', false));
  return (overlay) => change({ overlay });
}
