// Keeps the whole site, so that it works offline after one visit. The build puts BUILD before this text.
declare const BUILD: { version: string; files: string[] };

interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

// TypeScript's own types for workers cannot be loaded beside those for pages.
declare const registration: ServiceWorkerRegistration;
declare const clients: { claim(): Promise<void> };
const on: (name: string, listener: (event: WorkerEvent) => void) => void =
  Object(self).addEventListener.bind(self);

const PREFIX = `ballmidpoint ${registration.scope} `;
const NAME = PREFIX + BUILD.version;
/** A hall's network may neither answer nor fail. */
const PATIENCE_MILLISECONDS = 3000;

const kept = (request: string) => caches.match(request, { cacheName: NAME, ignoreVary: true });

/** The page itself comes from the network if it can, so that a new version shows at once. */
async function page(request: Request): Promise<Response> {
  const late = new Promise<void>((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS));
  const fetched = fetch(request);
  const fresh = await Promise.race([fetched.catch(() => null), late]);
  return fresh && fresh.status < 500 ? fresh : ((await kept('./')) ?? fetched);
}

async function takeOver(): Promise<void> {
  for (const name of await caches.keys())
    if (name.startsWith(PREFIX) && name !== NAME) await caches.delete(name);
  await clients.claim();
}

on('install', (event) => {
  const requests = ['./', ...BUILD.files].map((file) => new Request(file, { cache: 'no-cache' }));
  event.waitUntil(caches.open(NAME).then((cache) => cache.addAll(requests)));
});

// This waits until the old version's tabs are closed, since they may still load its files.
on('activate', (event) => event.waitUntil(takeOver()));

on('fetch', (event) => {
  const { request } = event;
  const path = request.url.slice(registration.scope.length).replace(/[?#].*/, '');
  if (request.mode === 'navigate' && ['', 'index.html'].includes(path))
    event.respondWith(page(request));
  else if (BUILD.files.includes(path))
    event.respondWith(kept(path).then((response) => response ?? fetch(request)));
});
