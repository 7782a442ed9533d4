import { beforeAll, describe, expect, test } from "vitest";
import { encodeBase64 } from "@/engine/bitmap";
import { encodePortable } from "@/engine/bitmap/portable-format";
import { applyEdits } from "@/lib/console";
import { scratchEngine } from "../engine/support";

const text = (more = {}) => ({ type: "text", ...more });
const keyword = (more = {}) => ({ type: "keyword", ...more });
const PLACES = {
  settings: {
    analysis: {
      filter: { starts: { type: "edge_ngram", min_gram: 1, max_gram: 10 } },
      analyzer: { typeahead: { tokenizer: "standard", filter: ["lowercase", "starts"] } },
    },
  },
  mappings: {
    dynamic: false,
    properties: {
      city: text({ fields: { keyword: keyword() } }),
      country: keyword(),
      motto: text({ fields: { keyword: keyword({ ignore_above: 12 }) } }),
      secret: text({ index: false, fields: { words: text() } }),
      column: keyword({ index: false }),
      sport: text({ analyzer: "english", search_analyzer: "standard" }),
      typed: text({ analyzer: "typeahead", search_analyzer: "standard" }),
      band: text({ analyzer: "english", fields: { plain: text() } }),
      parks: { type: "nested", properties: { name: keyword(), acres: { type: "integer" } } },
      counted: { type: "date" },
      code: keyword(),
      rank: { type: "integer" },
    },
  },
  aliases: { british: { filter: { term: { country: "UK" } } } },
};
const DOCUMENTS = [
  { city: "Leeds", country: "UK", motto: "Pro rege", counted: "2024-03-09", code: "13", rank: 3 },
  { city: "New Delhi", country: "India", motto: "Service", typed: "shirt", code: "5", rank: 2 },
  {
    ...{ city: "New York", country: "USA", motto: "Ever upward and onward", secret: "big apple" },
    ...{ column: "a", sport: "Running", band: "The The", code: "7", rank: 1, mayor: "Vale" },
    parks: [
      { name: "Bryant", acres: 9 },
      { name: "Central", acres: 843 },
    ],
    counted: "2024-03-10T10:00:00Z",
  },
  { city: "York", country: "UK", motto: "Banner", counted: "2024-02-01", code: "21", rank: 4 },
];
const bitmap = (...values) => [encodeBase64(encodePortable(values))];
const lookup = (id, path) => ({ terms: { code: { index: "lists", id, path } } });

let engine;
beforeAll(async () => {
  engine = await scratchEngine();
  await engine.load("places", PLACES, DOCUMENTS);
  await engine.ok("PUT", "/lists/_doc/wishes", { codes: ["7"], others: ["13"] });
});

const whyNot = (body, id = "3", index = "places", url = "") =>
  engine.ok("POST", `/${index}/_scorebook/why_not${id && `/${id}`}${url}`, body);
const typesOf = ({ causes }) => causes.map(({ type }) => type);

/** Runs a fix as a reader would, checks what was said of it, and gives the ids that it lists. */
async function follow(fix, body, index = "places") {
  const sent = typeof body === "string" ? body : JSON.stringify(body);
  const { hits } = await engine.ok(
    "POST",
    `/${fix.index ?? index}/_search`,
    applyEdits(sent, fix.edits),
  );
  expect(fix.hits, fix.label).toBe(hits.total.value);
  return hits.hits.map(({ _id }) => _id);
}

const NEW = { match: { city: "new" } };
const BY_RANK = [{ rank: "desc" }];

