// The Foundry: tight passages. Every wall has a way round, and armour opens the richer way through.
import type { Level } from '../rules/level.ts';

export const level2: Level = {
  seconds: 90,
  waves: [
    { at: 1.7, kind: 'weaver', y: 0, count: 4, gap: 0.4 },
    { at: 9, kind: 'drone', y: 3, count: 4 },
    { at: 12.5, kind: 'gunner', y: -3 },
    { at: 17, kind: 'drone', y: -5, count: 5 },
    { at: 21, kind: 'diver', y: 4, count: 2, gap: 1, rise: -8 },
    { at: 24, kind: 'gunner', y: 3, count: 2, gap: 0.5, rise: -6 },
    { at: 31.5, kind: 'weaver', y: 0, count: 5, gap: 0.4 },
    { at: 35, kind: 'drone', y: -3, count: 4 },
    { at: 36, kind: 'drone', y: 3, count: 4 },
    { at: 40.8, kind: 'mine', y: 4, count: 3, gap: 0.8, rise: -4 },
    { at: 43, kind: 'carrier', y: 3 },
    { at: 45, kind: 'gunner', y: -5 },
    { at: 49, kind: 'diver', y: -6, count: 3, gap: 1, rise: 6 },
    { at: 51, kind: 'drone', y: 0, count: 6, gap: 0.25 },
  ],
  stretches: [
    {
      at: 3,
      // prettier-ignore
      rows: [
        '.........####.....',
        '..........##......',
        '......ooo.........',
        '.............ooo..',
        'A.................',
        '..................',
        '......###.........',
        '.....#####......##',
      ],
    },
    {
      at: 13,
      // prettier-ignore
      rows: [
        '#########......#...',
        '...b.ooo.......b...',
        '...c.ooo.......boo.',
        '...b.ooo..L....b...',
        '...######......#...',
        '...................',
        '.........ooo.......',
        '##.................',
      ],
    },
    {
      at: 26,
      // prettier-ignore
      rows: [
        '####.......#####......##',
        '.##.........###.........',
        '........................',
        '......$.............A...',
        'ooo...#.....ooo.........',
        '........................',
        '..##...........##.......',
        '#####.........####....##',
      ],
    },
    {
      at: 38,
      // prettier-ignore
      rows: [
        '..b........',
        '..b........',
        '..b..S.....',
        '...........',
        '...........',
        '..b.....ooo',
        '..c........',
        '..b........',
      ],
    },
  ],
  guardian: {
    kind: 'forge',
    at: 55,
    hits: 100,
    phases: [
      {
        until: 0.5,
        sway: 3,
        pace: 0.7,
        attacks: [
          { pattern: 'curtain', every: 3.4, count: 17, speed: 6.5 },
          { pattern: 'fan', every: 2.2, count: 1, speed: 9 },
        ],
      },
      {
        until: 0,
        sway: 4,
        pace: 1,
        attacks: [
          { pattern: 'curtain', every: 3, count: 17, speed: 7 },
          { pattern: 'fan', every: 2, count: 3, speed: 8 },
        ],
      },
    ],
  },
};
