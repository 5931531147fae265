export type { Events } from './core/events.ts';
export { Pool } from './core/pool.ts';
export { Random } from './core/random.ts';
export type { Scope } from './core/scope.ts';
