// Starts the first scene, as the launch flags ask.
import type { Launch } from '../../../../electron/contract/channels.ts';
import type { Flags } from '../../../../electron/contract/flags.ts';
import { causeOf } from '../../core/messages.ts';
import { TITLE, type Flow } from '../../scenes/flow.ts';
import type { Replays } from '../../scenes/replay/replays.ts';
import type { Director } from '../../scenes/director.ts';
import type { Host } from '../../host/host.ts';
import type { Services } from '../../scenes/services.ts';

export interface FirstSceneDeps {
  flow: Flow;
  director: Director;
  replays: Replays;
  host: Host;
  root: Services;
  startRun(start: () => void): void;
}

/** `--seed` fixes every run's seed; otherwise each run gets a new one. */
export function seeder({ seed }: Flags): () => number {
  return () => (isWhole(seed) ? Number(seed) % 2 ** 32 : Math.floor(Math.random() * 2 ** 32));
}

/** A flag that cannot be followed is reported, and the title opens instead. */
export async function startFirstScene(deps: FirstSceneDeps, stored: Launch): Promise<void> {
  const { flow, replays, host, root } = deps;
  // On a reload the flags have had their turn; following them again would overwrite the run.
  const flags = stored.after ? {} : stored.flags;
  const refuse = (error: unknown): void => {
    console.error(causeOf(error));
    root.toast(causeOf(error));
    flow.toTitle();
  };
  const attempt = (work: () => void): void => void Promise.resolve().then(work).catch(refuse);
  try {
    if (flags.replay !== undefined) return replays.watch(await host.request('replay:read'));
    for (const name of ['seed', 'players'] as const) {
      if (flags[name] !== undefined && !isWhole(flags[name])) {
        throw new Error(`--${name} takes a whole number, not "${flags[name]}".`);
      }
    }
    const scene = flags.scene ?? (flags.players === undefined ? TITLE : undefined);
    const play = (): void => flow.play({ scene, players: Number(flags.players ?? 1) });
    if (scene === TITLE || !replays.journal.suspended.peek()) return play();
    // A developer wants the scene at once, and gets a copy of the run that it replaces. A player is asked.
    if (!CABINET_RELEASE) return await host.request('resume:keep', 'replaced').then(play);
    flow.toTitle();
    await deps.director.settled;
    deps.startRun(() => attempt(play));
  } catch (error) {
    refuse(error);
  }
}

function isWhole(text: string | undefined): boolean {
  return /^-?\d{1,15}$/.test(text ?? '');
}
