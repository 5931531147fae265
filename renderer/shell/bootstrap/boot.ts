// The first steps of any page of the shell: the host, what is stored, and the page's layers.
import type { Launch } from '../../../electron/contract/channels.ts';
import { causeOf } from '../core/messages.ts';
import { Scope } from '../core/scope.ts';
import { connectHost, type Host } from '../host/host.ts';
import { logErrors } from '../host/log-errors.ts';
import { showFatal } from '../menus/fatal.tsx';
import { createPage, type Page } from '../widgets/page.ts';

export interface BootContext {
  host: Host;
  launch: Launch;
  scope: Scope;
  page: Page;
  /** Logs a problem, once. */
  report(problem: string): void;
  /** Makes a request whose failure is only reported. */
  send(request: Promise<void>): void;
}

export async function boot(connect: typeof connectHost = connectHost): Promise<BootContext> {
  const waiting = new Scope();
  const host = await connect(() => showFatal(createPage(waiting), undefined, { advice: 'fault.otherTab' }));
  waiting.end();
  logErrors(host);
  const launch = await host.request('launch');
  const scope = new Scope();
  // Until the menus are there to show them.
  scope.add(host.events.on('notice', (notice) => launch.notices.push(notice)));
  const reported = new Set<string>();
  const report = (problem: string): void => {
    if (!reported.has(problem)) console.error(problem);
    reported.add(problem);
  };
  const send = (request: Promise<void>): void => {
    request.catch((error: unknown) => report(causeOf(error)));
  };
  return { host, launch, scope, page: createPage(scope), report, send };
}
