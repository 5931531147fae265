onmessage = async ({ data }) => {
  const folder = await (await navigator.storage.getDirectory()).getDirectoryHandle('saves', { create: true });
  const file = await (await folder.getFileHandle('world.db', { create: true })).createSyncAccessHandle();
  file.truncate(0);
  file.write(new TextEncoder().encode(data));
  file.close();
  postMessage('written');
};
