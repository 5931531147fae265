export default {
  name: 'Keep',
  id: 'games.cabinet.keep',
  version: '1.1.0',
  entry: 'main.tsx',
  languages: ['en'],
  editions: { demo: { exclude: ['late.json'] } },
};
