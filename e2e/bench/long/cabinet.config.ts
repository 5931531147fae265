export default {
  name: 'Long',
  id: 'games.cabinet.long',
  version: '1.0.0',
  entry: 'main.ts',
  assets: '../../../assets',
};
