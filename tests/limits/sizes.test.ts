// The limits on documents, mappings, clauses, terms and query patterns are tested with those parts.
import { expect, test } from "vitest";
import { ndjson } from "../engine/support";
import {
  analyze,
  create,
  members,
  nest,
  notesEngine,
  query,
  render,
  script,
  search,
  times,
  words,
} from "./shapes";

const ALL = { match_all: {} };
const aggregate = (a) => search({ size: 0, aggs: { a } }, "?filter_path=took");
const buckets = (count) => ({
  field: "absent",
  interval: 1,
  extended_bounds: { min: 1, max: count },
});
const filtered = (...filter) => analyze({ text: "a", filter });
const splitBy = (pattern, text = "a") => analyze({ text, tokenizer: { type: "pattern", pattern } });
const padded = (bytes, filler = " ") => search(`/*${filler.repeat(bytes - 6)}*/{}`);
const index = (source) => ["PUT", "/notes/_doc/3", source];
const rescore = (window_size) => ({ window_size, query: { rescore_query: ALL } });
const doubling = { type: "synonym", synonyms: ["a => a a"] };
const none = { type: "limit", max_token_count: 1 };
const loop = (turns, body) => script(`for (int i = 0; i < ${turns}; i++) { ${body} } return 1`);

/** What is limited, its limit, and a request, or several, of a given size. Then the sizes to try. */
const LIMITS = [
  ["a body", "100 MB", padded, 100 * 2 ** 20],
  [
    "JSON's depth",
    1000,
    (n) => create(`{"mappings":{"_meta":{"a":${nest(n - 3, "[", "", "]")}}}}`),
  ],
  [
    "a query's depth",
    200,
    (n) => query(nest(n - 1, '{"bool":{"must":[', '{"match_all":{}}', "]}}")),
  ],
  [
    "a bool's width",
    1024,
    (n) => query({ bool: { should: words(n).map((tag) => ({ term: { tag } })) } }),
  ],
  ["terms", 65_536, (n) => query({ terms: { tag: words(n) } }), 65_536, 70_000],
  [
    "expansions",
    1024,
    (n) => [
      index({ tag: words(n - 1) }),
      query({ prefix: { tag: { value: "w", rewrite: "scoring_boolean" } } }),
    ],
  ],
  ["the result window", 10_000, (n) => search({ from: n - 10 })],
  [
    "inner hits",
    100,
    (size) => query({ nested: { path: "parts", query: ALL, inner_hits: { size } } }),
  ],
  ["top hits", 100, (size) => aggregate({ top_hits: { size } })],
  ["a rescore's window", 10_000, (n) => search({ rescore: rescore(n) })],
  ["rescores", 100, (n) => search({ explain: true, rescore: times(n, () => rescore(1)) })],
  ["doc value fields", 100, (n) => search({ docvalue_fields: words(n) })],
  ["script fields", 32, (n) => search({ script_fields: members(n, { script: "1" }) })],
  [
    "highlighted text",
    1_000_000,
    (n) => [
      index({ text: "fog".padEnd(n) }),
      search({ query: { match: { text: "fog" } }, highlight: { fields: { text: {} } } }),
    ],
  ],
  ["open scrolls", 500, (n) => times(n, () => search({ size: 1 }, "?scroll=1m"))],
  [
    "matches in scrolls",
    20_000_000,
    (n) => [
      ["POST", "/notes/_bulk", '{"index":{}}\n{}\n'.repeat(49_998)],
      ...times(n, () => search({ size: 1 }, "?scroll=1m")),
    ],
    400,
  ],
  [
    "combinations of terms",
    5_000_000,
    (n) => [
      index({ tag: words(n), n: times(n, (at) => at) }),
      aggregate({ multi_terms: { terms: [{ field: "tag" }, { field: "n" }] } }),
    ],
    300,
    2237,
  ],
  [
    "a pattern's compiling",
    3_000_000,
    (n) => query({ regexp: { tag: { value: `[ab]*a[ab]{${n}}`, max_determinized_states: 1e9 } } }),
    12,
    30,
  ],
  [
    "unfinished HTML",
    100,
    (n) => analyze({ text: "<?".repeat(n), char_filter: ["html_strip"] }),
    100,
    10_000,
  ],
  [
    "strategies",
    16,
    (n) => [
      "POST",
      "/notes/_scorebook/strategies",
      { query: ALL, filter: ALL, strategies: times(n, (at) => `random_access_${at + 1}`) },
    ],
  ],
  ["a page of the index", 1000, (n) => ["GET", `/notes/_scorebook/documents?size=${n}`]],
  ["buckets", 65_535, (n) => aggregate({ histogram: { field: "n", interval: 1e9 / n } }), 100, 1e9],
  [
    "results in buckets",
    1_000_000,
    (n) => aggregate({ histogram: buckets(n), aggs: members(1000, { filter: ALL }) }),
    10,
    1001,
  ],
  ["the n-gram difference", 1, (n) => filtered({ type: "ngram", min_gram: 1, max_gram: 1 + n })],
  ["the shingle difference", 3, (n) => filtered({ type: "shingle", max_shingle_size: 1 + n })],
  [
    "a shingle",
    100,
    (n) => filtered({ type: "shingle", min_shingle_size: n, max_shingle_size: n }),
  ],
  ["filters", 100, (n) => filtered(...times(n, () => "lowercase"))],
  ["chained synonyms", 1_000_000, (n) => filtered(...times(n, () => doubling), none), 15, 50],
  [
    "a synonym's words",
    256,
    (n) => filtered({ type: "synonym", synonyms: [`${words(n).join(" ")} => a`] }),
  ],
  ["captures", 100, (n) => filtered({ type: "pattern_capture", patterns: words(n) })],
  [
    "a pattern's classes",
    2000,
    (n) => splitBy(`[${times(n, (at) => String.fromCharCode(0x4e00 + at * 2)).join("")}]`),
  ],
  ["a pattern's steps", 20_000_000, (n) => splitBy("a{0,2000}b", "a".repeat(n)), 1000, 50_000],
  [
    "a token's length",
    2 ** 20,
    (n) => analyze({ text: "a", tokenizer: { type: "standard", max_token_length: n } }),
  ],
  [
    "a date format's depth",
    100,
    (n) => query({ range: { day: { gt: "2020", format: `yyyy${nest(n, "[", "-", "]")}` } } }),
  ],
  [
    "a regexp's depth",
    1000,
    (n) => [
      ["PUT", "/notes/_settings", { max_regex_length: 99_999 }],
      query({ regexp: { tag: nest(n, "(", "a", ")") } }),
    ],
    499,
    20_000,
  ],
  ["a scroll's time", "1d", (n) => search({}, `?scroll=${n}h`), 24],
  [
    "a script's steps",
    10_000_000,
    (n) => script(`def l = [1]; for (int i = 0; i < ${n}; i++) l = [l, l]; l.toString().length()`),
    12,
    60,
  ],
  ["a script's size", 65_535, (n) => script("1".padEnd(n))],
  ["a script's loops", 1_000_000, (n) => loop(n, "int a = i;"), 999_999, 1_000_001],
  ["a script's items", 2_000_000, (n) => script(`new int[${n}].length`), 1_999_000, 2_000_001],
  [
    "a script's strings",
    10_000_000,
    (n) => script(`def s = 'a'; for (int i = 0; i < ${n}; i++) s += s; s.length()`),
    23,
    24,
  ],
  ["a template's output", 2 ** 20, (n) => render('{"a":"{{a}}"}', { a: "a".repeat(n - 8) })],
  [
    "a template's steps",
    1_000_000,
    (n) => render("{{#a}}{{#a}}{{b}}{{/a}}{{/a}}{}", { a: words(n) }),
    300,
    1001,
  ],
];

