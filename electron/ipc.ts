// IPC between the page and the main process. Every request has its sender checked here, then its payload.
import { ipcMain, type BrowserWindow } from 'electron';
import { EVENT, REQUEST, type Outcome } from './contract/bridge.ts';
import type { HostEvents } from './contract/channels.ts';
import { anonymise } from './anonymise.ts';
import { ownOrigin } from './protocol.ts';

export type Announce = <Name extends keyof HostEvents>(name: Name, payload: HostEvents[Name]) => void;

export type Dispatch = (name: unknown, payload: unknown) => Promise<unknown>;

export function answerRequests(window: BrowserWindow, dispatch: Dispatch): void {
  ipcMain.handle(REQUEST, async (event, name: unknown, payload: unknown): Promise<Outcome> => {
    const frame = event.senderFrame;
    if (window.isDestroyed() || frame !== window.webContents.mainFrame || frame.origin !== ownOrigin()) {
      return { error: 'Refused: the sender is not the game.' };
    }
    return outcomeOf(dispatch(name, payload));
  });
}

export function outcomeOf(request: Promise<unknown>): Promise<Outcome> {
  return request.then(
    (reply) => ({ reply }),
    (error: unknown) => ({ error: anonymise(error instanceof Error ? error.message : String(error)) }),
  );
}

export function announcer(window: BrowserWindow): Announce {
  return (name, payload) => {
    if (!window.isDestroyed() && !window.webContents.isCrashed())
      window.webContents.send(EVENT, name, payload);
  };
}
