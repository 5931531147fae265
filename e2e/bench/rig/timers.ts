// One step with many repeating timers of 1 to 60 s. Only each engine's timer update is timed.
import { Random } from 'cabinet-shell';
import { Scope } from '../../../renderer/shell/core/scope.ts';
import { GameClock } from '../../../renderer/shell/time/clock.ts';
import { TimerService } from '../../../renderer/shell/time/timers.ts';
import { interleave, sleep, time } from './interleave.ts';
import { phaserScene } from './phaser.ts';

const STEP_MILLISECONDS = 1000 / 60;

export async function timers(count) {
  const excalibur = await import('excalibur');
  const [service, phaser, scene] = [
    new TimerService(new GameClock()),
    await phaserScene(),
    new excalibur.Scene(),
  ];
  const ours = service.within(new Scope());
  const random = new Random(1);
  const fired = { ours: 0, phaser: 0, excalibur: 0 };
  for (let i = 0; i < count; i++) {
    const seconds = random.range(1, 60);
    ours.every(seconds, () => fired.ours++);
    phaser.time.addEvent({ delay: seconds * 1000, loop: true, callback: () => fired.phaser++ });
    const timer = new excalibur.Timer({
      interval: seconds * 1000,
      repeats: true,
      action: () => fired.excalibur++,
    });
    scene.addTimer(timer);
    timer.start();
  }
  const steps = Math.max(240, 6e6 / count);
  const turn = (step) => async () => (await sleep(0), time(steps, step));
  const contenders = {
    ours: turn(() => service.step()),
    phaser: turn(() => {
      phaser.time.preUpdate();
      phaser.time.update(0, STEP_MILLISECONDS);
    }),
    // The loop that its scene's update runs, without the rest of that update.
    excalibur: turn(() => {
      for (const timer of scene.timers) timer.update(STEP_MILLISECONDS);
    }),
  };
  const samples = await interleave(contenders, 11, 6);
  if (Object.values(fired).some((each) => Math.abs(each / fired.ours - 1) > 0.02)) {
    throw new Error(`The contenders did not do the same work: ${JSON.stringify(fired)}`);
  }
  return samples;
}
