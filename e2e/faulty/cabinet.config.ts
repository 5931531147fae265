export default {
  name: 'Faulty',
  id: 'games.cabinet.faulty',
  version: '1.0.0',
  entry: 'main.ts',
  assets: '../lab/assets',
};
