import { beforeAll, describe, expect, test } from "vitest";
import { scratchEngine } from "../engine/support";

let engine;
const browse = (path) => engine.ok("GET", `/docs/_scorebook/${path}`);
const TEXTS = ["sea to sea", "gone", "sea salt", "salt", "sand", "a sea", "zinc"];

beforeAll(async () => {
  engine = await scratchEngine();
  const properties = {
    text: { type: "text", fields: { english: { type: "text", analyzer: "english" } } },
    n: { type: "long" },
    hidden: { type: "keyword", index: false },
  };
  const definition = { settings: { number_of_shards: 3 }, mappings: { properties } };
  await engine.load(
    "docs",
    definition,
    TEXTS.map((text) => ({ text })),
  );
  await engine.ok("DELETE", "/docs/_doc/2");
});

describe("browsing an index", () => {
  test("pages through the live terms of all shards, in order", async () => {
    const pages = [];
    for (let after = ""; ;) {
      const { terms, has_more } = await browse(`terms?field=text&size=2${after}`);
      pages.push(terms.map(({ term, doc_freq }) => `${term} ${doc_freq}`).join());
      if (!has_more) break;
      after = `&after=${terms.at(-1).term}`;
    }
    expect(pages).toEqual(["a 1,salt 2", "sand 1,sea 3", "to 1,zinc 1"]);
  });

  test("narrows the terms to a prefix", async () => {
    const { terms } = await browse("terms?field=text&prefix=sa");
    expect(terms.map(({ term }) => term)).toEqual(["salt", "sand"]);
  });

  test("pages through a term's postings, with their positions", async () => {
    const first = await browse("postings?field=text&term=sea&size=2");
    const rest = await browse("postings?field=text&term=sea&from=2");
    expect([first.total_term_freq, first.postings.length]).toEqual([4, 2]);
    expect([...first.postings, ...rest.postings].sort((a, b) => a._id - b._id)).toEqual([
      { _id: "1", freq: 2, positions: [0, 2] },
      { _id: "3", freq: 1, positions: [0] },
      { _id: "6", freq: 1, positions: [1] },
    ]);
  });

  test("pages through each document once", async () => {
    const pages = [await browse("documents?size=4"), await browse("documents?from=4&size=4")];
    expect(pages.map(({ total, documents }) => [total, documents.length])).toEqual([
      [6, 4],
      [6, 2],
    ]);
    const texts = pages.flatMap(({ documents }) => documents.map(({ _source }) => _source.text));
    expect(texts.sort()).toEqual(TEXTS.filter((text) => text !== "gone").sort());
  });

  test("opens a built-in analyzer into its stages", async () => {
    const body = { field: "text.english", text: "The Foxes" };
    const { detail } = await engine.ok("POST", "/docs/_scorebook/stages", body);
    const stages = [detail.tokenizer, ...detail.tokenfilters].map(({ tokens }) =>
      tokens.map(({ token }) => token).join(" "),
    );
    expect([...new Set(stages)]).toEqual(["The Foxes", "the foxes", "foxes", "fox"]);
  });

  test.each([
    ["terms", "[field] is required"],
    ["terms?field=txet", "no field [txet]"],
    ["terms?field=n", "not kept as terms"],
    ["terms?field=hidden", "not indexed"],
    ["documents?size=1001", "from 1 to 1000"],
    ["documents?from=-1", "at least 0"],
  ])("refuses %s", async (path, reason) => {
    const { status, json } = await engine.send("GET", `/docs/_scorebook/${path}`);
    expect([status, json.error.reason]).toEqual([400, expect.stringContaining(reason)]);
  });
});
