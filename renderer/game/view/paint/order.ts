// The order in which things are painted. No material is marked transparent, so this alone decides.

export const ORDER = {
  sky: 0,
  stars: 1,
  planets: 2,
  props: 6,
  edge: 7,
  hulls: 10,
  exhaust: 11,
  overlay: 12,
} as const;
