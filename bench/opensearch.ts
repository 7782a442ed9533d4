// BENCH_SIZES=117791 runs one size alone. Needs Java and Maven.
import { startOpenSearch } from "@/tests/conformance/reference-server";
import { cleanUp, startServer } from "@/tests/server/support";
import {
  bulkBodies,
  drawQueries,
  type Gloss,
  GLOSS_MAPPINGS,
  readGlosses,
  seededRandom,
} from "./corpus";
import { figure, median, printTable, timed } from "./report";
import { type Side, sideAt } from "./side";

const SIZES = (process.env.BENCH_SIZES ?? "117791,1000000").split(",").map(Number);
const WARM_UP_SEARCHES = 1500;
const TIMED_SEARCHES = 300;
const WARM_UP_DOCUMENTS = 100_000;
/** OpenSearch would otherwise answer a repeated facet search from its cache of results. */
const SEARCH_PATH = "/glosses/_search?request_cache=false";

/** Each kind of search, as distinct bodies. */
function searchesOver(glosses: readonly Gloss[]): Map<string, object[]> {
  const count = WARM_UP_SEARCHES + TIMED_SEARCHES;
  const random = seededRandom(5);
  const texts = (seed: number, lengths?: [number, number]): string[] =>
    drawQueries(glosses, count, seed, lengths);
  const endings = drawQueries(glosses, 4 * count, 4, [1, 1]).map((word) => word.slice(-4));
  const filtered = (gloss: string): object => {
    const gte = Math.floor(random() * glosses.length * 0.5);
    const filter = [
      { term: { pos: "n" } },
      { range: { id: { gte, lt: gte + glosses.length / 2 } } },
    ];
    return { query: { bool: { must: { match: { gloss } }, filter } } };
  };
  const aggs = { pos: { terms: { field: "pos" } }, topic: { terms: { field: "topic" } } };
  return new Map<string, object[]>([
    ["match", texts(1).map((gloss) => ({ query: { match: { gloss } } }))],
    ["phrase", texts(2, [2, 3]).map((gloss) => ({ query: { match_phrase: { gloss } } }))],
    ["filtered", texts(3).map(filtered)],
    [
      "*suffix",
      [...new Set(endings)]
        .slice(0, 2 * TIMED_SEARCHES)
        .map((end) => ({ query: { wildcard: { gloss: `*${end}` } } })),
    ],
    ["two facets", texts(5).map((gloss) => ({ query: { match: { gloss } }, aggs }))],
  ]);
}

/** Until the documents are on disk and searchable. Making the bodies is not counted. */
async function load(side: Side, glosses: readonly Gloss[]): Promise<number> {
  await side("DELETE", "/gloss*");
  await side("PUT", "/glosses", { mappings: GLOSS_MAPPINGS });
  let millis = 0;
  for (const body of bulkBodies(glosses))
    millis += await timed(() => side("POST", "/glosses/_bulk", body));
  return millis + (await timed(() => side("POST", "/glosses/_refresh")));
}

interface Timing {
  readonly millis: number;
  /** Each timed answer's scores, as text. */
  readonly scores: readonly string[];
}

async function timeSearches(side: Side, bodies: readonly object[]): Promise<Timing> {
  for (const body of bodies.slice(TIMED_SEARCHES)) await side("POST", SEARCH_PATH, body);
  const times: number[] = [];
  const scores: string[] = [];
  for (const body of bodies.slice(0, TIMED_SEARCHES)) {
    let text = "";
    times.push(await timed(async () => (text = await side("POST", SEARCH_PATH, body))));
    const hits: { _score: number }[] = JSON.parse(text).hits.hits;
    scores.push(hits.map((hit) => Math.fround(hit._score)).join());
  }
  return { millis: median(times), scores };
}

async function compare(sides: readonly Side[], size: number): Promise<void> {
  const glosses = readGlosses(size);
  const row = (work: string, [ours, theirs]: number[], unit: string, same: string): string[] => [
    ...[work, figure(ours, unit), figure(theirs, unit), figure(theirs / ours, "×"), same],
  ];
  const loads: number[] = [];
  for (const side of sides) {
    await load(side, glosses.slice(0, WARM_UP_DOCUMENTS));
    loads.push((await load(side, glosses)) / 1000);
  }
  const rows = [row("bulk load", loads, " s", "")];
  for (const [kind, bodies] of searchesOver(glosses)) {
    const ours = await timeSearches(sides[0], bodies);
    const theirs = await timeSearches(sides[1], bodies);
    const same = ours.scores.filter((scores, at) => scores === theirs.scores[at]).length;
    if (same < TIMED_SEARCHES) process.exitCode = 1;
    rows.push(row(kind, [ours.millis, theirs.millis], " ms", `${same} of ${TIMED_SEARCHES}`));
  }
  printTable(`${size.toLocaleString("en")} documents over HTTP; searches are medians`, [
    ["Work", "Scorebook", "OpenSearch", "Faster by", "Same scores"],
    ...rows,
  ]);
}

/** The durable server beside a warm OpenSearch, one client each. */
export async function run(): Promise<void> {
  const reference = startOpenSearch(9270);
  try {
    const sides = [sideAt((await startServer()).url, "/api/engine"), sideAt(reference.url, "")];
    for (const size of SIZES) await compare(sides, size);
  } finally {
    reference.stop();
    await cleanUp();
  }
}
