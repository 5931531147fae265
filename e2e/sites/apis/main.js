const next = (target, type) =>
  new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));
const granted = (answer) => answer === 'granted';

/** By name: whether it seems to be there, and a use that gives true if it worked. */
window.apis = {
  'secure context': [() => isSecureContext, () => crypto.subtle.digest('SHA-256', new Uint8Array(1))],
  'clipboard write': [
    () => navigator.clipboard,
    () => navigator.clipboard.writeText('code').then(() => true),
  ],
  'clipboard read': [
    () => navigator.clipboard.readText,
    async () => (await navigator.clipboard.readText()) === 'code',
  ],
  cache: [
    () => window.caches,
    async () => {
      const cache = await caches.open('files');
      await cache.add('help.html');
      const [key] = await cache.keys();
      return (
        key.url === new URL('help.html', location).href &&
        (await (await caches.match(key)).text()).includes('Help')
      );
    },
  ],
  'service worker': [() => navigator.serviceWorker, () => navigator.serviceWorker.getRegistrations()],
  'private files': [() => navigator.storage.getDirectory, () => navigator.storage.getDirectory()],
  'persistent storage': [() => navigator.storage.persist, () => navigator.storage.persist()],
  'storage buckets': [() => navigator.storageBuckets, () => navigator.storageBuckets.open('own')],
  cookies: [() => navigator.cookieEnabled, () => ((document.cookie = 'a=1'), document.cookie === 'a=1')],
  'cookie store': [() => window.cookieStore, () => window.cookieStore.getAll()],
  'web locks': [() => navigator.locks, () => navigator.locks.request('game', () => true)],
  webrtc: [
    () => window.RTCPeerConnection,
    async () => {
      const peer = new RTCPeerConnection();
      peer.createDataChannel('game');
      const first = next(peer, 'icecandidate');
      await peer.setLocalDescription();
      const { candidate } = await first;
      peer.close();
      return candidate !== null;
    },
  ],
  notifications: [() => window.Notification, () => Notification.requestPermission().then(granted)],
  microphone: [() => navigator.mediaDevices, () => navigator.mediaDevices.getUserMedia({ audio: true })],
  camera: [() => navigator.mediaDevices, () => navigator.mediaDevices.getUserMedia({ video: true })],
  'wake lock': [() => navigator.wakeLock, () => navigator.wakeLock.request()],
  'web share': [() => navigator.share, () => true],
  devices: [() => navigator.usb ?? navigator.hid ?? navigator.serial ?? navigator.bluetooth, () => true],
  'screen capture': [() => navigator.mediaDevices.getDisplayMedia, () => true],
  threads: [
    () => window.crossOriginIsolated,
    async () => {
      const shared = new Int32Array(new SharedArrayBuffer(4));
      const code = 'onmessage = ({ data }) => postMessage(data[0] = +crossOriginIsolated)';
      const worker = new Worker(URL.createObjectURL(new Blob([code])));
      worker.postMessage(shared);
      await next(worker, 'message');
      return shared[0] === 1;
    },
  ],
  popup: [
    () => window.open,
    async () => {
      const popup = open('help.html');
      const { data } = await next(window, 'message');
      popup.close();
      return data === 'from help';
    },
  ],
};

window.tryApi = async (name) => {
  const [detect, use] = window.apis[name];
  if (!detect()) return 'absent';
  try {
    return (await use()) ? 'works' : 'refused';
  } catch (error) {
    return error.name === 'NotAllowedError' ? 'refused' : `broken: ${error}`;
  }
};
