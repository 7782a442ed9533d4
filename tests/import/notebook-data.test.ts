import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import { openDB } from "idb";
import { expect, test, vi } from "vitest";
import { createEngine } from "@/engine";
import { parseJson } from "@/engine/json";
import { exportAnswer } from "@/lib/answers/export";
import { type Notebook, parseNotebook, printNotebook } from "@/lib/notebook/file";
import { surveyFile } from "@/lib/importing";
import { packFile } from "@/lib/importing/pack-file";
import { sampleOf } from "@/lib/importing/packed";
import { linkTo, openLink } from "@/lib/notebook/links";
import { runNotebook } from "@/lib/notebook/run/headless";
import { Autosave, NotebookStore } from "@/lib/notebook/storage";
import { fixture } from "../sharing/support";
import { fileOf } from "./support";

const FROZEN_HITS = [
  { _id: "a", _source: { name: "Café", zip: "00501" } },
  { _id: "b", _source: { name: "Inn", zip: "10115" } },
];

async function hitsOf(notebook: Notebook) {
  const [{ exchanges }] = await runNotebook(notebook);
  return JSON.parse(exchanges[0].answer.body).hits;
}

test("a notebook file of version 1 opens with its data, and so does its link", async () => {
  const notebook = parseNotebook(fixture("notebook-with-data.md"));
  expect((await hitsOf(notebook)).hits).toMatchObject(FROZEN_HITS);
  expect(openLink(linkTo("", "play", notebook))?.notebook).toEqual(notebook);
});

test("a stored notebook opens with its data, which typing does not rewrite and deleting removes", async () => {
  globalThis.indexedDB = new IDBFactory();
  const { notebook: record, data } = JSON.parse(fixture("browser-store-with-data.json"));
  const old = await openDB("scorebook", 2, {
    upgrade(created) {
      void created.createObjectStore("notebooks", { keyPath: "id" }).put(record);
      void created.createObjectStore("data").put(data, record.id);
    },
  });
  const store = new NotebookStore();
  const reopen = async (id: string) => parseNotebook((await store.get(id))!.text);
  const notebook = await reopen(record.id);
  expect((await hitsOf(notebook)).hits).toMatchObject(FROZEN_HITS);

  const put = vi.spyOn(IDBObjectStore.prototype, "put");
  const tab = new Autosave(store, record, () => undefined);
  await tab.save({ ...notebook, title: "Typed" });
  expect(put).toHaveBeenCalledTimes(1);
  expect(await reopen(record.id)).toEqual({ ...notebook, title: "Typed" });

  const copy = await store.save("Another tab's", record.text, record, notebook.data);
  await tab.save({ ...notebook, data: [] });
  expect((await reopen(record.id)).data).toBeUndefined();
  expect((await reopen(copy.id)).data).toEqual(notebook.data);
  await store.delete(copy.id);
  expect(await old.getAllKeys("data")).toEqual([]);
});

test("a file is packed with its counts, sampled, and missed when a part is lost", async () => {
  const file = fileOf(`${'{"n":1}\n'.repeat(700)}{"_routing":1}\n{`);
  const engine = await createEngine();
  const order = { survey: await surveyFile(file, {}), choices: {}, index: "shops", taken: 0 };
  const scratch = {
    request: (method: string, path: string, body?: string) => engine.request(method, path, body),
  };
  const { data, badRows } = await packFile(file, order, scratch);
  expect(badRows.map(({ line }) => line)).toEqual([701, 702]);
  const holding = (one: typeof data) =>
    parseNotebook(
      printNotebook({ ...parseNotebook(fixture("notebook-with-data.md")), data: [one] }),
    );
  expect((await hitsOf(holding(data))).total.value).toBe(700);
  expect((await hitsOf(holding(await sampleOf(data)))).total.value).toBe(500);
  await expect(hitsOf(holding({ ...data, parts: [] }))).rejects.toThrow("should have 700");
  await expect(packFile(file, { ...order, taken: 30 * 2 ** 20 }, scratch)).rejects.toThrow("30 MB");
});

test("hits and aggregations export with no cell that starts a formula", () => {
  const answer = parseJson(`{
    "hits": {"hits": [{"_id": "1", "_source": {"=a": "@b", "n": -3, "id": 9007199254740993, "o": {"tags": ["x"]}}}]},
    "aggregations": {"top": {"value": 7}, "by": {"buckets": [
      {"key": "+x", "doc_count": 13, "mean": {"value": 1.5}, "day": {"buckets": [{"key": 1, "doc_count": 9}, {"key": 2, "doc_count": 4}]}}]}}}`);
  expect(exportAnswer(answer, "hits", "csv")).toBe(
    `\ufeff_id,'=a,n,id,o.tags\n1,'@b,-3,9007199254740993,"[""x""]"\n`,
  );
  expect(exportAnswer(answer, "hits", "json")).toContain('"id": 9007199254740993');
  expect(exportAnswer(answer, "aggregations", "csv")).toBe(
    "\ufeffaggregation,top,by,by.doc_count,mean,day,day.doc_count\ntop,7,,,,,\nby,,'+x,13,1.5,1,9\nby,,'+x,13,1.5,2,4\n",
  );
});
