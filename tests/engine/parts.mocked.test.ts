import { expect, test, vi } from "vitest";
import { scratchEngine } from "./support";

/** The source of each part's loader, which names its module, once an engine has asked for it. */
const asked = vi.hoisted((): string[] => []);

vi.mock("@/engine/runtime/parts", async (original) => {
  const real = await original<typeof import("@/engine/runtime/parts")>();
  class Parts extends real.Parts {
    override async loadFor(text: string) {
      await super.loadFor(text);
      asked.splice(0, Infinity, ...Array.from(this.loaded, ({ cue }) => sources.get(cue.source)!));
    }
  }
  const sources = new Map<string, string>();
  const definePart = (cue: RegExp, load) => {
    sources.set(cue.source, String(load));
    return real.definePart(cue, load);
  };
  return { ...real, Parts, definePart };
});

const languages = () => [
  ...new Set(asked.flatMap((source) => /stemmers\/(?:dist\/)?(\w+)/.exec(source)?.[1] ?? [])),
];

test("creating an index, a bulk and a match search load no part", async () => {
  const { load, ids, ok } = await scratchEngine();
  const properties = { title: { type: "text" }, tag: { type: "keyword" }, at: { type: "date" } };
  await load("notes", { mappings: { properties } }, [
    { title: "Red shirts", tag: "a", at: "2024-01-02" },
    { title: "A French pattern, as its script describes it", language: "french" },
  ]);
  expect(await ids("notes", { match: { title: "french" } })).toEqual(["2"]);
  expect(asked).toEqual([]);

  await ok("POST", "/notes/_search", { highlight: { fields: { title: {} } } });
  expect(asked).toEqual([expect.stringContaining("highlight")]);

  await ok("POST", "/notes/_search", { aggs: { tags: { terms: { field: "tag" } } } });
  expect(asked.join()).toContain("everyday");
  expect(asked.join()).not.toContain("pipelines");
});

test.each([
  [{ type: "stemmer", language: "french" }, "chevaux", "cheval", ["fr"]],
  [{ type: "stemmer", name: "French" }, "chevaux", "cheval", ["fr"]],
  [{ type: "snowball", language: "French" }, "chevaux", "cheval", ["fr"]],
  [{ language: "French", type: "snowball" }, "chevaux", "cheval", ["fr"]],
  [{ type: "snowball" }, "generously", "generous", ["english"]],
  [{ type: "snowball", language: "English" }, "generously", "generous", ["english"]],
  [{ type: "stemmer", language: "porter2" }, "generously", "generous", ["english"]],
  [{ type: "stemmer", language: "english" }, "generously", "gener", []],
])("the filter %j loads no other language", async (filter, word, stem, expected) => {
  const { load, ids } = await scratchEngine();
  const analysis = {
    filter: { stems: filter },
    analyzer: { default: { tokenizer: "standard", filter: ["stems"] } },
  };
  await load("notes", { settings: { analysis } }, [{ title: word }]);
  expect(await ids("notes", { term: { title: stem } })).toEqual(["1"]);
  expect(languages()).toEqual(expected);
});
