// Violet Rift: minefields and ambushes, then a guardian in three phases.
import type { Level } from '../rules/level.ts';

export const level3: Level = {
  seconds: 90,
  waves: [
    { at: 3.5, kind: 'mine', y: 5, count: 3, gap: 0.9, rise: -5 },
    { at: 7, kind: 'weaver', y: 4, count: 5, gap: 0.35 },
    { at: 8, kind: 'weaver', y: -4, count: 5, gap: 0.35 },
    { at: 12, kind: 'mine', y: -6, count: 4, gap: 0.7, rise: 4 },
    { at: 15, kind: 'diver', y: 6, count: 4, gap: 0.8, rise: -4 },
    { at: 19, kind: 'gunner', y: 5, count: 3, gap: 0.5, rise: -5 },
    { at: 23, kind: 'drone', y: 7, count: 8, gap: 0.15, rise: -2 },
    { at: 24.5, kind: 'drone', y: -7, count: 8, gap: 0.15, rise: 2 },
    { at: 28, kind: 'mine', y: 6, count: 5, gap: 0.6, rise: -3 },
    { at: 31, kind: 'mine', y: -4.5, count: 4, gap: 0.6, rise: 3 },
    { at: 32, kind: 'weaver', y: 0, count: 8, gap: 0.3 },
    { at: 36, kind: 'carrier', y: 4 },
    { at: 38, kind: 'carrier', y: -4 },
    { at: 42, kind: 'diver', y: 6, count: 3, gap: 1.1, rise: -6 },
    { at: 44, kind: 'gunner', y: -6.5 },
  ],
  stretches: [
    {
      at: 5,
      // prettier-ignore
      rows: [
        '........',
        '........',
        '........',
        '....ooo.',
        'A.......',
        '........',
        '........',
        '........',
      ],
    },
    {
      at: 17,
      // prettier-ignore
      rows: [
        '........',
        '..ooo...',
        '........',
        '........',
        '........',
        '......A.',
        '..$.....',
        '........',
      ],
    },
    {
      at: 27,
      // prettier-ignore
      rows: [
        '..........',
        '..........',
        '..........',
        'S.........',
        '....oooooo',
        '..........',
        '..........',
        '..........',
      ],
    },
    {
      at: 42,
      // prettier-ignore
      rows: [
        '.....',
        '.....',
        '.....',
        'A....',
        '....L',
        '.....',
        '.....',
        '.....',
      ],
    },
  ],
  guardian: {
    kind: 'maw',
    at: 50,
    hits: 135,
    phases: [
      {
        until: 0.68,
        sway: 3,
        pace: 0.7,
        attacks: [
          { pattern: 'ring', every: 2.8, count: 20, speed: 5.5 },
          { pattern: 'fan', every: 1.9, count: 3, speed: 8 },
        ],
      },
      {
        until: 0.34,
        sway: 4,
        pace: 0.9,
        attacks: [
          { pattern: 'curtain', every: 3.2, count: 17, speed: 7 },
          { pattern: 'summon', every: 4.5, count: 2, speed: 0 },
        ],
      },
      {
        until: 0,
        sway: 2,
        pace: 1.2,
        attacks: [
          { pattern: 'fan', every: 2.6, count: 5, speed: 8 },
          { pattern: 'spiral', every: 0.28, count: 4, speed: 5.5 },
        ],
      },
    ],
  },
};
