export default {
  name: 'Bench',
  id: 'games.cabinet.bench',
  version: '1.0.0',
  entry: 'main.ts',
  assets: '../../../assets',
};
