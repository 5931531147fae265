// Goes through a running game, screen by screen and scene by scene, and notes what is wrong.
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import type { Direction } from '../../renderer/shell/input/commands.ts';
import { say } from '../process.ts';
import type { RunningGame } from '../testing/launch.ts';
import type { PadButton, VirtualPad } from '../testing/virtual-pad.ts';
import { MENDS, type Finding } from './findings.ts';
import { walk } from './walk.ts';

const SIZES = [
  { width: 1920, height: 1080 },
  { width: 1280, height: 800 },
];
const DPAD: Record<Direction, PadButton> = {
  up: 'DpadUp',
  down: 'DpadDown',
  left: 'DpadLeft',
  right: 'DpadRight',
};
const TEXT_KINDS = {
  small: 'small-text',
  faint: 'faint-text',
  cut: 'cut-text',
  key: 'missing-string',
} as const;
/** Game seconds of random play before the pause, and after it. */
const PLAY = { before: 4, after: 20 };

export class Inspector {
  readonly findings: Finding[] = [];
  readonly panels: string[] = [];
  readonly #page: Page;
  readonly #noted = new Set<string>();

  constructor(
    readonly game: RunningGame,
    readonly pad: VirtualPad,
    readonly folder: string,
  ) {
    this.#page = game.page;
  }

  async content(): Promise<void> {
    const { missing, clipping } = await this.#page.evaluate(() => cabinet.probes.content.sounds());
    await this.#noteAll('missing-asset', 'sounds', missing);
    await this.#noteAll('clipping', 'sounds', clipping);
    await this.#noteAll(
      'missing-string',
      'strings',
      await this.#page.evaluate(() => cabinet.probes.content.missingStrings()),
    );
  }

  async scene(name: string): Promise<void> {
    say(`Checking the scene ${name}...`);
    const page = this.#page;
    const failure = await this.#enter(name);
    if (failure) {
      await this.#note(failure.includes('did not load') ? 'missing-asset' : 'console-error', name, failure);
    } else if (name === 'title') {
      await this.#screen(name);
      await this.#panels();
    } else {
      await page.evaluate((seconds) => cabinet.probes.scenes.play(seconds), PLAY.before);
      const { moving, sounding } = await page.evaluate(() => cabinet.probes.scenes.whilePaused());
      await this.#noteAll(
        'moves-while-paused',
        name,
        moving.map((what) => `During a pause, ${what} keeps changing.`),
      );
      await this.#noteAll(
        'sounds-while-paused',
        name,
        sounding.map((what) => `During a pause, ${what} can be heard.`),
      );
      const late = await page.evaluate(
        (seconds) => (cabinet.root.panels.closeAll(), cabinet.probes.scenes.play(seconds)),
        PLAY.after,
      );
      if (late > 0)
        await this.#note('late-shader', name, `Shaders compiled after the reveal, which stutters: ${late}.`);
      const differs = await page.evaluate(() => cabinet.probes.scenes.replay());
      if (differs) await this.#note('replay-differs', name, differs);

      await this.#enter(name);
      // Long enough for a HUD to fill in. The hold keeps it still while it is read.
      await page.evaluate(
        () => void [cabinet.probes.scenes.play(2), cabinet.director.session.value?.services.clock.hold()],
      );
      await this.#text(name);
      await this.#panels();
      await this.#leaks(name);
    }
    const known = (error: string): boolean =>
      error.startsWith('Failed to load resource') ||
      this.findings.some(({ message }) => error.includes(message));
    await this.#noteAll(
      'console-error',
      name,
      this.game.errors.splice(0).filter((error) => !known(error)),
    );
  }

  #enter(scene: string): Promise<string | undefined> {
    return this.#page.evaluate((name) => cabinet.probes.scenes.enter(name), scene);
  }

  /** Every panel not seen yet; a scene may have defined more. */
  async #panels(): Promise<void> {
    const page = this.#page;
    const next = (): Promise<string | undefined> => page.evaluate(() => cabinet.probes.content.openNext());
    for (let name = await next(); name !== undefined; name = await next()) {
      say(`Checking the panel ${name}...`);
      this.panels.push(name);
      const top = page.locator('[data-state=top]');
      const tabs = await top.getByRole('tab').allTextContents();
      for (const tab of tabs.length > 0 ? tabs : ['']) {
        await this.#screen(tab ? `${name}, ${tab}` : name);
        if (tab) await this.pad.press('RightShoulder');
      }
      await this.pad.press('East');
      if (await page.evaluate(() => !cabinet.stack.top || cabinet.probes.content.final)) continue;
      const buttons = await top.getByRole('button').count();
      await this.#note(
        'no-way-back',
        name,
        `Back does not close it${buttons > 0 ? '' : ', and it has no button'}.`,
        buttons > 0 ? 'warning' : 'failure',
      );
    }
  }

  async #screen(where: string): Promise<void> {
    await this.#text(where);
    const missed = await walk(this.#page, (direction) => this.pad.press(DPAD[direction]));
    await this.#noteAll(
      'unreachable',
      where,
      missed.map((name) => `A pad cannot reach "${name}".`),
    );
  }

  async #text(where: string): Promise<void> {
    const page = this.#page;
    for (const size of SIZES) {
      await page.setViewportSize(size);
      for (const { kind, text, detail, look } of await page.evaluate(() => cabinet.probes.content.text())) {
        // Once for each text, in the first setting that shows it.
        if (this.#noted.has(`${kind} ${text}`)) continue;
        this.#noted.add(`${kind} ${text}`);
        await page.evaluate((each) => cabinet.probes.content.show(each), look);
        const setting = `${size.width}x${size.height}, ${look.language}, ${look.textSize * 100}%`;
        await this.#note(TEXT_KINDS[kind], where, `"${text}": ${detail} (${setting}).`);
      }
    }
    await page.evaluate(() => cabinet.probes.content.show());
  }

  /** A leak grows on every visit. What grows only once is a cache. */
  async #leaks(name: string): Promise<void> {
    const page = this.#page;
    const devTools = await page.context().newCDPSession(page);
    const visits: Record<string, number>[] = [];
    for (let visit = 0; visit < 3; visit++) {
      if (visit > 0) await this.#enter(name).then(() => page.evaluate(() => cabinet.probes.scenes.play(2)));
      await this.#enter('title');
      const counts = await page.evaluate(() => cabinet.probes.scenes.counts());
      for (const expression of ['window', 'document']) {
        const { objectId = '' } = (await devTools.send('Runtime.evaluate', { expression })).result;
        counts[`listeners on ${expression}`] = (
          await devTools.send('DOMDebugger.getEventListeners', { objectId })
        ).listeners.length;
      }
      visits.push(counts);
    }
    await devTools.detach();
    for (const what of Object.keys(visits[0] ?? {})) {
      const [first = 0, second = 0, third = 0] = visits.map((counts) => counts[what]);
      if (second > first && third > second)
        await this.#note('leak', name, `Each visit leaves ${what} behind: ${third - second}.`);
    }
  }

  async #noteAll(kind: Finding['kind'], where: string, messages: string[]): Promise<void> {
    for (const message of new Set(messages)) await this.#note(kind, where, message);
  }

  async #note(
    kind: Finding['kind'],
    where: string,
    message: string,
    level: Finding['level'] = 'failure',
  ): Promise<void> {
    const screenshot = `${this.findings.length + 1}-${kind}.jpg`;
    await this.#page.screenshot({ path: join(this.folder, screenshot), caret: 'initial' });
    this.findings.push({ kind, level, where, message, mend: MENDS[kind], screenshot });
  }
}
