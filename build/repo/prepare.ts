// npm runs this after an install in this checkout, before it packs Cabinet, and when it installs Cabinet from git.
import { relative } from 'node:path';
import { packageRoot } from '../runtime/paths.ts';
import { runMain } from '../runtime/process.ts';
import { markInstalled } from './install-stamp.js';
import { buildLibrary } from './library.ts';

const { npm_command: command = '', npm_config_local_prefix: project = '' } = process.env;
// So that the next script does not install everything again.
if (['install', 'ci'].includes(command) && relative(project, packageRoot) === '') markInstalled();
// The tests of shipping pack this checkout while others of them are running from its dist/lib.
if (process.env.CABINET_BUILT !== packageRoot) await runMain(buildLibrary);
