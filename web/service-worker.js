// Serves the site from a copy, so that it works offline. The build puts `BUILD` and `FILES` before this.
//
// A new version waits until the user accepts it or closes every tab. An old tab keeps its own build's files.

const scope = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// @ts-expect-error The build declares them.
const [build, files] = /** @type {[string, string[]]} */ ([BUILD, FILES]);
const home = scope.registration.scope;
/** Several copies of the site may share an origin. */
const prefix = `licita ${home} `;

async function copySite() {
  const page = await fetch("index.html", { cache: "reload" });
  const text = await page.text();
  // Half-way through an upload, the host may still have another build's page.
  if (!page.ok || !text.includes(`${build}/`)) throw new Error("index.html is not of this build");
  const cache = await caches.open(prefix + build);
  await cache.addAll(files.map((file) => `${build}/${file}`));
  // Made anew, since a browser refuses a page that the host once redirected to.
  await cache.put(home, new Response(text, { headers: { "Content-Type": "text/html; charset=utf-8" } }));
}

async function dropOtherBuilds() {
  const tabs = await scope.clients.matchAll({ includeUncontrolled: true });
  const { installing, waiting } = scope.registration;
  if (installing || waiting || tabs.filter((tab) => tab.url.startsWith(home)).length > 1) return;
  const names = await caches.keys();
  await Promise.all(names.filter((name) => name.startsWith(prefix) && name !== prefix + build).map((name) => caches.delete(name)));
}

/** @param {Request} request */
async function answer(request) {
  const isPage = request.mode === "navigate" && [home, `${home}index.html`].includes(request.url.split(/[?#]/)[0]);
  const copy = isPage ? caches.match(home, { cacheName: prefix + build }) : caches.match(request, { ignoreVary: true });
  return (await copy) ?? fetch(request);
}

scope.addEventListener("install", (event) => event.waitUntil(copySite()));
scope.addEventListener("activate", (event) => event.waitUntil(scope.clients.claim()));
scope.addEventListener("message", ({ data }) => data === "take-over" && scope.skipWaiting());
scope.addEventListener("fetch", (event) => {
  if (event.request.method !== "GET" || !event.request.url.startsWith(home)) return;
  event.respondWith(answer(event.request));
  // When the only tab loads this build, no page can need another.
  if (event.request.url === `${home}${build}/boot.js`) event.waitUntil(dropOtherBuilds());
});
