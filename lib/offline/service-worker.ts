import { isImmutable, pageAt, RELEASE } from "./release";
import { deleteUnusedReleases, retireOtherReleases, storeRelease } from "./release-cache";
import { stored, storedFile, storeSeenPage } from "./release-cache";
import { BASE, scope } from "./scope";

/** A network that has not begun to answer by now is treated as absent. */
const PATIENCE_MILLISECONDS = 4000;

scope.addEventListener("install", (event) => {
  event.waitUntil(storeRelease().then(() => scope.skipWaiting()));
});

scope.addEventListener("activate", (event) => {
  event.waitUntil(scope.clients.claim().then(retireOtherReleases).then(deleteUnusedReleases));
});

// Each page sends its path once it has loaded, by when the page that it replaced is gone.
scope.addEventListener("message", (event) => {
  event.waitUntil(Promise.allSettled([deleteUnusedReleases(), storeSeenPage(String(event.data))]));
});

scope.addEventListener("fetch", (event) => {
  const response = answer(event.request);
  if (response) event.respondWith(response);
});

/** Whatever is not part of the site, such as `/api` and `/docs`, is left to the browser. */
function answer(request: Request): Promise<Response> | undefined {
  const { origin, pathname } = new URL(request.url);
  if (request.method !== "GET" || origin !== location.origin) return undefined;
  if (isImmutable(pathname)) return fromCacheFirst(request, pathname);
  if (RELEASE.files.includes(pathname.slice(BASE.length))) {
    return fromNetworkFirst(request, () => stored(pathname));
  }
  // A static export has each page's data for the router beside it.
  const page = pageAt(pathname.replace(/index\.txt$/, ""));
  if (page === undefined) return undefined;
  if (request.mode === "navigate") return fromNetworkFirst(request, () => stored(page));
  if (!request.headers.has("rsc")) return undefined;
  // Given no data, the router loads the whole page instead, and that is in the cache.
  return fromNetworkFirst(request, async () => new Response(null, { status: 204 }));
}

async function fromCacheFirst(request: Request, path: string): Promise<Response> {
  const response = (await storedFile(path).catch(() => undefined)) ?? (await fetch(request));
  // A worker reads its settings from its address's fragment, which a response's own would replace.
  return request.destination === "worker" ? new Response(response.body, response) : response;
}

async function fromNetworkFirst(
  request: Request,
  fallback: () => Promise<Response | undefined>,
): Promise<Response> {
  const fetching = fetch(request);
  const tooLate = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS));
  const fresh = await Promise.race([fetching, tooLate]).catch(() => undefined);
  if (fresh && fresh.status < 500) return fresh;
  return (await fallback()) ?? fetching;
}
