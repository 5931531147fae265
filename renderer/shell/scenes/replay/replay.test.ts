import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { Camera, Scene } from 'three';
import { expect, it } from 'vitest';
import { createTestGame } from '../../testing/index.ts';
import { InputReader, InputWriter } from './input-codec.ts';

const walker = (drift = () => 0) => ({
  title: 'Walker',
  actions: { go: { type: 'axis', negative: {}, positive: {} } },
  scenes: {
    one: {
      setup({ input, random, timers }) {
        const state = { x: 0, steps: 0 };
        timers.every(0.3, () => (state.x += random.next()));
        return {
          world: new Scene(),
          camera: new Camera(),
          state: () => state,
          step: () => (state.x += input.axis('go') + drift(++state.steps)),
        };
      },
    },
  },
});

it('any actions come back exactly as they were written', () => {
  const frames = fc.array(
    fc.tuple(fc.int16Array({ minLength: 9, maxLength: 9 }), fc.integer({ min: 1, max: 200 })),
    { maxLength: 8 },
  );
  const property = fc.property(frames, (runs) => {
    const steps = runs.flatMap(([values, count]) => Array(count).fill(values));
    const writer = new InputWriter(9);
    steps.forEach((values) => writer.write(values));
    const reader = new InputReader(writer.take(), 9);
    const read = new Int16Array(9);
    return steps.every((values) => (reader.read(read), String(read) === String(values)));
  });
  fc.assert(property);
});

it('damaged actions never make the reader throw', () => {
  const property = fc.property(fc.base64String(), (text) => {
    const reader = new InputReader(text, 4);
    const read = new Int16Array(6);
    for (let i = 0; i < 50; i++) reader.read(read);
    return read[4] === 0;
  });
  fc.assert(property, { numRuns: 1000 });
});

it('the inputs of a version 1 recording still decode to the same actions', () => {
  const { inputs, steps } = JSON.parse(
    readFileSync('electron/player-files/fixtures/v1/resume.replay', 'utf8').split('\n')[2],
  );
  const reader = new InputReader(inputs, 4);
  const read = new Int16Array(4);
  for (let i = 0; i < steps; i++) reader.read(read);
  expect([...read]).toMatchInlineSnapshot(`
    [
      0,
      0,
      256,
      0,
    ]
  `);
});

it('play resumes to the same state, and a resumed game resumes again', async () => {
  const property = fc.asyncProperty(
    fc.array(fc.integer({ min: -10, max: 10 }), { maxLength: 6 }),
    async (moves) => {
      let game = await createTestGame(walker());
      for (const move of moves) {
        game.act('go', move / 10);
        await game.advance(0.4);
        const before = game.instance.state();
        game = await createTestGame(walker(), { resume: game.recording() });
        expect(game.instance.state()).toEqual(before);
      }
    },
  );
  await fc.assert(property, { numRuns: 20 });
});

it.each([
  [true, 'at step 70'],
  [false, 'between steps 61 and 120'],
])('with trace %s, a difference is reported %s', async (trace, where) => {
  const game = await createTestGame(walker(), { trace });
  await game.advance(2);
  const changed = walker((step) => Number(step === 70));
  await expect(createTestGame(changed, { resume: game.recording() })).rejects.toThrow(where);
});
