// `npm run soak [-- KILLS [SEED]]`
import { openMachine } from '../bench/machine.ts';
import { writeLabAssets } from '../lab/make-assets.ts';
import { soak } from './soak.ts';

const [kills = 200, seed = 1] = process.argv.slice(2).map(Number);
await writeLabAssets();
const machine = await openMachine();
const setting = { ...machine, appDir: await machine.build('e2e/lab'), userData: machine.folder() };
const result = await soak(
  setting,
  kills,
  seed,
  (sofar) => sofar.kills % 10 === 0 && console.error(`${sofar.kills} of ${kills}`),
);
await machine.close();
console.log(
  `${result.kills} kills, ${result.midWrite} of them leaving a write unfinished; ${result.save} saves and ${result.setting} settings written.`,
);
console.log(result.losses.length === 0 ? 'Nothing was lost.' : result.losses.join('\n'));
process.exitCode = result.losses.length === 0 ? 0 : 1;
