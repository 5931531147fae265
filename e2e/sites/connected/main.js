import { connect, defineActions, defineSettings, defineSounds } from './connect/index.js';

const game = { jumps: 0, x: 0, frames: 0, events: [], keys: [], gold: 0, errors: [] };

const shop = {
  title: 'shop',
  holdsClock: true,
  create({ close }) {
    const menu = Object.assign(document.createElement('div'), { className: 'cb-menu' });
    for (const item of ['Sword', 'Shield']) {
      const button = { className: 'cb-button', textContent: item, onclick: () => close(item) };
      menu.append(Object.assign(document.createElement('button'), button));
    }
    return menu;
  },
};

const shell = await connect({
  sounds: defineSounds({
    hum: { file: 'effect.wav', loop: true },
    wind: { file: 'effect.wav', loop: true, bus: 'weather' },
  }),
  audio: { buses: { weather: { label: 'Weather' } } },
  actions: defineActions({
    jump: { type: 'button', label: 'Jump', keys: ['Space'], pad: ['South'] },
    walk: {
      type: 'axis',
      label: 'Walk',
      negative: { keys: ['KeyA'], pad: ['LeftStickLeft'] },
      positive: { keys: ['KeyD'], pad: ['LeftStickRight'] },
    },
  }),
  settings: defineSettings({ hard: { type: 'toggle', label: 'Hard mode', default: false } }),
  strings: { en: { shop: 'Shop' } },
  pauseItems: [{ label: 'shop', press: async () => (game.bought = await shell.panels.open(shop)) }],
  saves: { version: 1, schema: { parse: (data) => data }, onLoad: ({ gold }) => (game.gold = gold) },
  onError: (error, { version }) => game.errors.push(`${version}: ${error.message}`),
});

for (const name of ['pause', 'resume']) shell.events.on(name, () => game.events.push(name));
shell.events.on('quit', () => shell.saves.save('On quit', { gold: 9 }));
shell.events.on('prompts', () => (game.prompt = shell.promptText('jump')));
addEventListener('keydown', ({ code }) => game.keys.push(code));
requestAnimationFrame(function frame() {
  requestAnimationFrame(frame);
  game.frames++;
  game.jumps += Number(shell.input.pressed('jump'));
  game.x += shell.input.axis('walk');
});
Object.assign(window, { game, shell });
