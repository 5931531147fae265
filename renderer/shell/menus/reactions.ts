// Small ties between the parts: what the shell does by itself when something happens.
import type { Launch } from '../../../electron/contract/channels.ts';
import type { Notice } from '../../../electron/contract/documents.ts';
import { unlock } from '../audio/start-audio.ts';
import type { Release } from '../core/scope.ts';
import type { Feed } from './overlay.tsx';
import type { Parts } from './parts.ts';

const CAPTION_SECONDS = 2.5;
/** Real seconds between reminders to the host that a pad is in use. */
const AWAKE_SECONDS = 30;

export function wireReactions(parts: Parts, stored: Launch, captions: Feed): void {
  const { root, host, input, engine, clock, levels, progress, replays } = parts;
  const { scope, settings, text, toast } = root;

  const tell = ({ kind, file, detail }: Notice): void => toast(text(`notice.${kind}`, { file, detail }));
  stored.notices.forEach(tell);
  scope.add(host.events.on('notice', tell));
  if (stored.after === 'fault') toast(text('notice.recovered'));

  let reminded = -Infinity;
  input.events.on('plugged', () => toast(text('pad.plugged')));
  input.events.on('padUsed', () => {
    unlock(engine);
    if (clock.realTime - reminded < AWAKE_SECONDS) return;
    reminded = clock.realTime;
    void host.request('window:keepAwake');
  });

  root.events.on(
    'start',
    ({ scene }) => levels.indexOf(scene) > 0 && !replays.replaying && progress.reach(scene),
  );
  engine?.events.on(
    'caption',
    (caption) => settings.get('accessibility.captions') && captions.show(caption, CAPTION_SECONDS),
  );

  let releaseSpeed: Release | undefined;
  settings.watch('accessibility.gameSpeed', (speed) => {
    releaseSpeed?.();
    releaseSpeed = clock.scale(speed);
  });
}
