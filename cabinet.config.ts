import type { GameConfig } from './build/config.ts';

export default {
  name: 'Starwake',
  id: 'games.cabinet.starwake',
  version: '0.1.0',
  entry: 'renderer/game/main.ts',
} satisfies GameConfig;
