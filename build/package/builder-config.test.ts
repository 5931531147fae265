import { validateConfiguration } from 'app-builder-lib/out/util/config/config.js';
import { expect, it, onTestFinished, vi } from 'vitest';
import { loadGame } from '../bundle/config.ts';
import { builderConfig, dropEmptySecrets } from './builder-config.ts';
import { entitlements } from './mac.ts';

const configFor = async (system) =>
  builderConfig(
    await loadGame('.'),
    { system, version: '45.0.0' },
    'out',
    { ico: 'a.ico', entitlements: 'a.plist' },
    {},
  );

it('asks for AppImage tools of version 1 or later, which keep the sandbox, and names the launcher as the window', async () => {
  const config = await configFor('linux');
  await validateConfiguration(config, { isEnabled: false });
  expect(config).toMatchObject({
    toolsets: { appimage: expect.stringMatching(/^[1-9]/) },
    linux: { syncDesktopName: true, executableName: 'starwake' },
    mac: { entitlements: 'a.plist', entitlementsInherit: 'a.plist' },
  });
});

it("a macOS build lets Steam's overlay in only if the game names Steam", () => {
  expect(entitlements(true)).toMatch(/disable-library-validation.*allow-dyld-environment-variables/s);
  expect(entitlements(false)).not.toContain('dyld');
});

it("on a Mac, Apple's certificate does not sign the Windows build, and an empty secret is no secret", async () => {
  const { platform } = process;
  Object.defineProperty(process, 'platform', { value: 'darwin' });
  onTestFinished(() => void Object.defineProperty(process, 'platform', { value: platform }));
  const game = { name: 'A', id: 'com.example.aa', locales: [] };
  const windowsLink = () => builderConfig(game, { system: 'windows' }, 'out', {}, {}).win.cscLink;
  vi.stubEnv('CSC_LINK', 'apple.p12');
  expect(windowsLink()).toBe('');
  vi.stubEnv('WIN_CSC_LINK', 'windows.pfx');
  expect(windowsLink()).toBe('windows.pfx');
  vi.stubEnv('CSC_LINK', '');
  dropEmptySecrets();
  expect([process.env.CSC_LINK, process.env.WIN_CSC_LINK]).toEqual([undefined, 'windows.pfx']);
});
