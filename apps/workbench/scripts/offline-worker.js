// The service worker, which keeps the whole workbench for use with no network. The build fills in its files and their version.
const { files, version } = self.BUILD;
const prefix = `egps ${self.registration.scope} `;
const addresses = new Set(files.map((file) => new URL(file, self.registration.scope).href));

self.addEventListener('install', (event) => {
  event.waitUntil(
    caches
      .open(prefix + version)
      .then((cache) => cache.addAll(files.map((file) => new Request(file, { cache: 'no-cache' })))),
  );
});

// This waits until no page of an older version is open, as such a page may still load its own files.
self.addEventListener('activate', (event) => {
  const dropOlder = async () => {
    for (const name of await caches.keys())
      if (name.startsWith(prefix) && name !== prefix + version) await caches.delete(name);
    await self.clients.claim();
  };
  event.waitUntil(dropOlder());
});

self.addEventListener('fetch', (event) => {
  const address = event.request.url.replace(/[?#].*/, '').replace(/\/$/, '/index.html');
  if (event.request.method !== 'GET' || !addresses.has(address) || event.request.headers.has('range')) return;
  const answer = async () => {
    const kept = await caches.match(address, { cacheName: prefix + version, ignoreVary: true });
    // A browser refuses a page that was redirected, as some servers do to index.html.
    return kept ? new Response(kept.body, kept) : fetch(event.request);
  };
  event.respondWith(answer());
});
