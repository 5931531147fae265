import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { SHELL_STRINGS } from '../../renderer/shell/text/strings.ts';
import { FONTS } from './fonts.ts';
import { settingsIn } from './used-settings.ts';
import { languagesInSource, localesFor } from './languages.ts';

it('has fonts and locales for each of the thirteen languages', () => {
  expect(Object.keys(FONTS).sort()).toEqual(Object.keys(SHELL_STRINGS).sort());
  expect(localesFor(['zh-Hant', 'ko'])).toEqual(['en-US', 'en-GB', 'zh-CN', 'zh-TW', 'ko']);
});

it.each([
  ['startShell({ languages: [\n  \'fr\',\n  "pt-BR",\n] });', ['fr', 'pt-BR']],
  ["startShell({ languages: ['fr', ...others] });", undefined, true],
  ['startShell({ title, languages });', undefined, true],
  ["startShell({\n  // languages: ['fr'],\n});", undefined],
  ["highlight({ languages: ['js'] });", undefined],
])('reads the languages of %j', (source, languages, warns = false) => {
  const say = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => say.mockRestore());
  const folder = mkdtempSync(join(tmpdir(), 'cabinet-'));
  writeFileSync(join(folder, 'main.ts'), source);
  expect(languagesInSource(join(folder, 'main.ts'))).toEqual(languages);
  expect(say.mock.calls.join().includes('cannot tell which languages')).toBe(warns);
  rmSync(folder, { recursive: true });
});

it.each([
  ['settings.get("accessibility.shake"); settings.get("difficulty")', ['accessibility.shake'], []],
  ['settings.get(name)', [], ['accessibility.shake', 'accessibility.flashes']],
  ['const { get } = context.settings;', [], ['accessibility.shake', 'accessibility.flashes']],
  ['jukebox(audio.music)', [], ['volume.music']],
  ['audio.music.play("a")', ['volume.music'], []],
])('knows which settings %j uses, and of which it cannot tell', (code, used, doubtful) => {
  expect(settingsIn(code)).toEqual({ used, doubtful });
});
