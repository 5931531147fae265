// All that the bot's imports need of the shell, so that its bundle stays small.
export { Pool } from '../../renderer/shell/core/pool.ts';
export { PowerUps } from '../../renderer/shell/play/power-ups.ts';
