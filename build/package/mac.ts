// What a signed macOS build is allowed to do.
import type { Game } from '../bundle/config.ts';

const BY_PERMISSION: Partial<Record<Game['permissions'][number], string>> = {
  microphone: 'device.audio-input',
  camera: 'device.camera',
  geolocation: 'personal-information.location',
};

/** The text of its entitlements file. */
export function entitlements({ steam, permissions }: Pick<Game, 'steam' | 'permissions'>): string {
  const names = [
    'cs.allow-jit',
    // An app that is signed ad hoc cannot load Electron's own framework without this, nor any app Valve's library.
    'cs.disable-library-validation',
    // Steam puts its overlay in by DYLD_INSERT_LIBRARIES.
    ...(steam ? ['cs.allow-dyld-environment-variables'] : []),
    ...permissions.flatMap((name) => BY_PERMISSION[name] ?? []),
  ];
  return `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">
<plist version="1.0">
<dict>
${names.map((name) => `  <key>com.apple.security.${name}</key><true/>`).join('\n')}
</dict>
</plist>
`;
}
