// Endless streams of attempts on the engine. An attempt throws if its outcome is not a clear one.
import assert from "node:assert/strict";
import fc from "fast-check";
import { createEngine } from "@/engine";
import { encodeBase64 } from "@/engine/bitmap";
import { encodePortable } from "@/engine/bitmap/portable-format";
import { parseConsole } from "@/lib/console";
import { loadDataset } from "@/lib/notebook/datasets";
import { parseNotebook } from "@/lib/notebook/file";
import { cellsOf } from "@/lib/notebook/run";
import { RANDOM_REQUESTS } from "../analysis/random-requests";
import { caseFilesIn, printJson, readCases } from "../conformance/case-file";
import { generateCases } from "../conformance/generator";
import { ANALYSIS, MAPPINGS, product } from "../conformance/generator/catalogue";
import { integer, many, pick, random } from "../conformance/generator/random";
import { generateSearches } from "../search/generated-searches";
import { mutateBody, mutateBytes, mutatePath, mutateText } from "./mutate";
import * as samples from "./samples";

const SLIPS = /\bundefined\b|\[object \w+\]|\[native code\]/;
/** The endpoints under `_scorebook` that take the same body as one of the protocol's. */
const INSIGHTS = {
  _search: ["plan", "advice", "why_not", "why_not/1"],
  _analyze: ["stages"],
  _msearch: ["fallback"],
};

const post = (path, body) => ({ method: "POST", path, body: printJson(body) });
const search = (body) => post("/catalogue/_search", { size: 2, ...body });
const newSeed = () => integer(0, 2 ** 30);

function attempt(engine, { method, path, body = "" }) {
  return {
    input: `${method} ${path}\n${body}`,
    async run() {
      const answer = await engine.request(method, path, body);
      if (answer.body === "" || !answer.headers["content-type"].includes("json")) return;
      JSON.parse(answer.body, (key, value) => {
        assert.ok(value?.type !== "internal_error", value?.reason);
        if (key === "reason" && typeof value === "string" && !SLIPS.test(path + body)) {
          assert.ok(value !== "" && !SLIPS.test(value), `An unclear reason: ${value}`);
        }
        return value;
      });
    },
  };
}

function mutated(step, donor) {
  if (!step.body || random() < 0.1) return { ...step, path: mutatePath(step.path) };
  const path = step.path.replace(/_(m?search|analyze)$/, (api) =>
    random() < 0.3 ? `_scorebook/${pick(INSIGHTS[api])}` : api,
  );
  return { ...step, path, body: mutateBody(step.body, donor.body ?? "") };
}

/** Runs scenarios, each on an engine of its own, with mutations of every step after it. */
async function* replaying(nextScenario) {
  for (;;) {
    const { setUp = [], steps } = await nextScenario();
    const engine = await createEngine();
    for (const step of setUp) yield attempt(engine, step);
    for (const step of steps) {
      for (const each of many(1, 4, () => mutated(step, pick(steps)))) yield attempt(engine, each);
      yield attempt(engine, step);
    }
    engine.close();
  }
}

function generated({ steps }) {
  const isSetUp = ({ method, path }) => method === "PUT" || path.endsWith("_bulk");
  const shortened = (step) => ({ ...step, body: `${step.body.split("\n", 60).join("\n")}\n` });
  return {
    setUp: steps.filter(isSetUp).map(shortened),
    steps: steps.filter((step) => !isSetUp(step)),
  };
}

async function lesson() {
  const notebook = parseNotebook(pick(samples.LESSONS));
  const setUp = (
    await Promise.all(notebook.datasets.map((name) => loadDataset(name, notebook.dialect)))
  ).flat();
  return { setUp, steps: cellsOf(notebook).flatMap(({ source }) => parseConsole(source).requests) };
}

