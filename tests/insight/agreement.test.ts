// Over generated queries of every type, explanations and "why not" agree with the search.
import { expect, test } from "vitest";
import { dialect as openSearch2 } from "@/engine/dialects/opensearch-2";
import { jsonOrNothing } from "@/lib/answers/read";
import { applyEdits } from "@/lib/console";
import { readExplanation } from "@/lib/insight/explanation";
import { splitScore } from "@/lib/insight/score-parts";
import { generateCases } from "../conformance/generator";
import { vectorCases } from "../conformance/generator/vectors";
import { ndjson, scratchEngine } from "../engine/support";

const SEED = Number(process.env.SEED ?? 9);
const COUNT = Number(process.env.COUNT ?? 25);
const SUITES = /term-level|full-text|compound|rarer-queries|relations|positions/;
const TYPES = [...openSearch2.queries.names];
const uses =
  (type) =>
  ({ body }) =>
    body.includes(`"${type}":{`);

/** The OpenSearch 2 node has no vectors, so these are OpenSearch 3's queries, some of them fused. */
function vectorCase() {
  const [{ name, steps }] = vectorCases(4 * COUNT, "opensearch-3");
  const search_pipeline = {
    phase_results_processors: [{ "normalization-processor": {} }],
    response_processors: [{ hybrid_score_explanation: {} }],
  };
  const searches = steps.slice(2).map((step, at) => {
    const { query } = JSON.parse(step.body);
    const hybrid = { queries: [query, { match: { name: "tent" } }], pagination_depth: 400 };
    const body = at % 4 === 0 ? { query: { hybrid }, search_pipeline } : { query };
    return { ...step, body: JSON.stringify(body) };
  });
  return { name, steps: [...steps.slice(0, 2), ...searches] };
}

/** The types that these suites lack, on an index too small to cost time. */
function placesCase() {
  const properties = {
    area: { type: "geo_shape" },
    plane: { type: "xy_shape" },
    spot: { type: "geo_point" },
  };
  const lines = [1, 2, 3, 4].flatMap((n) => {
    const point = `POINT (${n} ${n})`;
    const name = n % 2 ? "the inn" : "the mill";
    return [
      { index: { _id: `${n}` } },
      { area: point, plane: point, spot: point, name, active: n > 2 },
    ];
  });
  const shape = "BBOX (0, 2.5, 2.5, 0)";
  const queries = [
    { geo_shape: { area: { shape } } },
    { xy_shape: { plane: { shape } } },
    { geo_polygon: { spot: { points: ["0,0", "5,0", "0,5"] } } },
    { common: { name: { query: "the inn", cutoff_frequency: 3 } } },
  ];
  const steps = [
    { method: "PUT", path: "/places", body: JSON.stringify({ mappings: { properties } }) },
    { method: "POST", path: "/places/_bulk", body: ndjson(lines) },
    ...queries.map((query) => ({ body: JSON.stringify({ query }) })),
  ];
  return { name: "places", steps };
}

/** The first of many generated searches, and from the rest one of each type that those lack. */
const cases = generateCases(SEED, 10 * COUNT)
  .filter(({ name }) => SUITES.test(name))
  .concat(vectorCase(), placesCase())
  .map(({ name, steps }) => {
    const rare = TYPES.flatMap((type) => steps.slice(2).find(uses(type)) ?? []);
    const all = {
      body: '{"query":{"bool":{"must":{"match_all":{}},"must_not":{"term":{"active":true}}}}}',
    };
    const share = /relations|positions|vectors/.test(name) ? Math.ceil(COUNT / 4) : COUNT;
    const count = Math.min(share, steps.length - 2);
    return { name, count, steps: [...new Set([...steps.slice(0, 2 + count), ...rare, all])] };
  });

test("the generated queries are of every type", () => {
  const searches = cases.flatMap(({ steps }) => steps.slice(2));
  expect(TYPES.filter((type) => !searches.some(uses(type)))).toEqual([]);
});

test.each(cases)("$name", { timeout: 600_000 }, async ({ count, steps }) => {
  const { ok, send } = await scratchEngine();
  for (const { method, path, body } of steps.slice(0, 2)) await ok(method, path, body);
  const index = steps[0].path;
  const stored = Array.from(steps[1].body.matchAll(/"_id":"(\w+)"/g), ([, id]) => id);
  const seen = { matches: 0, misses: 0, fixes: 0 };
  const idsOf = ({ hits }) => hits.hits.map(({ _id }) => _id);

  for (const [turn, { body }] of steps.slice(2).entries()) {
    const all = await send("POST", `${index}/_search?size=400`, body);
    if (all.status !== 200) continue;
    const listed = idsOf(all.json);

    const explained = await ok("POST", `${index}/_search?size=3&explain=true`, body);
    for (const { _score, _explanation } of explained.hits.hits) {
      // Lucene itself explains some functions in another order of rounding than it scores them.
      const room = /function_score|boosting|script_score/.test(body) ? 1e-6 * _score : 0;
      expect(Math.abs(_explanation.value - _score), body).toBeLessThanOrEqual(room);
      const parts = splitScore(readExplanation(jsonOrNothing(JSON.stringify(_explanation))));
      const sum = parts.reduce((total, { value }) => total + value, 0);
      expect(Math.abs(sum - _score), body).toBeLessThanOrEqual(1e-4 * _score);
    }

    const ids = stored.map((_, at) => stored[(at + 37 * turn) % stored.length]);
    const asked = [true, false].flatMap(
      (isHit) => ids.find((id) => listed.includes(id) === isHit) ?? [],
    );
    for (const id of asked) {
      const report = await ok("POST", `${index}/_scorebook/why_not/${id}?size=400`, body);
      const isHit = listed.includes(id);
      seen[isHit ? "matches" : "misses"]++;
      expect(report.matched && (report.post_filter?.matched ?? true), `${id} ${body}`).toBe(isHit);
      expect(report.causes.length === 0, `${id} ${body}`).toBe(isHit);
      expect(report.hits, body).toBe(listed.length);
      expectConsistent(report.query, `${id} ${body}`);

      const [fix] = report.causes.flatMap(({ fixes }) => fixes);
      if (!fix) continue;
      seen.fixes++;
      const fixed = idsOf(
        await ok("POST", `${index}/_search?size=400`, applyEdits(body, fix.edits)),
      );
      expect([fixed.length, fixed.includes(id)], body).toEqual([fix.hits, fix.finds_document]);
    }
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(count / 4);
});

/** Each clause is run by itself, so a `bool` that matches is checked against its own clauses. */
function expectConsistent({ type, matched, clauses = [] }, message) {
  for (const clause of clauses) {
    if (type === "bool" && matched && clause.role !== "should") {
      expect(clause.matched, message).toBe(clause.role !== "must_not");
    }
    expectConsistent(clause, message);
  }
}
