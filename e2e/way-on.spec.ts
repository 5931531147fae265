// A whole game under random play, while its own code misbehaves. After any sequence a pad finds a way on, and what
// had been saved is there.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { walk } from '../build/check/walk.ts';
import { decodeValue } from '../renderer/shell/save-slots/stored-value.ts';
import { expect, kill, SMALL, stack, test } from './support/test.ts';

test.use({ gameFolder: 'e2e/unruly' });

const SEED = Number(process.env.PROPERTY_SEED ?? 1);
const RUNS = Number(process.env.PROPERTY_RUNS ?? 16);
const CALLBACKS = [
  'setup',
  'step',
  'draw',
  'hud',
  'timer',
  'cleanUp',
  'panel',
  'panelCleanUp',
  'start',
  'pause',
  'resume',
  'levelComplete',
  'lifeLost',
  'gameOver',
];
const ACTS = [
  'go',
  'trap',
  'closeAll',
  'completeLevel',
  'loseLife',
  'gameOver',
  'restartLevel',
  'saveAndQuit',
];
const MENU_ITEMS = [
  'Save and quit',
  'Continue',
  'Play',
  'Quit',
  'Options',
  'Restart level',
  'Restart',
  'End run',
  'Exit to desktop',
  'Map',
];

const move = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.record({
      press: fc.constantFrom('Start', 'Start', 'South', 'East', 'DpadDown', 'DpadRight'),
    }),
  },
  { weight: 3, arbitrary: fc.record({ choose: fc.constantFrom(...MENU_ITEMS) }) },
  {
    weight: 4,
    arbitrary: fc.record({
      callback: fc.constantFrom(...CALLBACKS),
      does: fc.oneof(fc.constant('throw'), fc.constantFrom(...ACTS)),
    }),
  },
  { weight: 3, arbitrary: fc.record({ act: fc.constantFrom(...ACTS) }) },
  {
    weight: 2,
    arbitrary: fc.constantFrom(
      { wait: true },
      { wait: true },
      { unplug: true },
      { save: true },
      { kill: true },
    ),
  },
);
const sequences = fc.sample(fc.tuple(fc.nat(7), fc.array(move, { minLength: 25, maxLength: 40 })), {
  seed: SEED,
  numRuns: RUNS,
});

/** Notes, where a kill cannot lose it, how far the run has come, and when the player agrees to end it. */
function watchRun() {
  cabinet.director.events.on('shown', ({ name, start }) => {
    if (name !== 'title') console.info(`visits ${start.data.bag.get('visits')}`);
  });
  const agreed = ({ target }) => {
    const inPanel = cabinet.stack.top?.title;
    const endsRun =
      inPanel === 'quit.title'
        ? cabinet.flow.level && target.textContent === 'Quit'
        : target.textContent === (inPanel?.startsWith('results') ? 'End run' : 'New game');
    if (endsRun) console.info('visits -1');
    const leaves = inPanel === 'quit.title' && !cabinet.flow.level ? 'Quit' : 'Exit to desktop';
    if (target.textContent === leaves) console.info('leaves');
  };
  addEventListener('click', agreed, true);
}

class Session {
  /** The visits of the last level shown, or -1 while there is no run. */
  visits = -1;
  saved = undefined;

  constructor(launch, panels) {
    Object.assign(this, { launch, panels });
  }

  async start() {
    this.game = await this.launch({
      args: [`--seed=${this.panels}`],
      window: SMALL,
      settings: { accessibility: { reducedMotion: true } },
    });
    this.page = this.game.page;
    this.choseToLeave = false;
    this.page.on('console', (message) => {
      if (message.text() === 'leaves') this.choseToLeave = true;
      if (message.text().startsWith('visits ')) this.visits = Number(message.text().split(' ')[1]);
    });
    await this.page.evaluate(watchRun);
    this.pad = await this.game.plugPad();
  }

  /** The app may close only because the player chose that. */
  async startAgain(error) {
    if (!error.message.includes('closed')) throw error;
    expect([await this.game.exited, this.choseToLeave]).toEqual([0, true]);
    await this.start();
  }

  settled() {
    return this.page.waitForFunction(() => !cabinet.director.busy);
  }

  /** Returns whether the menu on top has that item. */
  async choose(name) {
    if ((await this.page.getByRole('button', { name, exact: true }).count()) === 0) return false;
    const press = (side) => this.pad.press(`Dpad${side[0].toUpperCase()}${side.slice(1)}`);
    if ((await walk(this.page, press, name)).length > 0) return false;
    await this.pad.press('South');
    return true;
  }

