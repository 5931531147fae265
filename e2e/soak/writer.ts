// Runs in the lab: says what it found on disk, then writes without end and says what has been acknowledged.

export async function keepWriting({ settings, saves, timers }) {
  const say = (what) => cabinetHost.request('log:write', `SOAK ${JSON.stringify(what)}`);
  const found = {
    setting: settings.get('counter'),
    music: settings.get('volume.music'),
    save: (await saves.load('soak'))?.gold ?? 0,
  };
  await say({ found });
  const change = () => settings.set('counter', settings.get('counter') + 1);
  change();
  // Just slower than changes are gathered, so that each is written.
  timers.every(0.6, change, { time: 'real' });
  for (let gold = found.save + 1; ; gold++) {
    if (await saves.save('soak', { gold, padding: 'x'.repeat(300_000) })) await say({ saved: gold });
  }
}
