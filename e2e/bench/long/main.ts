// Starwake with a level that lasts for hours.
import { startShell } from 'cabinet-shell';
import { endlessStarwake } from '../endless.ts';

window.bench = await startShell(endlessStarwake(120));
console.info('READY');
