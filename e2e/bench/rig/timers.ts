// One step with many repeating timers. Only each engine's timer update is timed.
import { Random } from 'cabinet-shell';
import { Scope } from '../../../renderer/shell/core/scope.ts';
import { GameClock } from '../../../renderer/shell/time/clock.ts';
import { TimerService } from '../../../renderer/shell/time/timers.ts';
import { interleave, sleep, time } from './interleave.ts';
import { phaserScene } from './phaser.ts';

const STEP_MILLISECONDS = 1000 / 60;

/** With several kinds of callback, as any game has, the compiler cannot fold one into a contender's loop. */
export async function timers(count, [shortest, longest]) {
  const excalibur = await import('excalibur');
  const [service, phaser, scene] = [
    new TimerService(new GameClock()),
    await phaserScene(),
    new excalibur.Scene(),
  ];
  const ours = service.within(new Scope());
  const random = new Random(1);
  const tallies = { ours: { fired: 0 }, phaser: { fired: 0 }, excalibur: { fired: 0 } };
  const counter = (name, i) => {
    const tally = tallies[name];
    return [() => tally.fired++, () => ++tally.fired, () => (tally.fired += 1)][i % 3];
  };
  for (let i = 0; i < count; i++) {
    const seconds = shortest + random.range(0, 1) * (longest - shortest);
    ours.every(seconds, counter('ours', i));
    phaser.time.addEvent({ delay: seconds * 1000, loop: true, callback: counter('phaser', i) });
    const timer = new excalibur.Timer({
      interval: seconds * 1000,
      repeats: true,
      action: counter('excalibur', i),
    });
    scene.addTimer(timer);
    timer.start();
  }
  const steps = 600;
  const turn = (step) => async () => (await sleep(0), time(steps, step));
  const contenders = {
    ours: turn(() => service.step()),
    Phaser: turn(() => {
      phaser.time.preUpdate();
      phaser.time.update(0, STEP_MILLISECONDS);
    }),
    // The loop that its scene's update runs, without the rest of that update.
    Excalibur: turn(() => {
      for (const timer of scene.timers) timer.update(STEP_MILLISECONDS);
    }),
  };
  const samples = await interleave(contenders, 9, 4);
  // Excalibur drops what is left over at each repeat, so its short timers fire a little less often.
  if (Object.values(tallies).some(({ fired }) => Math.abs(fired / tallies.ours.fired - 1) > 0.08)) {
    throw new Error(`The contenders did not do the same work: ${JSON.stringify(tallies)}`);
  }
  return samples;
}
