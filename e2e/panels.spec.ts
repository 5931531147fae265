// The panel stack, through the public API.
import { button, dialog, expect, frames, LAB, stack, steps, still, test } from './support/test.ts';

test.use(LAB);

/** Defines `window.P`: panels A to D of two buttons each, with `window.made` and `window.ended` counting their lives. */
async function openLab(open, extras = {}) {
  const game = await open(['--scene=room']);
  await game.page.evaluate((extra) => {
    Object.assign(window, { made: [], ended: [], panels: lab.shell.panels });
    const define = (title) => ({
      title,
      ...extra[title],
      create({ close, scope }) {
        made.push(title);
        scope.add(() => ended.push(title));
        const element = document.createElement('div');
        element.innerHTML = `<button>${title}1</button><button>${title}2</button><input aria-label="${title} field">`;
        element.children[1].onclick = () => close(`${title} done`);
        return element;
      },
    });
    window.P = Object.fromEntries([...'ABCD'].map((title) => [title, define(title)]));
  }, extras);
  return game;
}

test('Esc closes only the top panel, and focus returns to its opener', async ({ open }) => {
  const { page } = await openLab(open, { B: { firstFocus: 'input' } });
  await page.evaluate(() => void panels.open(P.A));
  await expect(button(page, 'A1')).toBeFocused();
  await page.keyboard.press('Tab');
  await page.evaluate(() => void panels.open(P.B));
  await expect(page.getByLabel('B field')).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(button(page, 'B1')).toBeFocused();
  await page.keyboard.press('Shift+Tab');
  await page.mouse.click(5, 300);
  await expect(page.getByLabel('B field')).toBeFocused();

  await page.keyboard.press('Escape');
  expect(await stack(page)).toEqual(['A']);
  await expect(button(page, 'A2')).toBeFocused();
  await page.keyboard.press('Escape');
  expect(await stack(page)).toEqual([]);
  await page.keyboard.press('Escape');
  expect(await stack(page)).toEqual(['Paused']);
});

test('switching hides what is beneath, and back returns through any depth', async ({ open }) => {
  const { page } = await openLab(open);
  await page.evaluate(() => [P.A, P.B, P.C].forEach((panel) => panels.switchTo(panel)));
  await expect(page.getByText('A1')).toBeHidden();
  await expect(page.getByText('B1')).toBeHidden();
  await page.evaluate(() => void panels.open(P.D));
  await expect(page.getByText('C1')).toBeVisible();
  await page.evaluate(() => [panels.back(), panels.back(), panels.back()]);
  await expect(dialog(page, 'A')).toBeVisible();
  await expect(button(page, 'A1')).toBeFocused();
});

test('panels close out of order, all at once, or by being taken off the page', async ({ open }) => {
  const { page } = await openLab(open, { B: { holdsClock: true }, C: { holdsClock: true } });
  await page.evaluate(
    () => (window.results = Promise.all([P.A, P.B, P.C, P.D].map((panel) => panels.open(panel)))) && 0,
  );
  await page.evaluate(() => panels.close(P.B, 'early'));
  expect(await stack(page)).toEqual(['A', 'C', 'D']);
  await button(page, 'D2').click();
  await dialog(page, 'C').evaluate((element) => element.remove());
  expect(await stack(page)).toEqual(['A']);
  await expect(button(page, 'A1')).toBeFocused();
  await steps(page);
  await page.evaluate(() => panels.closeAll());
  expect(await page.evaluate(() => results)).toEqual([undefined, 'early', undefined, 'D done']);
  await expect(page.locator('.cb-layer')).toHaveCount(0);
});

test('a panel can be kept, refuse Esc and hold the clock', async ({ open }) => {
  const { page } = await openLab(open, { A: { keep: true }, C: { dismissible: false, holdsClock: true } });
  for (const [name, text] of [
    ['A', 'typed'],
    ['B', ''],
  ]) {
    await page.evaluate((title) => void panels.open(P[title]), name);
    await page.getByRole('textbox').pressSequentially('typed');
    await page.keyboard.press('Escape');
    await page.evaluate((title) => void panels.open(P[title]), name);
    await expect(page.getByRole('textbox')).toHaveValue(text);
    await page.keyboard.press('Escape');
  }
  expect(await page.evaluate(() => [made, ended])).toEqual([
    ['A', 'B', 'B'],
    ['B', 'B'],
  ]);

  const before = await page.evaluate(() => (panels.open(P.C), lab.steps));
  await page.keyboard.press('Escape');
  await frames(page, 10);
  expect([await stack(page), await page.evaluate(() => lab.steps)]).toEqual([['C'], before]);
});

test('animations run while the clock is held, and survive being interrupted', async ({ open }) => {
  const { page } = await openLab(open, { A: { keep: true, holdsClock: true } });
  const animating = await page.evaluate(async () => {
    panels.open(P.A);
    const count = document.getAnimations().length;
    for (let i = 0; i < 5; i++) {
      await new Promise(requestAnimationFrame);
      panels.open(P.B);
      panels.closeAll();
      await new Promise(requestAnimationFrame);
      panels.open(P.A);
    }
    return count;
  });
  expect(animating).toBeGreaterThan(0);
  await still(page);
  await expect(page.locator('.cb-layer')).toHaveCount(1);
  await expect(page.locator('.cb-layer')).toHaveCSS('opacity', '1');
  await expect(button(page, 'A1')).toBeFocused();
});

