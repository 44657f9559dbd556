// The service worker, which keeps the site for a visit without a network. The build defines BUILD and FILES.
const prefix = `diq ${registration.scope} `;
const name = prefix + BUILD;

async function keep() {
  // The other files have the build in their path, so any copy of them is right.
  await (await caches.open(name)).addAll([new Request("index.html", { cache: "no-cache" }), ...FILES]);
  await skipWaiting();
}

async function dropOthers() {
  for (const other of await caches.keys()) {
    if (other.startsWith(prefix) && other !== name) await caches.delete(other);
  }
}

// The page itself comes from the host if it can, so that a new build is seen at once.
async function answer(request) {
  const cache = await caches.open(name);
  if (request.mode !== "navigate") return (await cache.match(request)) ?? fetch(request);
  return fetch(request).catch(() => cache.match("index.html"));
}

oninstall = (event) => event.waitUntil(keep());
onactivate = (event) => event.waitUntil(dropOthers());
onfetch = (event) => event.respondWith(answer(event.request));
