// Finds which of the settings that depend on the game are named in its code, so that Options can leave out
// the others. They are read during play, which is too late for the title's Options.
import { dirname } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import { USED_SETTINGS_META } from '../../electron/contract/app-config.ts';
import { ownModule, realPath, shownPath } from '../runtime/paths.ts';
import { say } from '../runtime/process.ts';

const SIGNS = {
  'accessibility.shake': /accessibility\.shake/,
  'accessibility.flashes': /accessibility\.flashes/,
  'volume.music': /\bmusic\??\.play\b/,
  'controls.rumble': /\brumble\b/,
};

/** Code that may use a setting without the sign of it: by a name that it works out, or a service that it passes on. */
const DOUBTS: [RegExp, (keyof typeof SIGNS)[]][] = [
  [
    /accessibility\.(\$\{|['"`])|\bsettings\??\.(get|watch)\(\s*(?![\s'"])|\b(get|watch)\b[^{}]*\}\s*=\s*[\w.]*settings\b/,
    ['accessibility.shake', 'accessibility.flashes'],
  ],
  [/\baudio\??\.music\b(?!\??\.)/, ['volume.music']],
];

/** The settings that one module uses, and those that it may. */
export function settingsIn(code: string): { used: string[]; doubtful: string[] } {
  return {
    used: Object.entries(SIGNS).flatMap(([name, sign]) => (sign.test(code) ? [name] : [])),
    doubtful: DOUBTS.flatMap(([sign, names]) => (sign.test(code) ? names : [])),
  };
}

export function usedSettingsPlugin(): Plugin {
  const shell = normalizePath(realPath(dirname(ownModule('renderer/shell/index'))));
  const contract = normalizePath(realPath(dirname(ownModule('electron/contract/app-config'))));
  const byModule = new Map<string, ReturnType<typeof settingsIn>>();
  return {
    name: 'cabinet:used-settings',
    transform(code, id) {
      const isShell = id.startsWith(`${shell}/`) || id.startsWith(`${contract}/`);
      // A library that knows nothing of Cabinet has words of its own.
      const isUnrelated = id.includes('/node_modules/') && !code.includes('cabinet-shell');
      if (!isShell && !isUnrelated) byModule.set(id, settingsIn(code));
    },
    transformIndexHtml() {
      const shown = new Set([...byModule.values()].flatMap(({ used }) => used));
      for (const [id, { doubtful }] of byModule) {
        const unknown = doubtful.filter((name) => !shown.has(name));
        if (unknown.length > 0)
          say(
            `The build cannot tell whether ${shownPath(id)} uses ${unknown.join(' or ')}, so Options offers that.`,
          );
        for (const name of unknown) shown.add(name);
      }
      const content = [...shown].sort().join(' ');
      return [{ tag: 'meta', attrs: { name: USED_SETTINGS_META, content }, injectTo: 'head' }];
    },
  };
}
