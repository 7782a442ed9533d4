import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import { openDB } from "idb";
import { expect, test } from "vitest";
import { parseNotebook } from "@/lib/notebook/file";
import { openLink } from "@/lib/notebook/links";
import { NotebookStore } from "@/lib/notebook/storage";
import { fixture } from "./support";

const FROZEN = {
  title: "Frozen: café ☕",
  datasets: ["books"],
  variables: new Map([["id", "9223372036854775807"]]),
  strict: true,
  extra: { author: "kept as it is" },
  blocks: [
    { kind: "prose", markdown: "A book is added." },
    { kind: "prose", markdown: "Then it is *found*." },
    { kind: "prose", markdown: "Not a cell:\n\n```console\nGET /\n```" },
    { kind: "cell", source: 'PUT /books/_doc/${id}\n{ "title": "Zoë\'s 海 atlas" }' },
    {
      kind: "cell",
      source: 'GET /books/_search\n{ "query": { "match": { "title": "atlas 海" } }, "size": 1 }',
      expected: '{ "hits": { "hits": [{ "_id": "9223372036854775807" }] } }',
    },
    { kind: "cell", source: "GET /nowhere/_search", meta: "fails" },
  ],
};

test("a notebook file of version 1 opens", () => {
  expect(parseNotebook(fixture("notebook.md"))).toMatchObject(FROZEN);
});

test("a link of version 1 opens", () => {
  expect(openLink(fixture("link.txt"))).toMatchObject({ notebook: FROZEN, isDamaged: false });
});

test("a browser store of version 1 opens, and can be saved to", async () => {
  globalThis.indexedDB = new IDBFactory();
  const { database, version, stores } = JSON.parse(fixture("browser-store.json"));
  const old = await openDB(database, version, {
    upgrade(created) {
      for (const { name, keyPath, records } of stores) {
        const store = created.createObjectStore(name, { keyPath });
        for (const record of records) void store.put(record);
      }
    },
  });
  old.close();

  const store = new NotebookStore();
  const [saved] = await store.list();
  expect(parseNotebook(saved.text)).toMatchObject(FROZEN);
  expect(await store.save("Thawed", saved.text, saved)).toMatchObject({
    id: saved.id,
    revision: 8,
  });
});
