import type { GameConfig } from 'cabinet-shell/config';

export default {
  name: 'Lantern Isle',
  // The folder of a player's saves. Keep it once the game is out.
  dataFolder: 'Lantern Isle',
  id: 'com.example.lantern-isle',
  version: '0.1.0',
} satisfies GameConfig;
