// Starwake as a player gets it on Linux.
import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { extractFile, listPackage } from '@electron/asar';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { findCommand } from '../../build/runtime/system-packages.ts';
import { button, expect, LINUX, test } from '../support/test.ts';
import { attach, attempt, env, run } from './terminal.ts';

test(
  'the .deb installs, plays sandboxed as an ordinary user, and keeps settings through a reinstall',
  LINUX,
  async ({ machine, userData: home }) => {
    test.skip(!findCommand('apt-get'), 'It needs Debian or Ubuntu.');
    const cabinet = ['run', '-s', 'cabinet', '--', 'package', '--target=deb,tar.gz'];
    if (machine.electron.includes('fallback'))
      expect(attempt('.', 'npm', ...cabinet).stderr).toContain('add --allow-fallback');
    const [deb, tarball] = run('.', 'npm', ...cabinet, '--allow-fallback')
      .split('\n')
      .slice(-2);
    expect(run('.', 'tar', '-tzf', tarball).split('\n')).toContain('starwake/starwake');

    const unpacked = 'dist/release/linux-unpacked';
    const asar = `${unpacked}/resources/app.asar`;
    const files = listPackage(asar);
    const code = files
      .filter((file) => /\.c?js$/.test(file))
      .map((file) => extractFile(asar, file.slice(1)))
      .join();
    expect(readdirSync(`${unpacked}/resources`)).toEqual(['app.asar']);
    expect(files.filter((file) => /node_modules|\.map$|hooks|debug/.test(file))).toEqual([]);
    expect(/sourceMappingURL|installHooks|auditText/.test(code)).toBe(false);
    expect(JSON.parse(extractFile(asar, 'package.json')).desktopName).toBe('starwake.desktop');
    // A development build would have the path of every JSX file.
    expect(code).not.toContain(resolve('renderer'));
    expect(statSync(asar).size).toBeLessThan(15e6);
    expect(readdirSync(`${unpacked}/locales`)).toEqual(
      'de en-GB en-US es-419 es fr it ja ko pl pt-BR pt-PT ru tr zh-CN zh-TW'
        .split(' ')
        .map((tag) => `${tag}.pak`),
    );
    const fuses = await getCurrentFuseWire(`${unpacked}/starwake`);
    const fuse = (name) => String.fromCharCode(fuses[FuseV1Options[name]]);
    expect(
      [
        'RunAsNode',
        'EnableNodeCliInspectArguments',
        'EnableNodeOptionsEnvironmentVariable',
        'OnlyLoadAppFromAsar',
      ]
        .map(fuse)
        .join(''),
    ).toBe('0001');

    test.skip(process.getuid() !== 0, 'Installing it needs root.');
    const apt = (...args) =>
      execFileSync('apt-get', ['-qq', '-y', ...args], {
        env: { ...env, DEBIAN_FRONTEND: 'noninteractive' },
        stdio: 'pipe',
      });
    chmodSync(home, 0o777);
    const nobody = {
      uid: 65534,
      gid: 65534,
      cwd: home,
      env: { PATH: '/usr/bin:/bin', HOME: home, ...machine.display.env },
    };
    apt('update');
    try {
      for (const expected of ['71', '25']) {
        apt('install', '--no-remove', '--no-install-recommends', resolve(deb));
        expect(readFileSync('/usr/share/applications/starwake.desktop', 'utf8')).toMatch(
          /Name=Starwake.*Icon=starwake.*StartupWMClass=starwake.*Categories=Game/s,
        );
        expect(existsSync('/usr/share/icons/hicolor/512x512/apps/starwake.png')).toBe(true);
        const { page, stop } = await attach(
          '/usr/bin/starwake',
          [...machine.display.flags, '--test-hooks'],
          nobody,
        );
        await button(page, 'Play').click();
        // The run has outlasted the reinstall too.
        if (expected === '25') await button(page, 'New game').click();
        await button(page, 'Pause').click();
        await expect(page.getByRole('slider', { name: 'Music' })).toHaveValue(expected);
        await page.getByRole('slider', { name: 'Music' }).fill('25');
        expect(await page.evaluate(() => 'cabinet' in window)).toBe(false);

        // A sandboxed renderer has a system-call filter, and a process namespace of its own.
        const browser = await page.context().browser().newBrowserCDPSession();
        const { id } = (await browser.send('SystemInfo.getProcessInfo')).processInfo.find(
          ({ type }) => type === 'renderer',
        );
        const depthOf = (pid) =>
          /NSpid:(.*)/
            .exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]
            .trim()
            .split(/\s+/).length;
        expect(readFileSync(`/proc/${id}/status`, 'utf8')).toMatch(/Seccomp:\s+2/);
        expect(depthOf(id)).toBeGreaterThan(depthOf('self'));
        await stop();
        apt('purge', 'starwake');
      }
    } finally {
      spawnSync('dpkg', ['--purge', 'starwake']);
    }
  },
);
