import { isImmutable, pageAt, RELEASE } from "./release";
import { BASE, scope } from "./scope";

/** Several sites may share an origin, under different base paths. */
const PREFIX = `scorebook:v1:offline:${BASE}:`;
const OWN_CACHE = PREFIX + RELEASE.version;
/** In a replaced cache: a JSON list of the ids of the tabs that were open when it was replaced. */
const TABS_KEY = `${BASE}open-tabs`;
/** Few, so that connections are left for what the reader asks for. */
const DOWNLOADS_AT_ONCE = 2;

/** Downloads the whole release, or rejects and keeps none of it. */
export async function storeRelease(): Promise<void> {
  const cache = await caches.open(OWN_CACHE);
  const waiting = [
    ...RELEASE.files.map((file) => () => storeFile(cache, BASE + file)),
    ...RELEASE.pages.map((page) => () => storePage(cache, BASE + page)),
    // What was read in an earlier release stays readable.
    ...RELEASE.laterPages.map((page) => async () => {
      if (await storedFile(BASE + page)) await storePage(cache, BASE + page);
    }),
  ];
  async function work(): Promise<void> {
    for (let store; (store = waiting.shift());) await store();
  }
  try {
    await Promise.all(Array.from({ length: DOWNLOADS_AT_ONCE }, work));
  } catch (error) {
    waiting.length = 0;
    await caches.delete(OWN_CACHE);
    throw error;
  }
}

/** Keeps the page at this path, if it is one of the release's that is not kept yet. */
export async function storeSeenPage(path: string): Promise<void> {
  const page = pageAt(path);
  if (page && !(await stored(page))) await storePage(await caches.open(OWN_CACHE), page);
}

async function download(path: string): Promise<Response> {
  const cache = isImmutable(path) ? "default" : "no-cache";
  const response = await fetch(path, { cache, priority: "low" });
  if (!response.ok) throw new Error(`${path} answered ${response.status}`);
  return response;
}

async function storeFile(cache: Cache, path: string): Promise<void> {
  const known = isImmutable(path) ? await storedFile(path) : undefined;
  await cache.put(path, known ?? (await download(path)));
}

async function storePage(cache: Cache, path: string): Promise<void> {
  const response = await download(path);
  const html = await response.text();
  // A server with a docs folder sends its home page there.
  if (pageAt(new URL(response.url).pathname) !== path) return;
  if (!html.includes(RELEASE.version)) throw new Error(`${path} is of another release`);
  // A new response, since one that was redirected may not answer a navigation.
  await cache.put(path, new Response(html, response));
}

/** From this release alone. */
export function stored(path: string): Promise<Response | undefined> {
  return caches.match(path, { cacheName: OWN_CACHE, ignoreVary: true });
}

/** From this release, or from one that an open tab still runs. */
export async function storedFile(path: string): Promise<Response | undefined> {
  return (await stored(path)) ?? caches.match(path, { ignoreVary: true });
}

async function openTabs(): Promise<string[]> {
  return (await scope.clients.matchAll({ includeUncontrolled: true })).map(({ id }) => id);
}

async function otherCaches(): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== OWN_CACHE);
}

/** Leaves each earlier release to the tabs that are open now, which may yet ask for its scripts. */
export async function retireOtherReleases(): Promise<void> {
  const tabs = await openTabs();
  // This release may itself have been replaced once, and brought back.
  await (await caches.open(OWN_CACHE)).delete(TABS_KEY);
  for (const name of await otherCaches()) {
    const cache = await caches.open(name);
    if (!(await cache.match(TABS_KEY))) await cache.put(TABS_KEY, Response.json(tabs));
  }
}

/** Deletes the retired releases whose tabs have all been closed or reloaded. */
export async function deleteUnusedReleases(): Promise<void> {
  const open = await openTabs();
  for (const cacheName of await otherCaches()) {
    const tabs: string[] | undefined = await (await caches.match(TABS_KEY, { cacheName }))?.json();
    if (tabs && !tabs.some((tab) => open.includes(tab))) await caches.delete(cacheName);
  }
}
