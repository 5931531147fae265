// The GPU that draws the game, in words for the log.
import { once } from 'node:events';
import { app, BrowserWindow } from 'electron';

/** Any number that is neither the page's world nor the preload script's. */
const OWN_WORLD = 1000;
const ASK_WEBGL = `{
  const gl = new OffscreenCanvas(1, 1).getContext('webgl', { powerPreference: 'high-performance' });
  gl?.getParameter(gl.getExtension('WEBGL_debug_renderer_info').UNMASKED_RENDERER_WEBGL);
}`;

export async function describeGpu(): Promise<string> {
  await app.whenReady();
  const info = (await app.getGPUInfo('complete').catch(() => {})) as
    { auxAttributes?: { glRenderer?: string } } | undefined;
  const name = info?.auxAttributes?.glRenderer || (await askPage().catch(() => {})) || 'unknown';
  return `${name}; WebGL ${app.getGPUFeatureStatus().webgl}`;
}

/** Electron does not always have the name, as with version 41 on Linux. */
async function askPage(): Promise<string | undefined> {
  if (BrowserWindow.getAllWindows().length === 0) await once(app, 'browser-window-created');
  const [first] = BrowserWindow.getAllWindows().sort((a, b) => a.id - b.id);
  return first?.webContents.executeJavaScriptInIsolatedWorld(OWN_WORLD, [{ code: ASK_WEBGL }]);
}