test.each(LIMITS)(
  "%s: the limit of %s",
  async (_, limit, make, under = limit, past = under + 1) => {
    const sendAll = async (size) => {
      const engine = await notesEngine();
      const requests = make(size);
      let answer;
      for (const request of Array.isArray(requests[0]) ? requests : [requests]) {
        answer = await engine.send(...request);
      }
      expect(await engine.ids("notes", { match: { text: "sun" } })).toEqual(["2"]);
      return answer;
    };
    const refusal = await sendAll(past);
    expect([400, 413, 429, 503]).toContain(refusal.status);
    expect(refusal.json.error.root_cause[0]?.reason ?? refusal.json.error.reason).toMatch(
      new RegExp(`\\b${limit}\\b`),
    );
    expect((await sendAll(under)).json.error).toBeUndefined();
  },
);

test("a body is measured in bytes", async () => {
  const { send } = await notesEngine();
  expect((await send(...padded(35 * 2 ** 20, "€"))).status).toBe(413);
});

test("an answer that is too long for a string is refused", async () => {
  const { send, ok } = await notesEngine();
  await ok(...create({ mappings: { enabled: false } }));
  await ok("PUT", "/other/_doc/1", { a: "a".repeat(2 ** 20) });
  const { status, body } = await send("POST", "/other/_mget", { ids: Array(513).fill("1") });
  expect([status, body]).toEqual([400, expect.stringContaining("longer than the limit")]);
  expect((await ok("POST", "/other/_mget", { ids: ["1", "1"] })).docs).toHaveLength(2);
});

test("n-grams of many values are limited together", async () => {
  const { send, ok } = await notesEngine();
  const tokenizer = { grams: { type: "ngram", min_gram: 1, max_gram: 1 } };
  await ok(
    ...create({
      settings: { analysis: { tokenizer, analyzer: { default: { tokenizer: "grams" } } } },
    }),
  );
  const write = (count) =>
    send("PUT", "/other/_doc/1", { a: times(count, () => "a".repeat(100_000)) });
  expect((await write(51)).body).toContain("limit of 5000000 tokens");
  expect((await write(2)).status).toBe(201);
});

// These would outlast any time limit if their cost grew with the square of their size.
test("many fields, dotted or not, are mapped when the setting allows them", async () => {
  const { ok } = await notesEngine();
  const properties = Object.fromEntries(words(4000).map((word) => [`a.${word}`, { type: "long" }]));
  await ok(
    ...create({ settings: { "mapping.total_fields.limit": 9000 }, mappings: { properties } }),
  );
  await ok("POST", "/other/_bulk", ndjson([{ index: {} }, { a: { b: members(4000, 1) } }]));
  const { fields } = await ok("GET", "/other/_field_caps?fields=a.*");
  expect(Object.keys(fields).filter((name) => name.includes(".w"))).toHaveLength(8000);
});

test("a long name that is nearly a field's is refused like any other", async () => {
  const { ok, send } = await notesEngine();
  await ok(...index({ ["a".repeat(100_000)]: 1 }));
  expect((await send(...search({ sort: "a".repeat(100_001) }))).status).toBe(400);
});
