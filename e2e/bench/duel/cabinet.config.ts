export default {
  name: 'Duel',
  id: 'games.cabinet.duel',
  version: '1.0.0',
  entry: 'main.ts',
  assets: '../../../assets',
};
