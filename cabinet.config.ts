import type { GameConfig } from 'cabinet-shell/config';

export default {
  name: 'Starwake',
  id: 'games.cabinet.starwake',
  version: '0.1.0',
  description: 'A side-scrolling shooter for one or two players',
  author: 'The Cabinet authors',
  icon: 'renderer/game/icon.png',
  entry: 'renderer/game/main.ts',
  languages: ['en', 'de', 'es', 'fr', 'it', 'ja', 'ko', 'pl', 'pt-BR', 'ru', 'tr', 'zh-Hans', 'zh-Hant'],
  editions: { demo: { name: 'Starwake Demo', exclude: ['*/level[23].*'], sceneFlags: false } },
} satisfies GameConfig;
