const result = (request) =>
  new Promise((resolve, reject) =>
    Object.assign(request, { onsuccess: () => resolve(request.result), onerror: reject }),
  );
const worker = new Worker('files.js');

function openSaves() {
  const opening = indexedDB.open('Zoë/saves', 7);
  opening.onupgradeneeded = () => {
    opening.result.createObjectStore('slots');
    opening.result
      .createObjectStore('log', { keyPath: 'id', autoIncrement: true })
      .createIndex('by day', 'day', { unique: true });
  };
  return result(opening);
}

window.save = async (day) => {
  localStorage.day = day;
  document.cookie = `day=${day}; max-age=9999`;
  const written = new Promise((resolve) => (worker.onmessage = resolve));
  worker.postMessage(`world ${day}`);
  const database = await openSaves();
  const transaction = database.transaction(['slots', 'log'], 'readwrite');
  const slot = {
    day,
    when: new Date(5),
    bag: new Map([['gold', 2n ** 70n]]),
    tiles: new Uint16Array([1, 2, 3]).subarray(1),
    picture: new File([new Uint8Array(2_000_000).fill(day)], 'shot.png', { type: 'image/png' }),
    names: JSON.parse('{ "__proto__": "half a pair: \\ud800" }'),
  };
  transaction.objectStore('slots').put(Object.assign(slot, { self: slot }), ['auto', 1]);
  const log = transaction.objectStore('log');
  for (let at = 0; at < 250; at++) log.add({ day: day * 1000 + at });
  log.delete(await result(log.add({})));
  await new Promise((resolve) => (transaction.oncomplete = resolve));
  database.close();
  await written;
};

window.load = async () => {
  const database = await openSaves();
  const transaction = database.transaction(['slots', 'log'], 'readwrite');
  const log = transaction.objectStore('log');
  const [slot, count, nextKey] = await Promise.all(
    [transaction.objectStore('slots').get(['auto', 1]), log.index('by day').count(), log.add({})].map(result),
  );
  transaction.abort();
  database.close();
  if (!slot) return 'nothing';
  const folder = await (await navigator.storage.getDirectory()).getDirectoryHandle('saves');
  const picture = new Uint8Array(await slot.picture.arrayBuffer());
  const world = await (await (await folder.getFileHandle('world.db')).getFile()).text();
  return {
    days: [
      slot.day,
      picture.at(-1),
      Number(localStorage.day),
      Number(document.cookie.slice(4)),
      Number(world.slice(6)),
    ],
    log: [count, nextKey],
    rest: [
      slot.when.getTime(),
      String(slot.bag.get('gold')),
      [...slot.tiles],
      slot.picture.name,
      picture.length,
      slot.self === slot,
      JSON.stringify(slot.names),
    ],
  };
};
