import { describe, expect, test } from "vitest";
import { readVocabularies } from "@/app/read-vocabulary";
import { createEngine } from "@/engine";
import { DIALECT_NAMES } from "@/engine/dialects/names";
import { at } from "@/lib/answers/members";
import { answerJson } from "@/lib/answers/read";
import { summaryIn, topicsOf } from "@/lib/reference/topics";
import { manualPage } from "@/lib/assist/manuals";
import { hasBm25Factor } from "@/lib/dialects/causes";
import { runOnEveryServer } from "@/lib/dialects/other-servers";
import { boostText } from "@/lib/insight/bm25";
import { readExplanation } from "@/lib/insight/explanation";
import { splitScore } from "@/lib/insight/score-parts";
import { EMPTY_NOTEBOOK } from "@/lib/notebook/file";
import { planCells } from "@/lib/notebook/run";
import { openSandbox } from "../run/support";

describe("on other servers", () => {
  function outcomesOf(...sources: string[]) {
    const blocks = sources.map((source) => ({ kind: "cell" as const, source }));
    return runOnEveryServer(planCells({ ...EMPTY_NOTEBOOK, blocks }).at(-1)!, openSandbox);
  }

  test("a search follows the writes above it on each, and its own server comes first", async () => {
    const outcomes = await outcomesOf('PUT /a/_doc/1\n{"t":"tea"}', "GET /a/_search?q=t:tea");
    expect(outcomes.map(({ dialect, verdict }) => [dialect, verdict])).toEqual([
      ["opensearch-2", undefined],
      ["elasticsearch-9", "same"],
      ["opensearch-3", "scaled"],
    ]);
    expect(outcomes[2].differing[0].findings[0].cause).toContain("k1 + 1");
  });

  test("a write above that one server refuses is named", async () => {
    const mapping = 'PUT /a\n{"mappings":{"properties":{"f":{"type":"text","boost":2}}}}';
    const [, elastic] = await outcomesOf(mapping, "GET /a/_count");
    expect(elastic.differing[0]).toMatchObject({ isAbove: true, request: { path: "/a" } });
  });
});

test.each(DIALECT_NAMES)("a score's boost is read as the query gave it, in %s", async (dialect) => {
  const engine = await createEngine({ dialect });
  await engine.request("PUT", "/a/_doc/1", '{"t":"tea"}');
  async function boostOf(query: string) {
    const answer = await engine.request("GET", `/a/_explain/1?q=${query}`);
    const [{ bm25, value }] = splitScore(readExplanation(at(answerJson(answer), "explanation")));
    expect(bm25!.idf * bm25!.tf * bm25!.boost).toBeCloseTo(value, 6);
    return boostText(bm25!, hasBm25Factor(dialect));
  }
  expect(await boostOf("t:tea")).toContain("The query adds no boost");
  expect(await boostOf("t:tea^2.2")).toContain("A weight of 2.2 from the query");
  engine.close();
});

test("the features say where a query that this server lacks does run", async () => {
  const vocabularies = await readVocabularies();
  const { families, lacking } = vocabularies["opensearch-3"];
  const query = families.query.filter(({ name }) => name !== "term" && name !== "ids");
  const without = {
    families: { ...families, query },
    lacking: { ...lacking, query: ["ids"] },
    fromManual: { query: ["bool"] },
    apis: [],
  };
  const features = topicsOf({ ...vocabularies, "opensearch-3": without }, "query");
  const described = (name: string) =>
    summaryIn(
      features.find((one) => one.name === name)!,
      "opensearch-3",
    );
  expect(described("term").help).toBe(
    "Not on this server. It runs as Elasticsearch 9.5 and OpenSearch 2.19.",
  );
  expect(described("ids").help).toMatch(/^Answered with 501/);
  expect([described("bool").isFromManual, described("match").isFromManual]).toEqual([true, false]);
});

test.each([
  ["elasticsearch-9", "query", "terms_set", /elastic\.co.*\/query-dsl-terms-set-query$/],
  ["opensearch-3", "query", "terms_set", /opensearch\.org\/3\.5\/query-dsl\/term\/terms-set\/$/],
  ["opensearch-2", "aggregation", "terms", /opensearch\.org\/2\.19\/aggregations\/$/],
] as const)(
  "help in %s on the %s %s links to that server's manual",
  (dialect, family, name, page) => {
    expect(manualPage(dialect, family, name)).toMatch(page);
  },
);
