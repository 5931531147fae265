// What the build tells the running app.

export interface AppConfig {
  background: string;
  links: readonly string[];
}

declare global {
  const CABINET_CONFIG: AppConfig;
  /** True in a packaged game, where test hooks and developer tools are compiled out. */
  const CABINET_RELEASE: boolean;
}

/** Nothing but the game's own files. WebAssembly and blob workers are allowed for physics and mesh decoders. */
export const CONTENT_POLICY: string = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self' blob: data:",
  "media-src 'self' blob: data:",
  "connect-src 'self' blob: data:",
  "worker-src 'self' blob:",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** `cabinet dev` touches this file in the app's folder after each build. */
export const BUILT_FILE = 'built';

/** Beside the page: the licences of what the build bundled. */
export const LICENCES_FILE = 'licences.json';

export interface Licence {
  name: string;
  version: string;
  identifier?: string;
  text?: string;
}
