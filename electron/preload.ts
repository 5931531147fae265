// The page's only way to the main process. It exposes neither `ipcRenderer` nor its events.
import { contextBridge, ipcRenderer } from 'electron';
import { BRIDGE, EVENT, REQUEST, type Bridge, type Outcome } from './contract/bridge.ts';

contextBridge.exposeInMainWorld(BRIDGE, {
  async request(name, payload) {
    const outcome = (await ipcRenderer.invoke(REQUEST, name, payload)) as Outcome;
    if ('error' in outcome) throw new Error(outcome.error);
    return outcome.reply;
  },
  listen(listener) {
    ipcRenderer.on(EVENT, (_event, name: string, payload: unknown) => listener(name, payload));
  },
} satisfies Bridge);