// The cause; a search that it keeps from document 3; a near one that it does not; that one's document.
const CASES = [
  ["analyzed_text", { term: { city: "New York" } }, { term: { city: "New York" } }, "2"],
  ["analyzed_text", { terms: { city: ["Paris", "York"] } }, { terms: { city: ["Paris", "Rome"] } }],
  ["analyzed_text", { prefix: { city: "New Y" } }, { prefix: { city: "Bos" } }],
  ["analyzed_text", { wildcard: { city: { value: "New Y*k" } } }, { wildcard: { city: "b*n" } }],
  ["keyword_case", { term: { country: "usa" } }, { term: { country: "uk" } }],
  ["keyword_case", { terms: { country: ["fr", "Usa"] } }, { terms: { country: ["fr", "us"] } }],
  ["keyword_case", { prefix: { country: "us" } }, { prefix: { country: "in" } }],
  ["whole_keyword", { match: { "city.keyword": "york" } }, { match: { "city.keyword": "ork" } }],
  ["unmapped_field", { match: { ctiy: "york" } }, { match: { city: "rome" } }],
  ["unmapped_field", { term: { "country.keyword": "USA" } }, { term: { "city.keyword": "Rome" } }],
  [
    "unmapped_field",
    { multi_match: { query: "york", fields: ["motto", "citty^2"] } },
    { multi_match: { query: "rome", fields: ["motto", "citty^2"] } },
  ],
  [
    "unmapped_field",
    { query_string: { query: "cty:york" } },
    { query_string: { query: '"cty:york"' } },
  ],
  ["not_indexed", { match: { secret: "apple" } }, { term: { column: "b" } }],
  [
    "ignore_above",
    { term: { "motto.keyword": "Ever upward and onward" } },
    { term: { "motto.keyword": "Some other long motto" } },
  ],
  ["ignore_above", { exists: { field: "motto.keyword" } }, { exists: { field: "typed" } }],
  ["analyzer_mismatch", { match: { sport: "running" } }, { match: { typed: "socks" } }, "2"],
  [
    "analyzer_mismatch",
    { match: { city: { query: "York", analyzer: "whitespace" } } },
    { match: { city: { query: "Rome", analyzer: "whitespace" } } },
  ],
  ["stop_words", { match: { band: "The The" } }, { match: { band: "The Cure" } }],
  [
    "nested_field",
    { term: { "parks.name": "Central" } },
    { nested: { path: "parks", query: { term: { "parks.name": "Hyde" } } } },
  ],
  [
    "minimum_should_match",
    { match: { city: { query: "new york", minimum_should_match: 3 } } },
    { match: { city: { query: "new york city", minimum_should_match: 3 } } },
  ],
  [
    "minimum_should_match",
    { bool: { must: NEW, minimum_should_match: 1 } },
    { bool: { must: NEW, should: { term: { code: "1" } }, minimum_should_match: 1 } },
  ],
  [
    "rounded_date",
    { range: { counted: { gt: "2024-03-10||/d" } } },
    { range: { counted: { gt: "2024-03-11||/d" } } },
  ],
  [
    "rounded_date",
    { range: { counted: { gte: "2024-03-10", lt: "2024-03-20||/M" } } },
    { range: { counted: { lt: "2024-03-10T10:00:00.000Z" } } },
  ],
  ["lookup_document", lookup("wishs", "codes"), lookup("wishes", "others")],
  ["lookup_path", lookup("wishes", "code"), lookup("wishes", "others")],
  [
    "bitmap_on_keyword",
    { terms: { code: bitmap(7, 99), value_type: "bitmap" } },
    { terms: { rank: bitmap(7, 99), value_type: "bitmap" } },
  ],
  [
    "words_apart",
    { match_phrase: { motto: "ever onward" } },
    { match_phrase: { motto: "ever down" } },
  ],
  [
    "missing_words",
    { match: { city: { query: "new york city", operator: "and" } } },
    { match: { city: { query: "cape town", operator: "and" } } },
  ],
  ["near_spelling", { match: { city: "yorc" } }, { match: { city: "cork city" } }, "2"],
  [
    "min_score",
    { function_score: { query: NEW, min_score: 50 } },
    { function_score: { query: { match: { city: "leeds" } }, min_score: 50 } },
  ],
]
  .map(([type, query, near, id]) => [type, { query }, { query: near }, id])
  .concat([
    [
      "post_filter",
      { query: NEW, post_filter: { term: { country: "India" } } },
      { query: { match: { city: "leeds" } }, post_filter: { term: { country: "USA" } } },
    ],
    ["min_score", { query: NEW, min_score: 50 }, { query: NEW, min_score: 0.01, size: 0 }],
    ["paging", { sort: BY_RANK, size: 2 }, { query: { term: { country: "UK" } }, size: 1 }],
    ["paging", { query: NEW, from: 10 }, { query: NEW, from: 10, min_score: 50 }],
    ["paging", { sort: ["rank"], search_after: [2] }, { sort: ["rank"], search_after: [0] }],
  ]);

