import { afterEach, expect, test, vi } from "vitest";
import { fetchServerHealth } from "@/lib/targets/server-health";
import { readShortLink, shortLinkId } from "@/lib/targets/short-links";

afterEach(() => vi.unstubAllGlobals());

const ID = "Zk3-_9aBcDeFgHiJkLmNo_";

test.each(["", ".", ").", "%3E,", "_", "--see", "%E3%80%82", "&utm=1"])(
  "a short link followed by %j keeps its id",
  (after) => expect(shortLinkId(`https://a.example/play#s=${ID}${after}`)).toBe(ID),
);

test("a short link survives a line break, and an ordinary link is not one", () => {
  expect(shortLinkId(`/play#s=${ID.slice(0, 9)}%0D%0A${ID.slice(9)}`)).toBe(ID);
  expect(shortLinkId("/play#v1=abc")).toBeUndefined();
});

test.each<[string, () => Promise<Response>, RegExp]>([
  ["is down", () => Promise.reject(new TypeError("Failed to fetch")), /does not answer/],
  ["is down behind a proxy", async () => new Response("", { status: 502 }), /does not answer/],
  ["wants its token", async () => Response.json({ status: "ready", progress: 1 }), /its token/],
  ["is not there", async () => new Response("<p>", { status: 404 }), /runs without one/],
])("a server that %s is reported as such", async (_, answer, message) => {
  vi.stubGlobal("fetch", answer);
  await expect(readShortLink(ID)).rejects.toThrow(message);
});

test("a server that is up gives its health", async () => {
  const health = { status: "ready", progress: 1, role: "owner" };
  vi.stubGlobal("fetch", async () => Response.json(health));
  expect(await fetchServerHealth()).toEqual(health);
});
