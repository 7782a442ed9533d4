// Span and interval queries over texts of few words, crossed with compound queries and highlighting.
import { printJson } from "../case-file";
import { integer, many, maybe, pick, random } from "./random";

const WORDS = "ash aspen birch beech elm the".split(" ");
const word = () => pick(WORDS);
const words = (low, high) => many(low, high, word).join(" ");
const boost = () => maybe(0.2, pick([0.5, 2, 3.3]));

const pattern = (field) =>
  pick([
    { prefix: { [field]: { value: pick(["as", "b", "z"]), rewrite: maybe(0.2, "top_terms_1") } } },
    { wildcard: { [field]: pick(["*ch", "e?m", "*e*"]) } },
    { regexp: { [field]: "[ae].*" } },
    { fuzzy: { [field]: { value: pick(["berch", "alm"]) } } },
    { range: { [field]: { gte: "b", lt: "f" } } },
  ]);

function span(depth, field = "text") {
  if (depth === 0 || random() < 0.25) {
    return random() < 0.85
      ? { span_term: { [field]: word() } }
      : { span_multi: { match: pattern(field) } };
  }
  const inner = () => span(depth - 1, field);
  const gap = () => ({ span_gap: { [field]: integer(1, 2) } });
  const near = () => ({
    span_near: {
      clauses: many(1, 3, inner),
      slop: integer(0, 4),
      in_order: maybe(0.7, random() < 0.4),
    },
  });
  return pick([
    near,
    near,
    () => ({
      span_near: {
        clauses: pick([
          [inner(), gap(), inner()],
          [inner(), gap()],
        ]),
        slop: integer(0, 1),
      },
    }),
    () => ({ span_or: { clauses: many(1, 3, inner) } }),
    () => ({ span_first: { match: inner(), end: integer(0, 6) } }),
    () => ({
      span_not: {
        include: inner(),
        exclude: inner(),
        ...pick([{}, { dist: 1 }, { pre: 2 }, { post: 1 }]),
      },
    }),
    () => ({ [pick(["span_containing", "span_within"])]: { big: near(), little: inner() } }),
    () =>
      random() < 0.5
        ? near()
        : {
            [pick(["field_masking_span", "span_field_masking"])]: {
              query: span(depth - 1, "text.stopped"),
              field,
            },
          },
  ])();
}

const FILTERS =
  "containing not_containing contained_by not_contained_by overlapping not_overlapping before after".split(
    " ",
  );
const SCRIPTS = ["interval.start > 2", "interval.gaps == 0", "interval.end - interval.start < 3"];

function rule(depth, isOpen) {
  const inner = () => rule(depth - 1, isOpen);
  const filter = () => {
    if (depth === 0 || random() < 0.7) return undefined;
    return isOpen && random() < 0.1
      ? { script: { source: pick(SCRIPTS) } }
      : { [pick(FILTERS)]: inner() };
  };
  const arrangement = () => ({
    max_gaps: maybe(0.6, integer(0, 3)),
    ...(isOpen && random() < 0.15
      ? { mode: "unordered_no_overlap" }
      : { ordered: maybe(0.7, random() < 0.7) }),
    filter: filter(),
  });
  const match = () => ({
    match: { query: words(1, 3), use_field: maybe(0.1, "text.stopped"), ...arrangement() },
  });
  const expansion = () =>
    pick([
      { prefix: { prefix: pick(["AS", "b", "z"]) } },
      { wildcard: { pattern: pick(["*ch", "E?m"]) } },
      { regexp: { pattern: "[ae].*" } },
      { fuzzy: { term: pick(["berch", "Alm"]) } },
      ...(isOpen ? [] : [{ range: { gte: "b", lt: "F" } }]),
    ]);
  if (depth === 0) return pick([match, match, match, expansion])();
  return pick([
    match,
    () => ({ all_of: { intervals: many(1, 3, inner), ...arrangement() } }),
    () => ({ all_of: { intervals: many(2, 2, inner), ...arrangement() } }),
    () => ({ any_of: { intervals: many(1, 3, inner), filter: filter() } }),
  ])();
}

function boosted(query) {
  const [[type, body]] = Object.entries<object>(query);
  return type === "span_term" ? query : { [type]: { ...body, boost: boost() } };
}

function suite(name, count, make) {
  const text = { type: "text", fields: { stopped: { type: "text", analyzer: "stop" } } };
  const documents = Array.from({ length: 40 }, (_, id) => {
    const source = { text: random() < 0.9 ? words(1, 14) : [words(1, 5), words(1, 5)] };
    return `{"index":{"_id":"${id}"}}\n${printJson(source)}\n`;
  });
  const search = () => {
    const query = make();
    const other = { match: { text: word() } };
    const body = {
      _source: false,
      size: 5,
      query: pick([
        query,
        query,
        query,
        { bool: { should: [query, other] } },
        { bool: { filter: query, must: other } },
      ]),
      explain: maybe(0.1, true),
      highlight: maybe(printJson(query).includes("stopped") ? 0 : 0.25, {
        fields: { text: {} },
        type: maybe(0.3, "plain"),
      }),
    };
    return { method: "POST", path: "/woods/_search", body: printJson(body) };
  };
  const index = { settings: { refresh_interval: -1 }, mappings: { properties: { text } } };
  return {
    name: `generated/positions-${name}`,
    steps: [
      { method: "PUT", path: "/woods", body: printJson(index) },
      { method: "POST", path: "/woods/_bulk", body: documents.join("") },
      ...Array.from({ length: Math.ceil(count) }, search),
    ],
  };
}

export function positionCases(count: number, isOpenSearch: boolean) {
  return [
    suite("spans", count / 2, () => boosted(span(integer(1, 2)))),
    suite("intervals", count / 2, () => ({
      intervals: { text: { ...rule(integer(0, 2), isOpenSearch), boost: boost() } },
    })),
  ];
}
