import { IDBFactory } from "fake-indexeddb";
import "fake-indexeddb/auto";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { BUILT_IN_ID, replaceSide, restoreSide } from "@/lib/relevance/evaluation/workspace";
import { WorkspaceStore } from "@/lib/relevance/evaluation/workspace-store";
import { Workspaces } from "@/lib/relevance/evaluation/workspaces";
import { judgmentsOf } from "@/lib/relevance/judgments/collection";
import { PANTRY } from "./pantry";
import { importAll } from "./support";

const stops: (() => void)[] = [];
beforeEach(() => void (globalThis.indexedDB = new IDBFactory()));
afterEach(() => stops.splice(0).forEach((stop) => stop()));

const soon = <T>(read: () => T) => expect.poll(read, { timeout: 10_000 });
const openIn = (tab: Workspaces) => tab.state.workspace!;
const ratingsIn = ({ collection }: ReturnType<typeof openIn>) =>
  judgmentsOf(collection)
    .map(({ document, rating }) => document + rating)
    .join(" ");

async function openTab() {
  const tab = new Workspaces();
  stops.push(tab.start(() => {}));
  await vi.waitUntil(() => tab.state.workspace, 10_000);
  return tab;
}

async function twoTabsOnThePantry() {
  const [one, other] = [await openTab(), await openTab()];
  one.adopt(importAll(PANTRY));
  await soon(() => other.state.imported).toEqual(one.state.imported);
  other.open(openIn(one).id);
  await soon(() => openIn(other).collection.documents.length).toBe(5);
  return [one, other];
}

test("two tabs that rate, import and edit by turns lose nothing of each other's", async () => {
  const [one, other] = await twoTabsOnThePantry();
  one.rate({ topic: "001", document: "c", rating: 2 });
  one.adopt(importAll({ f: "query,docid,rating\ncake,b,3" }, openIn(one).collection));
  one.setSetup({ ...openIn(one).setup, sides: [{ template: "mine" }, { template: "too" }] });
  await soon(() => ratingsIn(openIn(other))).toBe("a3 b1 c2 d2 e3 b3");
  await soon(() => openIn(other).setup.sides[0].template).toBe("mine");

  other.adopt(importAll({ f: "query,docid,rating\ncups,c,1" }, openIn(other).collection));
  await soon(() => ratingsIn(openIn(one))).toBe("a3 b1 c2 d2 e3 b3 c1");
  const saved = await new WorkspaceStore().load();
  expect(ratingsIn(saved)).toBe("a3 b1 c2 d2 e3 b3 c1");
  expect(saved.setup.sides[0].template).toBe("mine");
});

test("a new name is kept and reaches other tabs, and so does a deletion", async () => {
  const [one, other] = await twoTabsOnThePantry();
  one.rename("Larder");
  await soon(() => other.state.imported[0].name).toBe("Larder");
  expect((await new WorkspaceStore().load()).collection).toEqual(openIn(other).collection);
  one.remove();
  await soon(() => openIn(other).id).toBe(BUILT_IN_ID);
  expect(other.state.warning).toBe("“Larder” was deleted in another tab.");
});

test("two imports from files of one name can be told apart", async () => {
  const [one] = await twoTabsOnThePantry();
  one.adopt(importAll(PANTRY));
  expect(one.state.imported.map(({ name }) => name)).toEqual(["pantry.trec", "pantry.trec (2)"]);
});

test("a copy can be undone, and undoing it loses no later edit", () => {
  const [baseline, candidate] = [{ template: "base" }, { template: "mine", k1: 2 }];
  const copied = replaceSide(replaceSide(candidate, baseline), baseline);
  expect(copied).toEqual({ template: "base", earlier: [candidate] });
  expect(restoreSide(copied, baseline)).toEqual({ ...candidate, earlier: [] });
  const restored = restoreSide({ ...copied, template: "edited" }, baseline);
  expect(restored).toMatchObject(candidate);
  expect(restoreSide(restored, baseline).template).toBe("edited");
});
