// One launch of the game under check, and the ways of noting what it shows.
import type { Page } from '@playwright/test';
import { NEAR_MISS } from '../../electron/contract/app-config.ts';
import type { RunningGame } from '../testing/launch.ts';
import type { VirtualPad } from '../testing/virtual-pad.ts';
import type { Finding } from './findings.ts';
import type { Note, FindingList } from './finding-list.ts';

export class Inspection {
  readonly page: Page;
  /** The scene in play, for findings that are made after leaving it. */
  scenePicture: Buffer | undefined;
  readonly #unknownStrings: string[] = [];

  constructor(
    readonly game: RunningGame,
    readonly pad: VirtualPad,
    readonly found: FindingList,
    readonly shorten: (error: string) => string,
  ) {
    this.page = game.page;
    this.page.on('console', (message) => {
      if (message.text().startsWith('There is no string ')) this.#unknownStrings.push(message.text());
    });
  }

  get #root(): string {
    return new URL('/', this.page.url()).href;
  }

  /** With a frame round the text `marked`, if it is on screen. */
  async picture(marked?: string): Promise<Buffer> {
    const outline = (value: string): Promise<void> =>
      this.page
        .getByText(marked ?? '')
        .evaluateAll(
          (all, style) =>
            all.forEach((each) => Object.assign(each.style, { outline: style, outlineOffset: '-3px' })),
          value,
        );
    if (marked) await outline('3px solid #ff2d55');
    const picture = await this.page.screenshot({ type: 'jpeg', caret: 'initial' });
    if (marked) await outline('');
    return picture;
  }

  async note(note: Note, marked?: string): Promise<void> {
    await this.found.add(note, await this.picture(marked));
  }

  async noteAll(kind: Finding['kind'], where: string, messages: string[]): Promise<void> {
    for (const message of messages) await this.note({ kind, where, message });
  }

  /** Records the console errors since the last call, except those that a finding already covers. */
  async noteErrors(where: string, picture?: Buffer): Promise<void> {
    const { found } = this;
    const add = async (kind: Finding['kind'], message: string): Promise<void> =>
      found.add({ kind, where, message }, picture ?? (await this.picture()));
    for (const message of this.#unknownStrings.splice(0))
      await found.add(
        { kind: 'missing-string', where, message, level: 'warning' },
        picture ?? (await this.picture()),
      );
    for (const error of this.game.errors.splice(0)) {
      const [, address] = /^Failed to load resource.*\((.*?:\/\/.*)\)$/.exec(error) ?? [];
      const file = address?.startsWith(this.#root) ? address.slice(this.#root.length) : undefined;
      const isReported = found.findings.some(({ message }) => error.includes(message));
      // The shell reports a refusal in words of its own, after Chromium has.
      if (
        /ERR_BLOCKED_BY_CLIENT|ERR_FAILED \(http|^(Refused to|Connecting to|Loading|Fetch API cannot load) .*(http|ws)s?:\/\/.*Content Security Policy/s.test(
          error,
        )
      )
        continue;
      if (error.startsWith('Refused a request')) {
        await add('refused-request', error);
      } else if (file !== undefined) {
        if (!found.mentions(file))
          await add('missing-asset', `${file} did not load.${await this.#nearMiss(file)}`);
      } else if (!isReported) {
        await add('console-error', this.shorten(error));
      }
    }
  }

  async #nearMiss(file: string): Promise<string> {
    // Asked from the main process, so that the page logs no second error.
    const near = await this.game.app.evaluate(
      async ({ net }, [address, header]) =>
        (await net.fetch(address, { method: 'HEAD' })).headers.get(header),
      [this.#root + file, NEAR_MISS] as const,
    );
    return near ? ` There is ${decodeURIComponent(near)}, and names have to match exactly.` : '';
  }
}
