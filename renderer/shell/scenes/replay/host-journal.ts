// Keeps the run with the host: in the main process's file, or in a browser's storage.
import type { Launch } from '../../../../electron/contract/channels.ts';
import type { Recording } from '../../../../electron/contract/recording.ts';
import type { Host } from '../../host/host.ts';
import type { EncodedValue } from '../../save-slots/stored-value.ts';
import type { Journal } from './run-journal.ts';

/** `send` reports a request that fails. */
export function hostJournal(
  request: Host['request'],
  send: (sent: Promise<void>) => void,
  launch: Pick<Launch, 'resume' | 'resumeSavedAt'>,
): Journal {
  const replace = (recording: Recording | null): Promise<void> => {
    const snapshot = recording?.header.snapshot;
    if (!snapshot) return request('resume:replace', recording);
    // As objects, the value would be copied twice more on its way, in the middle of a frame.
    const { version, json } = snapshot.value as EncodedValue;
    const header = { ...recording.header, snapshot: { ...snapshot, value: { version, data: null } } };
    return request('resume:snapshot', { header, json });
  };
  return {
    stored: launch.resume,
    storedAt: launch.resumeSavedAt,
    replace: (recording) => send(replace(recording)),
    append: (part) => send(request('resume:append', part)),
    keepAside: (reason) => send(request('resume:keep', reason)),
    confirm: () => send(request('resume:confirm')),
  };
}
