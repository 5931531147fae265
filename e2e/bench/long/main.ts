// Starwake with a level that lasts over an hour.
import { startShell } from 'cabinet-shell';
import { endlessStarwake } from '../endless.ts';

window.bench = await startShell(endlessStarwake(75));
