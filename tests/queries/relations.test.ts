import { expect, test } from "vitest";
import { createPersistentEngine } from "@/engine/persistence";
import { scratchEngine } from "../engine/support";

const properties = {
  text: { type: "text" },
  kin: { type: "join", relations: { question: "answer" } },
  topics: { type: "rank_features" },
  query: { type: "percolator" },
};
const span = (word) => ({ span_term: { text: word } });
const DOCUMENTS = [
  { kin: "question", text: "red oak", topics: { trees: 3, paint: 7 } },
  { kin: { name: "answer", parent: "1" }, text: "old elm" },
  { query: { span_near: { clauses: [span("red"), span("elm")], slop: 1 } } },
  {
    query: {
      bool: {
        filter: { script: { script: "1 < 2" } },
        must: { match: { text: { query: "oak", _name: "wood" } } },
      },
    },
  },
];

async function fill(request) {
  await request("PUT", "/trees", JSON.stringify({ mappings: { properties } }));
  for (const [at, source] of DOCUMENTS.entries()) {
    const { status } = await request(
      "PUT",
      `/trees/_doc/${at + 1}?routing=1`,
      JSON.stringify(source),
    );
    expect(status).toBe(201);
  }
}

async function filled(options?) {
  const scratch = await scratchEngine(options);
  await fill(scratch.send);
  return scratch;
}

const percolate = (text) => ({ percolate: { field: "query", document: { text } } });

test("joins, features and stored queries survive a restart, by records or by a snapshot", async () => {
  const [first, replayed, restored] = await Promise.all(
    [1, 2, 3].map(() => createPersistentEngine({})),
  );
  await fill(first.request);
  await replayed.replay(first.takeRecords());
  await restored.restore(structuredClone(first.snapshot()));
  const should = [
    { has_parent: { parent_type: "question", query: { match: { text: "oak" } } } },
    { rank_feature: { field: "topics.paint", linear: {} } },
    percolate("red old elm"),
  ];
  for (const engine of [first, replayed, restored]) {
    const { body } = await engine.request(
      "POST",
      "/trees/_search",
      JSON.stringify({ query: { bool: { should } } }),
    );
    expect(JSON.parse(body).hits.hits.map((hit) => [hit._id, hit._score])).toEqual([
      ["1", 7],
      ["2", 1],
      ["3", expect.closeTo(0.169, 3)],
    ]);
  }
});

test("a stored query may use what no request has named", async () => {
  const { ids } = await filled();
  expect(await ids("trees", percolate("an oak"))).toEqual(["4"]);
});

test("as Elasticsearch's manual says, slots list named clauses and a term finds a feature", async () => {
  const { ok, scored } = await filled({ dialect: "elasticsearch-9" });
  const query = { percolate: { field: "query", documents: [{ text: "ash" }, { text: "oak" }] } };
  expect((await ok("POST", "/trees/_search", { query })).hits.hits[0].fields).toEqual({
    _percolator_document_slot: [1],
    _percolator_document_slot_1_matched_queries: ["wood"],
  });
  expect(await scored("trees", { term: { topics: "trees" } })).toEqual([["1", 3]]);
});

test("intervals that double at each level are refused", async () => {
  const { send } = await filled();
  let rule: object = { match: { query: "oak" } };
  for (let level = 0; level < 60; level++) {
    rule = {
      all_of: { mode: "unordered_no_overlap", intervals: [rule, { match: { query: "elm" } }] },
    };
  }
  const { json } = await send("POST", "/trees/_search", { query: { intervals: { text: rule } } });
  expect(json.error.root_cause[0].reason).toContain("limit of 1024");
});

test.each([
  [{ has_child: { type: "answer", query: { match: { text: "oak" } } } }, "0 of 1 children match"],
  [{ has_parent: { parent_type: "question", query: { match_all: {} } } }, "no parent"],
  [{ rank_feature: { field: "topics.cars" } }, "does not meet"],
  [{ rank_feature: { field: "topic.trees" } }, "has no field"],
  [
    { span_near: { clauses: [span("red"), { span_gap: { text: 1 } }, span("oak")] } },
    "does not meet",
  ],
  [{ intervals: { text: { match: { query: "oak red", ordered: true } } } }, "does not meet"],
  [percolate("oak"), "nothing indexed"],
])("%j has a plan, advice and a reason for a miss", async (query, reason) => {
  const { ok } = await filled();
  await ok("POST", "/trees/_scorebook/plan", { query });
  await ok("POST", "/trees/_scorebook/advice", { query });
  expect(JSON.stringify(await ok("POST", "/trees/_scorebook/why_not/1", { query }))).toContain(
    reason,
  );
});
