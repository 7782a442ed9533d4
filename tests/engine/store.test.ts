// The store starts with narrow arrays and small pages. Nothing may be lost when it outgrows them.
import { expect, test } from "vitest";
import { ndjson, scratchEngine } from "./support";

const MAPPINGS = { properties: { text: { type: "text" }, tag: { type: "keyword" } } };

test("a field keeps its phrases and facets past 65,536 terms", async () => {
  const { load, ids, ok } = await scratchEngine();
  const documents = Array.from({ length: 70 }, (_, doc) => {
    const words = Array.from({ length: 1000 }, (_, at) => `w${doc * 1000 + at}`);
    return { text: words.join(" "), tag: words };
  });
  await load("docs", { mappings: MAPPINGS }, documents);
  expect(await ids("docs", { match_phrase: { text: "w0 w1" } })).toEqual(["1"]);
  expect(await ids("docs", { match_phrase: { text: "w65535 w65536 w65537" } })).toEqual(["66"]);
  const aggs = { last: { terms: { field: "tag", size: 1, order: { _key: "desc" } } } };
  const answer = await ok("POST", "/docs/_search", { query: { ids: { values: ["70"] } }, aggs });
  expect(answer.aggregations.last.buckets).toEqual([{ key: "w69999", doc_count: 1 }]);
});

test("a bucket for missing values is its own beside exactly 65,536 terms", async () => {
  const { load, ok } = await scratchEngine();
  const tag = Array.from({ length: 2 ** 16 }, (_, at) => `w${at}`);
  await load("docs", { mappings: MAPPINGS }, [{ tag }, {}, {}]);
  const aggs = { tags: { terms: { field: "tag", size: 1, missing: "none" } } };
  const answer = await ok("POST", "/docs/_search", { size: 0, aggs });
  expect(answer.aggregations.tags.buckets).toEqual([{ key: "none", doc_count: 2 }]);
});

test("Latin terms are still found once other scripts arrive", async () => {
  const { load, ids } = await scratchEngine();
  const tags = ["café", "aš", "aa", "東京"];
  await load(
    "docs",
    { mappings: MAPPINGS },
    tags.map((tag) => ({ tag })),
  );
  for (const [at, tag] of tags.entries()) {
    expect(await ids("docs", { term: { tag } })).toEqual([String(at + 1)]);
  }
});

test("a term may occur more than 255 times in a document", async () => {
  const { load, ok } = await scratchEngine();
  await load("docs", { mappings: MAPPINGS }, [{ text: "a a" }, { text: "a ".repeat(300) }]);
  const explained = (id) => ok("POST", `/docs/_explain/${id}`, { query: { term: { text: "a" } } });
  expect(JSON.stringify(await explained(1))).toContain("freq=2.0");
  expect(JSON.stringify(await explained(2))).toContain("freq=300.0");
});

test("small and huge versions stand side by side", async () => {
  const { ok } = await scratchEngine();
  const versions = [7, 256, 2 ** 53 - 1];
  for (const version of versions) {
    await ok("PUT", `/docs/_doc/${version}?version=${version}&version_type=external`, {});
  }
  for (const version of versions) {
    expect((await ok("GET", `/docs/_doc/${version}`))._version).toBe(version);
  }
});

test("sources of any size and script come back as they were sent", async () => {
  const { ok } = await scratchEngine();
  const sizes = [0, 10, 400_000, 3, 1_500_000, 200, 250_000, 250_000, 250_000, 1];
  const documents = ["a", "é", "東", "😀"].flatMap((letter) =>
    sizes.map((size) => ({ text: letter.repeat(size) })),
  );
  await ok("PUT", "/docs", { mappings: { enabled: false } });
  await ok("POST", "/docs/_bulk", ndjson(documents.flatMap((each) => [{ index: {} }, each])));
  const { hits } = await ok("POST", "/docs/_search", { size: documents.length });
  expect(hits.hits.map((hit, at) => hit._source.text === documents[at].text)).toEqual(
    documents.map(() => true),
  );
});