describe("each cause", () => {
  test.each(CASES)("%s is found, and its fixes work, in %j", async (type, body) => {
    const report = await whyNot(body);
    expect(typesOf(report)).toEqual([type]);
    const [{ fixes }] = report.causes;
    expect(fixes.length).toBeGreaterThan(0);
    for (const fix of fixes) {
      expect(fix.finds_document).toBe(true);
      expect(await follow(fix, body), fix.label).toContain("3");
    }
  });

  test.each(CASES.map(([type, , near, id]) => [type, near, id]))(
    "%s is not claimed of %j",
    async (type, near, id) => expect(typesOf(await whyNot(near, id))).not.toContain(type),
  );

  test("an alias's filter is blamed only for what it leaves out", async () => {
    const body = { query: { match: { city: "york" } } };
    const report = await whyNot(body, "3", "british");
    expect(typesOf(report)).toEqual(["alias_filter"]);
    expect(await follow(report.causes[0].fixes[0], body, "british")).toContain("3");
    expect(typesOf(await whyNot(body, "1", "british"))).toEqual(["unmet_clause"]);
  });

  test("a value that only _source has is not indexed, and one that nothing has is unmapped", async () => {
    const body = { query: { match: { mayor: "vale" } } };
    expect(typesOf(await whyNot(body))).toEqual(["not_indexed"]);
    expect(typesOf(await whyNot(body, "1"))).toEqual(["unmapped_field"]);
  });

  test("paging in the URL is fixed in the URL", async () => {
    const { causes } = await whyNot({ sort: BY_RANK }, "3", "places", "?size=1");
    expect(causes[0].fixes[0]).toMatchObject({ edits: [], parameters: { size: "4" } });
  });
});

describe("the report", () => {
  test("a term for New York offers the keyword and match, beside the terms on each side", async () => {
    const report = await whyNot({ query: { term: { city: "New York" } } }, "");
    expect(report.document).toEqual({ _index: "places", _id: "3", title: "New York" });
    expect(report.causes[0].fixes.map(({ label, hits }) => [label, hits])).toEqual([
      ["Search `city.keyword`", 1],
      ["Use `match`", 3],
      ["Use `match_phrase`", 1],
    ]);
    const [{ sought, indexed }] = report.query.terms;
    expect([sought, indexed].map((side) => side.map(({ term }) => term))).toEqual([
      ["New York"],
      ["new", "york"],
    ]);
  });

  test.each([
    { term: { country: "usa" } },
    { terms: { country: ["usa"] } },
    { match: { ctiy: "new york" } },
    { term: { "parks.name": "Central" } },
    { range: { rank: { lt: 0 } } },
    { bool: { must: [NEW, { match: { motto: "upward" } }], filter: { term: { code: "0" } } } },
  ])("the nearest miss of %j is the document that was meant", async (query) => {
    expect((await whyNot({ query }, "")).document._id).toBe("3");
  });

  test("with no known cause, a clause's removal is offered, and the layout is kept", async () => {
    const lines = [
      '{ "query": { "bool": { "filter": [',
      '  { "term": { "country": "USA" } }, // stays',
      '  { "range": { "rank": { "gt": 5 } } }',
      "] } } }",
    ];
    const body = lines.join("\n");
    const { causes, query } = await whyNot(body);
    expect(query.clauses.map(({ matched, blocks }) => [matched, blocks])).toEqual([
      [true, false],
      [false, true],
    ]);
    expect(causes).toMatchObject([{ type: "unmet_clause", fixes: [{ hits: 1 }] }]);
    expect(applyEdits(body, causes[0].fixes[0].edits)).toBe(
      [lines[0], '  { "term": { "country": "USA" } } // stays', "  ", lines[3]].join("\n"),
    );
  });

  test("two mistakes are fixed together", async () => {
    const filter = [{ term: { city: "New York" } }, { term: { country: "usa" } }];
    const body = { query: { bool: { filter } } };
    const report = await whyNot(body);
    expect(typesOf(report)).toEqual(["analyzed_text", "keyword_case"]);
    expect(await follow(report.combined_fix, body)).toEqual(["3"]);
  });

  test("a nested query is shown on the object that comes nearest", async () => {
    const filter = [{ term: { "parks.name": "Central" } }, { term: { "parks.acres": 1 } }];
    const { query } = await whyNot({
      query: { nested: { path: "parks", query: { bool: { filter } } } },
    });
    expect(query.note).toBe("object 2 of 2");
    expect(query.clauses[0].clauses.map(({ matched }) => matched)).toEqual([true, false]);
  });

  test("a listed document has a rank and no cause", async () => {
    expect(await whyNot({ sort: BY_RANK })).toMatchObject({ rank: 4, causes: [], candidates: [] });
  });

  test("an unknown id and a bad search are refused", async () => {
    const ask = (path, body) => engine.send("POST", `/places/_scorebook/why_not${path}`, body);
    expect(await ask("/99", {})).toMatchObject({ status: 404 });
    expect(await ask("", { query: { term: { rank: "x" } } })).toMatchObject({ status: 400 });
    expect(await ask("", "{")).toMatchObject({ status: 400 });
  });
});