  async play(step) {
    const { page, pad } = this;
    if (step.press) await pad.press(step.press);
    if (step.choose) await this.choose(step.choose);
    if (step.callback) await page.evaluate(({ callback, does }) => (unruly.traps[callback] = does), step);
    if (step.act)
      await page.evaluate(
        (name) => void (cabinet.flow.level && setTimeout(() => unruly.act(name))),
        step.act,
      );
    if (step.wait)
      await page.evaluate(
        () => void setTimeout(() => Array.from({ length: 14 }, () => cabinet.clock.advance(0.25))),
      );
    if (
      step.save &&
      (await page.evaluate((count) => unruly.shell.saves.save('Slot', new Set([count])), this.visits))
    )
      this.saved = this.visits;
    if (step.unplug) await pad.unplug().then(async () => (this.pad = await this.game.plugPad()));
    if (step.kill) {
      // Only what has reached the disk counts as saved.
      await this.settled();
      await page.evaluate(() => cabinet.clock.hold() && cabinetHost.request('slot:list'));
      await expect.poll(() => this.storedVisits()).toBeGreaterThanOrEqual(this.visits);
      await kill(this.game);
      return this.start();
    }
    await page.evaluate(() => cabinet.frames());
  }

  storedVisits() {
    const header = existsSync(this.journal) && JSON.parse(readFileSync(this.journal, 'utf8').split('\n')[0]);
    return header ? decodeValue({ version: header.version, data: header.run.data }).bag.get('visits') : -1;
  }

  get journal() {
    return join(this.game.userData, 'resume.replay');
  }

  /** With only the pad, gets to the title's menu. */
  async reachTitle({ mayEndRun = false } = {}) {
    for (let tries = 0; tries < 12; tries++) {
      await this.settled();
      const [panels, scene] = [await stack(this.page), await this.page.evaluate(() => cabinet.flow.current)];
      if (scene === 'title' && panels.length === 0) return;
      const ways =
        scene === 'title' ? ['Try to carry on', 'Cancel'] : ['Save and quit', 'Title', 'Retry', 'Cancel'];
      let chosen = false;
      for (const name of [...(mayEndRun ? ['End run'] : []), ...ways]) chosen ||= await this.choose(name);
      if (!chosen) await this.pad.press(panels.length > 0 && tries % 2 === 0 ? 'East' : 'Start');
    }
    throw new Error(`The player is stuck at: ${(await stack(this.page)).join(' > ')}`);
  }
}

for (const [at, [panels, moves]] of sequences.entries()) {
  test(`after random play ${at + 1} of seed ${SEED}, a pad gets back to playing, with the run and the save`, async ({
    launch,
  }) => {
    test.info().annotations.push({ type: 'moves', description: JSON.stringify({ panels, moves }) });
    const session = new Session(launch, panels);
    await session.start();
    const startAgain = (error) => session.startAgain(error);
    for (const step of [{ choose: 'Play' }, ...moves]) await session.play(step).catch(startAgain);
    await session.page.evaluate(() => cabinet.frames(5)).catch(startAgain);
    const { page } = session;
    await page.evaluate(() => (unruly.traps = {}));
    await session.reachTitle();
    expect(await page.evaluate(async () => [...((await unruly.shell.saves.load('Slot')) ?? [])][0])).toBe(
      session.saved,
    );

    const { visits } = session;
    const continued = await session.choose('Continue');
    expect(continued || visits < 0, 'The run is gone.').toBe(true);
    if (!continued) expect(await session.choose('Play')).toBe(true);
    await page.waitForFunction(() => cabinet.flow.level && !cabinet.director.busy);
    expect(await page.evaluate(() => cabinet.flow.level.start.data.bag.get('visits'))).toBeGreaterThanOrEqual(
      visits,
    );
    if (continued) await session.choose('Resume');
    // A run that was left at its results is played on from there.
    if (await page.evaluate(() => cabinet.flow.finished)) {
      await session.reachTitle({ mayEndRun: true });
      if (!(await session.choose('Continue'))) await session.choose('Play');
      await session.settled();
      await session.choose('Resume');
    }
    const before = await page.evaluate(() => unruly.steps);
    await page.waitForFunction((from) => unruly.steps > from + 3 && cabinet.flow.level, before);
  });
}
