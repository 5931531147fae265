// How each kind of enemy holds itself in flight. The pose arrives facing left, with its top to the camera.
import type { Enemy, EnemyKind, Ship } from '../../rules/state.ts';
import type { Pose } from '../paint/hull-batch.ts';

type Poser = (pose: Pose, enemy: Enemy, age: number, ships: readonly Ship[]) => void;

export const ENEMY_POSES: Readonly<Record<EnemyKind, Poser>> = {
  drone(pose, enemy, age) {
    pose.roll = age * 2.4 + enemy.lane;
  },
  weaver(pose, enemy) {
    const climb = Math.tanh(enemy.vy / 7);
    pose.roll += climb * 0.4 - 0.2;
    pose.heading -= climb * 0.35;
  },
  diver(pose, enemy) {
    // The small pull to the left keeps it from spinning while it hangs still before a lunge.
    pose.heading = Math.atan2(enemy.vy, enemy.vx - 0.5);
  },
  gunner(pose, enemy, age, ships) {
    pose.roll += 0.1 * Math.sin(age * 1.7);
    // Nearer ships pull harder, so the barrels swing between two players instead of snapping.
    let x = -1e-5;
    let y = 0;
    for (let i = 0; i < ships.length; i++) {
      const ship = ships[i] as Ship;
      if (!ship.alive) continue;
      const dx = ship.x - enemy.x;
      const dy = ship.y - enemy.y;
      const pull = 1e4 / (dx * dx + dy * dy + 1) ** 2;
      x += dx * pull;
      y += dy * pull;
    }
    pose.heading = Math.atan2(y, x);
  },
  mine(pose, enemy, age) {
    pose.roll = age * 0.9;
    pose.yaw = -Math.PI / 2 + 0.45;
    pose.heading = age * 0.7 + enemy.lane;
  },
  carrier(pose, _enemy, age) {
    pose.roll += 0.12 + 0.06 * Math.sin(age * 0.9);
  },
};
