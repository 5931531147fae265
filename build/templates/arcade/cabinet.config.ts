import type { GameConfig } from 'cabinet-shell/config';

export default {
  name: 'Marble Run',
  // The folder of a player's saves. Keep it once the game is out.
  dataFolder: 'Marble Run',
  id: 'com.example.marble-run',
  version: '0.1.0',
} satisfies GameConfig;
