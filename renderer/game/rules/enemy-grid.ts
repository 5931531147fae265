// Which enemies are near a point, so that a shot need not try them all.
import type { Pool } from 'cabinet-shell';
import { EDGE } from './play.ts';
import type { Enemy } from './state.ts';

const CELL = 2;
const COLUMNS = EDGE;
const ROWS = 10;
/** The largest enemy, widened by a shot, covers three cells each way. */
const MOST_CELLS = 9;

const columnOf = (x: number): number =>
  Math.max(0, Math.min(COLUMNS - 1, Math.floor(x / CELL + COLUMNS / 2)));
const rowOf = (y: number): number => Math.max(0, Math.min(ROWS - 1, Math.floor(y / CELL + ROWS / 2)));

/** Each cell heads a linked list of entries; -1 ends one. */
export class EnemyGrid {
  /** By entry: the enemy's index, and the next entry. */
  readonly enemy: Int16Array;
  readonly next: Int16Array;
  readonly #heads = new Int16Array(COLUMNS * ROWS);

  constructor(
    readonly enemies: Pool<Enemy>,
    /** The radius of what will be looked up. */
    readonly margin: number,
  ) {
    this.enemy = new Int16Array(enemies.capacity * MOST_CELLS);
    this.next = new Int16Array(this.enemy.length);
  }

  fill(): void {
    const heads = this.#heads.fill(-1);
    let entry = 0;
    for (let i = this.enemies.count - 1; i >= 0; i--) {
      const { x, y, radius } = this.enemies.at(i);
      const reach = radius + this.margin;
      const left = columnOf(x - reach);
      const right = columnOf(x + reach);
      for (let row = rowOf(y - reach), last = rowOf(y + reach); row <= last; row++) {
        for (let cell = row * COLUMNS + left; cell <= row * COLUMNS + right; cell++) {
          this.enemy[entry] = i;
          this.next[entry] = heads[cell] as number;
          heads[cell] = entry++;
        }
      }
    }
  }

  firstAt(x: number, y: number): number {
    return this.#heads[rowOf(y) * COLUMNS + columnOf(x)] as number;
  }
}
