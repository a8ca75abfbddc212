// Keeps a copy of the site for use offline, and tells of a new version. It needs HTTPS or localhost.

const HOUR = 3_600_000;

/** @param {(accept: () => void) => void} offer Called when a new version is ready. `accept` reloads into it. */
export async function keepOffline(offer) {
  const container = navigator.serviceWorker;
  // Where the browser refuses, the page works as it would without.
  const registration = await container?.register("service-worker.js", { updateViaCache: "none" }).catch(() => undefined);
  if (!registration) return;

  /** @param {ServiceWorker | null} worker */
  function watch(worker) {
    const accept = () => {
      // Another tab may have accepted it already.
      if (worker?.state !== "installed") return location.reload();
      container.addEventListener("controllerchange", () => location.reload());
      worker.postMessage("take-over");
    };
    const look = () => worker?.state === "installed" && container.controller && offer(accept);
    worker?.addEventListener("statechange", look);
    look();
  }
  watch(registration.waiting);
  watch(registration.installing);
  registration.addEventListener("updatefound", () => watch(registration.installing));
  // A trader's tab stays open for days.
  setInterval(() => registration.update().catch(() => {}), HOUR);
}

export async function dropOffline() {
  const registration = await navigator.serviceWorker?.getRegistration().catch(() => undefined);
  const scope = new URL(".", location.href).href;
  if (registration?.scope === scope) await registration.unregister();
  const names = (await globalThis.caches?.keys().catch(() => [])) ?? [];
  await Promise.all(names.filter((name) => name.startsWith(`licita ${scope} `)).map((name) => caches.delete(name)));
}
