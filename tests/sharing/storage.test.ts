import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { EMPTY_NOTEBOOK } from "@/lib/notebook/file";
import { Autosave, NotebookStore, type SaveState, type Version } from "@/lib/notebook/storage";

beforeEach(() => void (globalThis.indexedDB = new IDBFactory()));
afterEach(() => void vi.restoreAllMocks());

function openTab(version?: Version) {
  const states: SaveState[] = [];
  const autosave = new Autosave(new NotebookStore(), version, (state) => states.push(state));
  return { states, type: (title: string) => autosave.save({ ...EMPTY_NOTEBOOK, title }) };
}

const titles = async () => (await new NotebookStore().list()).map(({ title }) => title).sort();

test("quick typing ends in one notebook with the last text", async () => {
  const tab = openTab();
  await Promise.all(["a", "ab", "abc"].map(tab.type));
  expect(await titles()).toEqual(["abc"]);
  expect(tab.states.at(-1)).toMatchObject({ kind: "saved", isCopy: false });
});

test("two tabs on one notebook both keep their work", async () => {
  const saved = await new NotebookStore().save("start", "");
  const [left, right] = [openTab(saved), openTab(saved)];
  await Promise.all([left.type("left"), right.type("right")]);
  expect(right.states.at(-1)).toMatchObject({ kind: "saved", isCopy: true });
  await Promise.all([left.type("left 2"), right.type("right 2")]);
  expect(await titles()).toEqual(["left 2", "right 2"]);
});

test("a notebook deleted in another tab is saved again", async () => {
  const store = new NotebookStore();
  const saved = await store.save("start", "");
  await store.delete(saved.id);
  await openTab(saved).type("kept");
  expect(await titles()).toEqual(["kept"]);
});

test("full storage is reported, keeps the last save, and is tried again", async () => {
  const tab = openTab();
  await tab.type("first");
  vi.spyOn(IDBObjectStore.prototype, "put").mockImplementationOnce(() => {
    throw new DOMException("", "QuotaExceededError");
  });
  await tab.type("second");
  expect(tab.states.at(-1)).toEqual({ kind: "failed", cause: "full" });
  expect(await titles()).toEqual(["first"]);
  await tab.type("third");
  expect(await titles()).toEqual(["third"]);
});

test("blocked storage is reported", async () => {
  vi.spyOn(indexedDB, "open").mockImplementation(() => {
    throw new DOMException("", "SecurityError");
  });
  const tab = openTab();
  await tab.type("first");
  expect(tab.states.at(-1)).toEqual({ kind: "failed", cause: "blocked" });
});