test('a pause leaves the display alone, except while a real-time tween runs', async ({ open }) => {
  const { page } = await open(['--scene=room']);
  const [playing, paused, tweening] = await page.evaluate(async () => {
    const { requestAnimationFrame } = window;
    let requests = 0;
    window.requestAnimationFrame = (callback) => (requests++, requestAnimationFrame(callback));

    const requestsInTenFrames = async () => {
      await cabinet.frames(5);
      requests = 0;
      await cabinet.frames(10);
      return requests;
    };
    const counts = [await requestsInTenFrames()];
    lab.shell.clock.hold();
    await lab.shell.timers.wait(2, { time: 'real' });
    counts.push(await requestsInTenFrames());
    lab.shell.timers.tween(1000, () => {}, { time: 'real' });
    return [...counts, await requestsInTenFrames()];
  });
  expect([playing, tweening]).toEqual([10, 10]);
  // A timer that happens to be due within the millisecond also gets a frame.
  expect(paused).toBeLessThan(5);
});

test("a scene's chain of panels ends with the scene", async ({ open }) => {
  const { page } = await openLab(open);
  await page.evaluate(async () => {
    const { panels: own } = lab.scene;
    void own
      .open(P.A)
      .then(() => own.open(P.B))
      .then(() => own.open(P.C));
    lab.shell.scenes.go('title');
    await cabinet.director.settled;
  });
  expect(await stack(page)).toEqual([]);
});

test('a panel that throws while being made leaves no trace', async ({ open }) => {
  const { page } = await openLab(open);
  const broken = () => panels.open({ title: 'X', holdsClock: true, create: () => undefined.oops });
  await expect(page.evaluate(broken)).rejects.toThrow('oops');
  expect(await stack(page)).toEqual([]);
  await steps(page);
});

test('2,000 random sequences never leave a wrong stack, a stuck hold or lost focus', async ({ open }) => {
  const { page } = await openLab(open, {
    A: { keep: true },
    B: { holdsClock: true },
    C: { dismissible: false },
    D: { keep: true, holdsClock: true },
  });
  test.slow();
  const runs = await page.evaluate(async () => {
    const { fc } = lab;
    lab.shell.settings.set('accessibility.reducedMotion', true);
    const key = (code) => {
      for (const type of ['keydown', 'keyup']) {
        document.activeElement.dispatchEvent(
          new KeyboardEvent(type, { code, key: code, bubbles: true, cancelable: true }),
        );
      }
    };
    const without = (model, name) => model.filter((each) => each !== name);
    const moves = {
      open: (model, name) => (panels.open(P[name]), [...without(model, name), name]),
      switchTo: (model, name) => (panels.switchTo(P[name]), [...without(model, name), name]),
      close: (model, name) => (panels.close(P[name]), without(model, name)),
      back: (model) => (panels.back(), model.slice(0, -1)),
      closeAll: () => (panels.closeAll(), []),
      remove(model, name) {
        const layers = [...document.querySelectorAll('.cb-layer:not([data-state=closed])')];
        layers.find((layer) => layer.querySelector('h2').textContent === name)?.remove();
        return without(model, name);
      },
      escape(model) {
        key('Escape');
        if (model.length === 0) return ['Paused'];
        return model.at(-1) === 'C' ? model : model.slice(0, -1);
      },
      confirm(model) {
        const closes = /^([A-D]2|Resume)$/.test(document.activeElement.textContent);
        if (!closes && model.at(-1) === 'Paused') return model;
        key('Enter');
        return closes && model.length > 0 ? model.slice(0, -1) : model;
      },
      steer: (model, name) => (
        key({ A: 'ArrowRight', B: 'ArrowDown', C: 'Tab', D: 'ArrowLeft' }[name]),
        model
      ),
    };
    const move = fc.tuple(
      fc.constantFrom('open', 'switchTo', ...Object.keys(moves)),
      fc.constantFrom(...'ABCD'),
    );
    let count = 0;
    const property = fc.asyncProperty(fc.array(move, { minLength: 4, maxLength: 12 }), async (sequence) => {
      // A page that never yields would be taken for hung.
      if (++count % 50 === 0) await new Promise((resolve) => setTimeout(resolve));
      let model = moves.closeAll();
      for (const [kind, name] of sequence) {
        model = moves[kind](model, name);
        await null;
        const actual = panels.stack.map((panel) => lab.shell.text(panel.title));
        if (String(actual) !== String(model)) throw new Error(`The stack is ${actual}, not ${model}.`);
        if (lab.shell.clock.held !== model.some((each) => /B|D|Paused/.test(each)))
          throw new Error('The hold is wrong.');
        const focused = document.activeElement
          .closest('[role=dialog] :is(button, input)')
          ?.closest('[role=dialog]');
        if (model.length > 0 && focused?.firstChild.textContent !== model.at(-1))
          throw new Error('Focus is lost.');
      }
    });
    await fc.assert(property, { seed: 4, numRuns: 2000 });
    panels.closeAll();
    return count;
  });
  expect(runs).toBe(2000);
  await expect(page.locator('.cb-layer')).toHaveCount(0);
  await steps(page);
});
