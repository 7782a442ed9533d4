// Joins, rank features and percolation, crossed with compound queries, inner hits and aggregations.
import { printJson } from "../case-file";
import { integer, many, maybe, pick, random, skewed } from "./random";

const WORDS = "ash birch cedar elm fir hazel larch maple oak pine".split(" ");
const words = (low, high) => many(low, high, () => skewed(WORDS)).join(" ");
const tag = () => pick(["red", "green", "blue"]);
const boost = () => maybe(0.2, pick([0.5, 2, 3.3]));
const day = () => `2024-0${integer(1, 9)}-${integer(10, 28)}`;

const CONTENT = {
  text: { type: "text" },
  tag: { type: "keyword" },
  rank: { type: "integer" },
  notes: { type: "nested", properties: { text: { type: "text" } } },
};
const content = () => ({
  text: words(1, 8),
  tag: tag(),
  rank: integer(0, 30),
  notes: maybe(
    0.3,
    many(1, 2, () => ({ text: words(1, 3) })),
  ),
});
const leaf = () =>
  pick([
    () => ({ match: { text: { query: words(1, 2), boost: boost() } } }),
    () => ({ match: { text: { query: words(1, 2), _name: maybe(0.3, `n${integer(0, 999)}`) } } }),
    () => ({ match_phrase: { text: words(2, 2) } }),
    () => ({ prefix: { text: skewed(WORDS).slice(0, 2) } }),
    () => ({ term: { tag: tag() } }),
    () => ({ range: { rank: { gte: integer(0, 25) } } }),
    () => ({ nested: { path: "notes", query: { match: { "notes.text": words(1, 1) } } } }),
    () => ({ match_all: {} }),
  ])();
const beside = (query) =>
  pick([
    () => query,
    () => query,
    () => ({
      bool: {
        [pick(["must", "should", "filter"])]: [query],
        must_not: maybe(0.3, { term: { tag: tag() } }),
      },
    }),
    () => ({ bool: { should: [query, leaf()], boost: boost() } }),
    () => ({ bool: { must: leaf(), [pick(["filter", "must_not", "should"])]: query } }),
  ])();

function suite(name, shards, properties, documents, requests) {
  const settings = { number_of_shards: shards, refresh_interval: -1 };
  const lines = documents.map(
    ([action, source]) => `${printJson({ index: action })}\n${printJson(source)}\n`,
  );
  return {
    name: `generated/${name}`,
    steps: [
      { method: "PUT", path: "/trees", body: printJson({ settings, mappings: { properties } }) },
      { method: "POST", path: "/trees/_bulk", body: lines.join("") },
      ...requests.map((body) => ({
        method: "POST",
        path: "/trees/_search",
        body: printJson({ _source: false, size: 5, explain: maybe(0.1, true), ...body }),
      })),
    ],
  };
}
const times = (length, make) => Array.from({ length: Math.ceil(length) }, (_, at) => make(at));

const PARENTS = { answer: "question", comment: "question", vote: "answer" };

function family() {
  const made = { question: [], answer: [] };
  return times(70, (at) => {
    const name = at < 8 ? "question" : at < 16 ? "answer" : pick(Object.keys(PARENTS));
    const parent =
      PARENTS[name] &&
      (random() < 0.05 ? { _id: "gone", routing: "gone" } : pick(made[PARENTS[name]]));
    const action = {
      _id: String(at),
      routing: parent ? (parent.routing ?? parent._id) : undefined,
    };
    made[name]?.push(action);
    // The real server lists a parent's nested objects too among the inner hits of `has_parent`.
    const own = { ...content(), ...(made[name] && { notes: undefined }) };
    return [action, { ...own, kin: parent ? { name, parent: parent._id } : name }];
  });
}

let names = 0;
const innerHits = () =>
  maybe(0.5, {
    name: `hits${names++}`,
    size: maybe(0.3, integer(0, 2)),
    from: maybe(0.15, 1),
    _source: pick([false, ["tag"]]),
    sort: maybe(0.3, pick([[{ rank: "desc" }], ["_score", "rank"]])),
    track_scores: maybe(0.15, true),
    version: maybe(0.1, true),
    explain: maybe(0.1, true),
    highlight: maybe(0.2, { fields: { text: {} } }),
  });

function joinQuery(depth) {
  const query = depth > 0 && random() < 0.4 ? beside(joinQuery(depth - 1)) : leaf();
  const shared = { query, inner_hits: innerHits(), boost: boost() };
  const type = pick(Object.keys(PARENTS));
  const score_mode = maybe(0.8, pick(["none", "avg", "sum", "min", "max"]));
  const counts = {
    min_children: maybe(0.2, integer(1, 2)),
    max_children: maybe(0.2, integer(2, 4)),
  };
  return pick([
    { has_child: { type, score_mode, ...counts, ...shared } },
    { has_child: { type, score_mode, ...shared } },
    { has_parent: { parent_type: PARENTS[type], score: maybe(0.6, true), ...shared } },
    { parent_id: { type, id: String(integer(0, 15)), boost: boost() } },
  ]);
}

