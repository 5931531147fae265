export default {
  name: 'Lab',
  id: 'games.cabinet.lab',
  version: '1.0.0',
  entry: 'main.ts',
  main: 'desktop.ts',
  links: ['https://example.com/game'],
};
