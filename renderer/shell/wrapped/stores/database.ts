// One IndexedDB database as a list of items: its layout, and then `[store, key, value]` for each record.

interface IndexLayout {
  name: string;
  keyPath: string | string[];
  unique: boolean;
  multiEntry: boolean;
}

interface StoreLayout {
  name: string;
  keyPath: string | string[] | null;
  /** With `autoIncrement`: the key that the next record would get, which may be past any that is left. */
  nextKey: number | undefined;
  indexes: IndexLayout[];
}

interface Layout {
  version: number;
  stores: StoreLayout[];
}

type StoredRecord = [store: number, key: IDBValidKey, value: unknown];

/** Records in one request, whose answer has a limit of its own. */
const BATCH = 200;

function resultOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

export async function listDatabases(): Promise<string[]> {
  return (await indexedDB.databases()).flatMap(({ name }) => name ?? []);
}

/** As it is at one moment, or `undefined` if there is no such database. */
export async function readDatabase(name: string): Promise<unknown[] | undefined> {
  const opening = indexedDB.open(name);
  let exists = true;
  opening.onupgradeneeded = () => {
    exists = false;
    opening.transaction?.abort();
  };
  const database = await resultOf(opening).catch((error: unknown) =>
    exists ? Promise.reject(error) : undefined,
  );
  if (!database) return undefined;
  const names = [...database.objectStoreNames];
  // It writes only to learn each next key, and is aborted.
  const transaction = names.length > 0 ? database.transaction(names, 'readwrite') : undefined;
  // Now, so that the game's own upgrade never finds it open.
  database.close();
  const layout: Layout = { version: database.version, stores: [] };
  const items: unknown[] = [layout];
  for (const store of transaction ? names.map((each) => transaction.objectStore(each)) : []) {
    for (let range: IDBKeyRange | null = null; ;) {
      const [keys, values] = await Promise.all([
        resultOf(store.getAllKeys(range, BATCH)),
        resultOf(store.getAll(range, BATCH)),
      ]);
      items.push(...keys.map((key, at): StoredRecord => [layout.stores.length, key, values[at]]));
      if (keys.length < BATCH) break;
      range = IDBKeyRange.lowerBound(keys.at(-1), true);
    }
    layout.stores.push({
      name: store.name,
      keyPath: store.keyPath,
      nextKey: store.autoIncrement ? Number(await resultOf(store.add({}))) : undefined,
      indexes: [...store.indexNames].map((each) => {
        const { keyPath, unique, multiEntry } = store.index(each);
        return { name: each, keyPath, unique, multiEntry };
      }),
    });
  }
  transaction?.abort();
  return items;
}

/** With no `items` it is deleted. */
export async function replaceDatabase(name: string, items: unknown[] | undefined): Promise<void> {
  await resultOf(indexedDB.deleteDatabase(name));
  if (!items) return;
  const [layout, ...records] = items as [Layout, ...StoredRecord[]];
  const opening = indexedDB.open(name, layout.version);
  // All in the one transaction, so that the database is never there in part.
  opening.onupgradeneeded = () => {
    const stores = layout.stores.map((each) => createStore(opening.result, each));
    for (const [at, key, value] of records)
      stores[at]?.put(value, stores[at].keyPath === null ? key : undefined);
  };
  (await resultOf(opening)).close();
}

function createStore(
  database: IDBDatabase,
  { name, keyPath, nextKey, indexes }: StoreLayout,
): IDBObjectStore {
  const store = database.createObjectStore(name, { keyPath, autoIncrement: nextKey !== undefined });
  if (nextKey !== undefined && nextKey > 1) {
    const key = nextKey - 1;
    const holdingKey = (keyPath as string | null)
      ?.split('.')
      .reduceRight<unknown>((inner, step) => ({ [step]: inner }), key);
    store.put(holdingKey ?? {}, keyPath === null ? key : undefined);
    store.delete(key);
  }
  for (const index of indexes) store.createIndex(index.name, index.keyPath, index);
  return store;
}
