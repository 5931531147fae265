// What a frame costs the main thread, and how soon keys and timers are answered. Each app runs alone.
import { buildBare, buildDuel } from './apps.ts';
import { FIXED_SCALE } from './machine.ts';
import { mainThreadFrames } from './main-thread.ts';
import { interleave, sleep } from './rig/interleave.ts';
import { median, quantile, row } from './rows.ts';

/** Launches each app in turn, lets it warm up, and collects what `measure` returns. */
function compare(machine, apps, rounds, measure) {
  const turn =
    ([folder, ...args]) =>
    async () => {
      const game = await machine.launch(folder, { args, wait: false, window: FIXED_SCALE });
      await sleep(3000);
      return measure(game).finally(machine.closeApps);
    };
  return interleave(Object.fromEntries(Object.entries(apps).map(([name, app]) => [name, turn(app)])), rounds);
}

const totals = (frames) => frames.map(({ total }) => total);

export async function frame(machine) {
  const apps = {
    ours: [await machine.build('e2e/bench/empty'), '--scene=empty'],
    three: [await buildBare(machine, 'e2e/bench/three')],
    Phaser: [await buildBare(machine, 'e2e/bench/phaser')],
    Excalibur: [await buildBare(machine, 'e2e/bench/excalibur')],
  };
  const { ours, three, ...peers } = await compare(machine, apps, 5, async ({ page }) => {
    await page.keyboard.down('Space');
    return totals(await mainThreadFrames(page, 4));
  });
  const at = (name, share) => {
    const figures = (turns) => turns.map((frames) => quantile(frames, share));
    const [[peer, cheaper]] = Object.entries(peers)
      .map(([each, turns]) => [each, figures(turns)])
      .sort(([, a], [, b]) => median(a) - median(b));
    return row(`An empty frame, ${name}, against the cheaper peer`, figures(ours), cheaper, 'ms', 0.5, peer);
  };
  const floor = row(
    'An empty frame, median, against three alone',
    ours.map(median),
    three.map(median),
    'ms',
    null,
  );
  return [at('median', 0.5), at('99th percentile', 0.99), floor];
}

/** Runs in the page: marks the time spent in the game's own code, and in drawing it. */
function markGameCode() {
  const { instance } = cabinet.flow.level;
  for (const name of ['step', 'draw', 'render']) {
    const own = instance[name];
    instance[name] = (...args) => {
      console.timeStamp('in');
      own.apply(instance, args);
      console.timeStamp('out');
    };
  }
}

export async function share(machine) {
  const { page } = await machine.endless({ renderScale: 0.5 });
  await page.evaluate(markGameCode);
  await page.keyboard.down('Space');
  await sleep(5000);
  const frames = await mainThreadFrames(page, 15, { marks: true });
  const shell = frames.map(({ total, marked }) => total - marked);
  const mean = (values) => [values.reduce((sum, value) => sum + value) / values.length];
  const worst = Math.max(...shell);
  return [
    row(
      "The shell's part of Starwake's mean frame, against all of it",
      mean(shell),
      mean(totals(frames)),
      'ms',
      null,
    ),
    row("The shell's part of its worst frame, against a frame at 60 Hz", [worst], [1000 / 60], 'ms', null),
  ];
}

async function keyDelay({ page, frame }) {
  const samples = [];
  for (let i = 0; i < 9; i++) {
    await sleep(Math.random() * 50);
    await page.keyboard.press('Space');
    samples.push(await (await frame.waitForFunction(() => bench.latency)).jsonValue());
  }
  return median(samples);
}

/** Runs in the page: the mean milliseconds by which timeouts are late. */
async function lateness() {
  let late = 0;
  for (let i = 0; i < 80; i++) {
    const [start, delay] = [performance.now(), 5 + (i % 16)];
    await new Promise((resolve) => setTimeout(resolve, delay));
    late += performance.now() - start - delay;
  }
  return late / 80;
}

/** Runs in the page: 5,000 elements at the edges, with buttons and prompts, and a score that changes in each frame. */
function crowd() {
  const hud = document.body.appendChild(document.createElement('div'));
  hud.style.cssText =
    'position: fixed; inset: 0 auto 0 0; width: 15%; overflow: auto; color: #fff; contain: strict';
  const rowOf = (at) =>
    `<li>${at % 20 ? '<b>Item</b>' : '<button>Use</button>'} <span>${at}</span> <i>${at % 100 ? 'ore' : 'Press E to use'}</i></li>`;
  hud.innerHTML = Array.from({ length: 1250 }, (_, at) => rowOf(at)).join('');
  const score = document.body.appendChild(document.createElement('p'));
  score.style.cssText =
    'position: fixed; top: 0; right: 0; width: 9em; height: 2em; color: #fff; contain: strict';
  const count = (now) => [(score.textContent = `Score ${Math.round(now)}`), requestAnimationFrame(count)];
  requestAnimationFrame(count);
}

export async function pad(machine) {
  const { wrapped, bare } = await buildDuel(machine);
  const measure = (pressed) => async (game) => {
    await game.frame.evaluate(crowd);
    if (game.frame !== game.page.mainFrame()) await (await game.plugPad()).press('West');
    if (!pressed) await game.page.keyboard.press('KeyX');
    // Until the card of controls has gone.
    await sleep(9000);
    return totals(await mainThreadFrames(game.page, 10));
  };
  const turn = (app, pressed) => async () => (await compare(machine, { app }, 1, measure(pressed))).app[0];
  const turns = await interleave(
    { used: turn(wrapped, true), unused: turn(wrapped, false), bare: turn(bare, false) },
    3,
  );
  const mean = (frames) => frames.reduce((sum, each) => sum + each) / frames.length;
  const [used, unused, bareMeans] = [turns.used, turns.unused, turns.bare].map((list) => list.map(mean));
  const worst = (list) => list.map((frames) => quantile(frames, 0.99));
  return [
    row(
      'Menus and prompts by pad among 5,000 elements, against a bare frame',
      [Math.max(0, median(used) - median(unused))],
      bareMeans,
      'ms',
      0.1,
    ),
    row('A wrapped frame with a pad and 5,000 elements, mean, against bare', used, bareMeans, 'ms', 1.1),
    row('The same, 99th percentile', worst(turns.used), worst(turns.bare), 'ms', null),
  ];
}

export async function site(machine) {
  const { scene, wrapped, bare } = await compare(machine, await buildDuel(machine), 5, async (game) => {
    await game.page.keyboard.down('KeyW');
    const frame = median(totals(await mainThreadFrames(game.page, 4)));
    await game.page.keyboard.up('KeyW');
    const key = await keyDelay(game);
    // With the drawing stopped, or its noise would hide everything.
    const stopped = await game.frame.evaluate(() => bench.setPlaying && (bench.setPlaying(false), true));
    return { frame, key, late: stopped && (await game.frame.evaluate(lateness)) };
  });
  const of = (turns, name) => turns.map((turn) => turn[name]);
  const more = (name, milliseconds) => Number((1 + milliseconds / median(of(bare, name))).toPrecision(3));
  return [
    row("A wrapped site's frame, against bare", of(wrapped, 'frame'), of(bare, 'frame'), 'ms', 1.03),
    row("Lateness of a wrapped site's timers, against bare", of(wrapped, 'late'), of(bare, 'late'), 'ms', 1),
    row(
      'Key press to the frame that draws it, against bare',
      of(scene, 'key'),
      of(bare, 'key'),
      'ms',
      more('key', 1000 / 60),
    ),
  ];
}
