// Blue Horizon: open sky. It brings in each enemy alone, and armour before it is needed.
import type { Level } from '../rules/level.ts';

export const level1: Level = {
  seconds: 88,
  waves: [
    { at: 3.5, kind: 'drone', y: 0, count: 4 },
    { at: 6.5, kind: 'drone', y: 4, count: 4 },
    { at: 8.5, kind: 'drone', y: -4, count: 4 },
    { at: 14, kind: 'weaver', y: 3, count: 5, gap: 0.4 },
    { at: 17, kind: 'weaver', y: -3, count: 5, gap: 0.4 },
    { at: 20.5, kind: 'drone', y: 6, count: 7, rise: -2 },
    { at: 24, kind: 'gunner', y: 0 },
    { at: 26, kind: 'drone', y: -5, count: 5 },
    { at: 31, kind: 'diver', y: 5, count: 2, gap: 1.2, rise: -10 },
    { at: 34, kind: 'gunner', y: 5, count: 2, gap: 0.6, rise: -10 },
    { at: 36, kind: 'weaver', y: 0, count: 6, gap: 0.4 },
    { at: 41, kind: 'drone', y: -6, count: 7, gap: 0.2, rise: 2 },
    { at: 42.5, kind: 'drone', y: 6, count: 7, gap: 0.2, rise: -2 },
    { at: 45, kind: 'carrier', y: 0 },
    { at: 48, kind: 'diver', y: 6, count: 2, gap: 1.5, rise: -12 },
  ],
  stretches: [
    {
      at: 9.5,
      // prettier-ignore
      rows: [
        '........',
        '........',
        '.....ooo',
        'A...o...',
        '...o....',
        '........',
        '........',
        '........',
      ],
    },
    {
      at: 27,
      // prettier-ignore
      rows: [
        '..#.....',
        '..b.ooo.',
        '..c.....',
        '........',
        '........',
        '..$...A.',
        '..b.....',
        '..#.....',
      ],
    },
    {
      at: 38.5,
      // prettier-ignore
      rows: [
        '......',
        '......',
        '......',
        '..ooo.',
        'S.....',
        '......',
        '......',
        '......',
      ],
    },
  ],
  guardian: {
    kind: 'warden',
    at: 55,
    hits: 80,
    phases: [
      {
        until: 0,
        sway: 3.5,
        pace: 0.8,
        attacks: [
          { pattern: 'ring', every: 3.6, count: 16, speed: 5.5 },
          { pattern: 'fan', every: 1.8, count: 3, speed: 7.5 },
        ],
      },
    ],
  },
};
