import { IDBFactory } from "fake-indexeddb";
import "fake-indexeddb/auto";
import { openDB } from "idb";
import { beforeEach, expect, test } from "vitest";
import { BUILT_IN_ID } from "@/lib/relevance/evaluation/workspace";
import { WorkspaceStore } from "@/lib/relevance/evaluation/workspace-store";
import { topRating } from "@/lib/relevance/judgments/collection";
import frozen from "../fixtures/v1/workbench-store.json";
import { PANTRY } from "./pantry";
import { importAll } from "./support";

beforeEach(() => void (globalThis.indexedDB = new IDBFactory()));

const pantry = importAll(PANTRY).collection;

test("a version 1 store opens", async () => {
  const database = await openDB(frozen.database, frozen.version, {
    upgrade(created) {
      for (const [name, { keyPath, records }] of Object.entries(frozen.stores)) {
        const store = created.createObjectStore(name, { keyPath });
        for (const record of records) void store.put(record);
      }
    },
  });
  database.close();
  const store = new WorkspaceStore();
  const { collection, setup } = await store.load();
  expect([...collection.ratings.get("1")!].join(" ")).toBe("a,3 c,2");
  expect(collection.documents).toEqual([{ id: "a", source: '{"text":"green tea"}' }]);
  expect(collection.runs[0].rankings.get("1")).toEqual([{ id: "b", score: 2.5 }]);
  expect(setup).toMatchObject({ sides: [{ run: "old" }, { k1: 0.9 }], metric: "map" });
  expect((await store.load(BUILT_IN_ID)).collection.ratings.get("password")?.get("1")).toBe(0);
});

test("two tabs keep each other's ratings, and deleting one collection spares the next", async () => {
  const tabs = [new WorkspaceStore(), new WorkspaceStore()];
  for (const id of ["p", "p2"]) await tabs[0].saveCollection(id, pantry);
  await tabs[0].saveRatings("p2", [{ topic: "001", document: "c", rating: 2 }]);
  await tabs[1].saveRatings("p2", [{ topic: "001", document: "a", rating: null }]);
  await tabs[1].delete("p");
  expect((await tabs[0].list()).map(({ id }) => id)).toEqual(["p2"]);
  expect([...(await tabs[0].load("p2")).collection.ratings.get("001")!].join(" ")).toBe("b,1 c,2");
});

test("documents that were not kept can be imported again, under the same ratings", async () => {
  const store = new WorkspaceStore();
  await store.saveCollection("p", pantry);
  const { collection } = await store.load("p");
  const again = importAll({ "pantry.trec": PANTRY["pantry.trec"] }, collection);
  expect(again).toMatchObject({ isNew: false, collection: pantry });
});

test("the scale stays when its only top rating is changed", async () => {
  const { collection } = importAll({ a: "query,docid,rating\ntea,a,4\ntea,b,2" });
  const store = new WorkspaceStore();
  await store.saveCollection("four", collection);
  await store.saveRatings("four", [{ topic: "tea", document: "a", rating: 1 }]);
  const changed = (await store.load("four")).collection;
  expect(changed.ratings.get("tea")?.get("a")).toBe(1);
  await store.saveCollection("four", changed);
  expect(topRating((await store.load("four")).collection)).toBe(4);
});