/** Sends requests to one small index. */
async function* asking(nextRequest) {
  const engine = await createEngine();
  await engine.request(
    "PUT",
    "/catalogue",
    printJson({ settings: { analysis: ANALYSIS }, mappings: MAPPINGS }),
  );
  for (let id = 0; id < 8; id++) {
    await engine.request("PUT", `/catalogue/_doc/${id}`, printJson(product(id, false)));
  }
  for (;;) yield attempt(engine, nextRequest());
}

const changed = (texts) => mutateText(pick(texts), pick(texts));
const perhapsChanged = (texts) => (random() < 0.5 ? pick(texts) : changed(texts));
const PARAMS = { n: 2, s: 'a"bcA', list: [3, 1, 2] };

function dateRequest() {
  const [date, format] = [samples.DATE_MATH, samples.DATE_FORMATS].map(perhapsChanged);
  const time_zone = perhapsChanged(["+01:00", "America/Sao_Paulo", "UTC"]);
  return pick([
    search({ query: { range: { added: { gt: date, time_zone } } } }),
    search({ query: { range: { added: { lte: date, format } } } }),
    search({
      aggs: { a: { date_range: { field: "added", format, time_zone, ranges: [{ to: date }] } } },
    }),
    search({ docvalue_fields: [{ field: "added", format }] }),
  ]);
}

function patternRequest() {
  const pattern = changed(samples.PATTERNS);
  return pick([
    search({
      query: {
        [pick(["regexp", "wildcard"])]: {
          brand: { value: pattern, case_insensitive: random() < 0.3 },
        },
      },
    }),
    search({ aggs: { a: { terms: { field: "brand", include: pattern } } } }),
    post("/_analyze", { text: "light 42 é😀", tokenizer: { type: "pattern", pattern } }),
  ]);
}

function bitmapRequest() {
  const bytes = pick([
    () => encodePortable(many(0, 20, () => integer(0, 200_000))),
    () => encodePortable(many(5000, 5000, (_, at) => at * 2)),
    () => Uint8Array.of(0x3b, 0x30, 0, 0, 1, 0, 0, 9, 0, 1, 0, 5, 0, 9, 0),
  ])();
  const text = random() < 0.2 ? mutateText(encodeBase64(bytes)) : encodeBase64(mutateBytes(bytes));
  return search({ query: { terms: { stock: [text], value_type: "bitmap" } } });
}

function analysisRequest() {
  const [one, other] = fc.sample(pick(Object.values(RANDOM_REQUESTS)), {
    seed: newSeed(),
    numRuns: 2,
  });
  return mutated(post("/_analyze", one), post("/_analyze", other));
}

export const ENGINE_TARGETS = {
  queries: () => replaying(() => generated(pick(generateCases(newSeed(), 40)))),
  searches: () => replaying(() => generated(pick(generateSearches(newSeed(), 40)))),
  cases() {
    const cases = caseFilesIn("tests/conformance/cases").flatMap(readCases);
    return replaying(() => pick(cases));
  },
  lessons: () => replaying(lesson),
  "old syntax": () =>
    asking(() => ({
      method: "POST",
      path: pick(["/catalogue/_search", "/catalogue/item/_search"]),
      body: mutateBody(pick(samples.OLD_SEARCHES), pick(samples.OLD_SEARCHES)),
    })),
  "query strings": () =>
    asking(() => {
      const type = pick(["query_string", "simple_query_string"]);
      return search({
        query: { [type]: { query: changed(samples.QUERY_STRINGS) } },
        explain: true,
      });
    }),
  Painless: () =>
    asking(() =>
      search({
        script_fields: { a: { script: { source: changed(samples.SCRIPTS), params: PARAMS } } },
      }),
    ),
  templates: () =>
    asking(() =>
      post("/catalogue/_search/template", { source: changed(samples.TEMPLATES), params: PARAMS }),
    ),
  dates: () => asking(dateRequest),
  patterns: () => asking(patternRequest),
  bitmaps: () => asking(bitmapRequest),
  analysis: () => asking(analysisRequest),
};
