import type { GameConfig } from 'cabinet-shell/config';

export default {
  name: 'Input',
  id: 'com.example.input',
  version: '1.0.0',
  network: ['https://scores.example.com'],
  links: ['https://example.com/input'],
  wrap: {
    site: 'dist',
    page: 'index.html',
    base: '/',
    pauseKey: 'KeyP',
    music: [],
    cursorStick: 'right',
    controls: {
      KeyA: { pad: ['DpadLeft', 'LeftStickLeft'] },
      KeyE: { label: 'Use', pad: ['West'] },
      Space: { pad: ['South'] },
      LeftClick: { pad: ['RightTrigger'] },
    },
    start: [{ click: 'text=Start' }, { press: 'Enter' }, { waitFor: 'canvas' }, { wait: 1 }],
  },
} satisfies GameConfig;