function joinAggregation(depth) {
  const aggs =
    depth > 0
      ? { inner: joinAggregation(depth - 1) }
      : pick([
          { total: { sum: { field: "rank" } } },
          { top: { top_hits: { size: 1, _source: false, sort: ["rank", "_doc"] } } },
        ]);
  const type = pick(Object.keys(PARENTS));
  return pick([
    { children: { type }, aggs },
    { parent: { type }, aggs },
    { terms: { field: pick(["tag", "kin", "kin#question"]), size: 3, shard_size: 50 }, aggs },
  ]);
}

const joinSearch = () =>
  random() < 0.25
    ? { size: 0, query: leaf(), aggs: { outer: joinAggregation(integer(0, 2)) } }
    : {
        query: beside(joinQuery(2)),
        highlight: maybe(0.15, { fields: { text: {} } }),
        docvalue_fields: maybe(0.1, ["kin", "kin#question"]),
        fields: maybe(0.1, ["kin"]),
      };

const FEATURES = {
  fame: { type: "rank_feature" },
  cost: { type: "rank_feature", positive_score_impact: false },
  topics: { type: "rank_features" },
  flaws: { type: "rank_features", positive_score_impact: false },
};
const PLACES = { seen: { type: "date" }, place: { type: "geo_point" } };
const weight = () => pick([integer(1, 500), integer(1, 9999) / 1000]);
const weights = () => Object.fromEntries(many(0, 3, () => [tag(), weight()]));
const point = () => [integer(-9000, 9000) / 1000, integer(40000, 50000) / 1000];
const oneOrTwo = (make) => maybe(0.9, random() < 0.8 ? make() : [make(), make()]);

const rankFeature = () => ({
  rank_feature: {
    field: pick(["fame", "cost", `topics.${tag()}`, `flaws.${tag()}`, "topics.none"]),
    boost: boost(),
    ...pick([
      {},
      { saturation: {} },
      { saturation: { pivot: weight() } },
      { log: { scaling_factor: 1 + weight() } },
      { sigmoid: { pivot: weight(), exponent: pick([0.6, 1, 2]) } },
      { linear: {} },
    ]),
  },
});
const distanceFeature = () => ({
  distance_feature: {
    boost: boost(),
    ...pick([
      {
        field: "seen",
        origin: pick([day(), `${day()}||/M`, Date.parse(day())]),
        pivot: pick(["7d", "12h"]),
      },
      {
        field: "place",
        origin: pick([point(), point().reverse().join()]),
        pivot: pick(["100km", "900m"]),
      },
    ]),
  },
});

function percolate(name?) {
  const given = random() < 0.5 ? { document: content() } : { documents: many(1, 3, content) };
  return { percolate: { field: "query", name, boost: boost(), ...given } };
}
const percolation = () => ({
  query: pick([
    percolate(),
    percolate("only"),
    { constant_score: { filter: percolate() } },
    { bool: { must: percolate(), filter: { term: { tag: tag() } } } },
    { bool: { should: [percolate("first"), percolate("second")] } },
  ]),
  highlight: maybe(0.4, { fields: { text: {} } }),
});

/** Only `distance_feature` is outside the modules that the Elasticsearch node lacks. */
export function relationCases(count: number, hasModules: boolean) {
  const documents = (make) => times(40, (at) => [{ _id: String(at) }, make()]);
  const search = (make) => times(count / 3, () => ({ query: beside(make()) }));
  const places = documents(() => ({ ...content(), seen: oneOrTwo(day), place: oneOrTwo(point) }));
  const distances = suite(
    "relations-distances",
    1,
    { ...CONTENT, ...PLACES },
    places,
    search(distanceFeature),
  );
  if (!hasModules) return [distances];
  const kin = { type: "join", relations: { question: ["answer", "comment"], answer: "vote" } };
  const features = documents(() => ({
    ...content(),
    fame: maybe(0.8, weight()),
    cost: maybe(0.8, weight()),
    topics: weights(),
    flaws: weights(),
  }));
  const queries = documents(() => ({ tag: tag(), query: maybe(0.95, beside(leaf())) }));
  return [
    distances,
    suite("relations-features", 2, { ...CONTENT, ...FEATURES }, features, search(rankFeature)),
    ...[1, 3].map((shards) =>
      suite(
        `relations-joins-${shards}`,
        shards,
        { ...CONTENT, kin },
        family(),
        times(count / 2, joinSearch),
      ),
    ),
    suite(
      "relations-percolation",
      1,
      { ...CONTENT, query: { type: "percolator" } },
      queries,
      times(count / 3, percolation),
    ),
  ];
}
