// The one place where messages cross. Every request has its sender checked here, then its payload.
import { ipcMain, type BrowserWindow } from 'electron';
import { EVENT, REQUEST, type Outcome } from './contract/bridge.ts';
import type { HostEvents } from './contract/channels.ts';
import { ORIGIN } from './protocol.ts';

export type Announce = <Name extends keyof HostEvents>(name: Name, payload: HostEvents[Name]) => void;

export function answerRequests(
  window: BrowserWindow,
  dispatch: (name: unknown, payload: unknown) => Promise<unknown>,
): void {
  ipcMain.handle(REQUEST, async (event, name: unknown, payload: unknown): Promise<Outcome> => {
    const frame = event.senderFrame;
    if (window.isDestroyed() || frame !== window.webContents.mainFrame || frame.origin !== ORIGIN) {
      return { error: 'Refused: the sender is not the game.' };
    }
    try {
      return { reply: await dispatch(name, payload) };
    } catch (error) {
      return { error: error instanceof Error ? error.message : String(error) };
    }
  });
}

export function announcer(window: BrowserWindow): Announce {
  return (name, payload) => {
    if (!window.isDestroyed() && !window.webContents.isCrashed())
      window.webContents.send(EVENT, name, payload);
  };
}
