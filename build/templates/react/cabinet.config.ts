import type { GameConfig } from 'cabinet-shell/config';

export default {
  name: 'Sky Hop',
  // The folder of a player's saves. Keep it once the game is out.
  dataFolder: 'Sky Hop',
  id: 'com.example.sky-hop',
  version: '0.1.0',
  wrap: { site: 'dist', build: 'npm run build', cursorStick: 'none' },
} satisfies GameConfig;
