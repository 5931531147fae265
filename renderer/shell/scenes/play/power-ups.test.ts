import { describe, expect, it } from 'vitest';
import { Scope } from '../../core/scope.ts';
import { GameClock } from '../../time/clock.ts';
import { TimerService } from '../../time/timers.ts';
import { PowerUps } from './power-ups.ts';

function setUp(definition) {
  const service = new TimerService(new GameClock());
  const scope = new Scope();
  const log = [];
  const boost = {
    label: 'Boost',
    spawn: (body) => log.push(`spawn ${body}`),
    destroy: (body) => log.push(`destroy ${body}`),
    apply(target) {
      target.power++;
      return () => target.power--;
    },
    ...definition,
  };
  const run = (seconds) => Array.from({ length: seconds * 60 }, () => service.step());
  return {
    powerUps: new PowerUps({ scope, timers: service.within(scope) }, { boost }),
    scope,
    log,
    run,
    hero: { power: 0 },
  };
}

describe('a power-up', () => {
  it('is collected once, even by two players in one step', () => {
    const { powerUps, hero, log } = setUp({});
    const [pickup, rival] = [powerUps.spawn('boost', 1), { power: 0 }];
    expect([powerUps.collect(pickup, hero), powerUps.collect(pickup, rival)]).toEqual([true, false]);
    expect([hero.power, rival.power, log, powerUps.active]).toEqual([1, 0, ['spawn 1', 'destroy 1'], []]);
  });

  it.each([
    ['refresh', [1, 1, 0, 0]],
    ['extend', [1, 1, 1, 0]],
    ['stack', [2, 1, 0, 0]],
  ])('given again after 1 s of 2 follows the rule %s', (repeat, expected) => {
    const { powerUps, hero, run } = setUp({ duration: 2, repeat });
    powerUps.give('boost', hero);
    run(1);
    powerUps.give('boost', hero);
    expect([0, 1, 1, 1].map((seconds) => (run(seconds), hero.power))).toEqual(expected);
  });

  it('is undone and cleared away when its scene ends', () => {
    const { powerUps, hero, scope, log } = setUp({ duration: Infinity });
    powerUps.give('boost', hero);
    powerUps.spawn('boost', 2);
    scope.end();
    expect([hero.power, log]).toEqual([0, ['spawn 2', 'destroy 2']]);
  });
});

it('gives `apply` a second argument only when it restores', () => {
  const { powerUps, hero } = setUp({
    duration: 1,
    apply: (target, how = 'given') => void (target.how = how),
  });
  powerUps.give('boost', hero);
  const again = {};
  powerUps.restore(powerUps.snapshot([hero]), [again]);
  expect([hero.how, again.how]).toEqual(['given', true]);
});
