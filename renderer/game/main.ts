// Starwake's entry.
import { startShell } from 'cabinet-shell';
import { starwake } from './starwake.ts';

await startShell(starwake);
