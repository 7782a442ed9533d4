// BENCH_VECTORS=5000 runs it at another size. Needs Java 21, Maven and `../shared`.
import { createPersistentEngine } from "@/engine/persistence";
import { startServer as startReference } from "@/tests/conformance/reference-server";
import { cleanUp, startServer } from "@/tests/server/support";
import { seededRandom } from "./corpus";
import { figure, mean, median, printTable, timed } from "./report";
import { type Side, sideAt } from "./side";

const SIZE = Number(process.env.BENCH_VECTORS ?? 100_000);
const PORT = Number(process.env.BENCH_PORT ?? 9275);
const DIMENSIONS = 384;
const TOPICS = 200;
const BULK_SIZE = 500;
const WARM_UP_SEARCHES = 100;
const TIMED_SEARCHES = 100;
const MOST_MEMORY = 1.3;

const INDEX = {
  settings: { "index.knn": true, refresh_interval: -1 },
  mappings: {
    properties: {
      v: {
        ...{ type: "knn_vector", dimension: DIMENSIONS },
        method: { name: "hnsw", engine: "lucene", space_type: "cosinesimil" },
      },
    },
  },
};

/** Vectors gather around topics, as embeddings do. Evenly spread ones would be unfair to a graph. */
function drawing(seed: number): () => number[] {
  const [shared, own] = [seededRandom(384), seededRandom(seed)];
  const topics = Array.from({ length: TOPICS }, () =>
    Array.from({ length: DIMENSIONS }, () => shared() - 0.5),
  );
  return () => {
    const [main, other] = [0, 1].map(() => topics[Math.floor(own() * TOPICS)]);
    const share = own();
    return main.map(
      (value, at) => Math.round(1e6 * (value + share * other[at] + own() - 0.5)) / 1e6,
    );
  };
}

function* bulks(): Generator<string> {
  const draw = drawing(1);
  for (let first = 0; first < SIZE; first += BULK_SIZE) {
    const ids = Array.from({ length: Math.min(BULK_SIZE, SIZE - first) }, (_, at) => first + at);
    yield ids.map((id) => `{"index":{"_id":"${id}"}}\n{"v":[${draw().join()}]}\n`).join("");
  }
}

/** Seconds, until the vectors are on disk and searchable. */
async function load(side: Side): Promise<number> {
  await side("PUT", "/vectors", INDEX);
  let millis = 0;
  for (const body of bulks()) millis += await timed(() => side("POST", "/vectors/_bulk", body));
  return (millis + (await timed(() => side("POST", "/vectors/_refresh")))) / 1000;
}

const exact = (query_value: number[]): object => ({
  script_score: {
    query: { match_all: {} },
    script: {
      lang: "knn",
      source: "knn_score",
      params: { field: "v", query_value, space_type: "cosinesimil" },
    },
  },
});

const nearest = (vector: number[]): object => ({ knn: { v: { vector, k: 10 } } });

interface Timing {
  readonly millis: number;
  /** Each timed search's hits. */
  readonly ids: readonly string[][];
}

async function timeSearches(side: Side, queryOf: (vector: number[]) => object): Promise<Timing> {
  const draw = drawing(2);
  const [times, ids]: [number[], string[][]] = [[], []];
  for (let round = -WARM_UP_SEARCHES; round < TIMED_SEARCHES; round++) {
    const body = { query: queryOf(draw()), _source: false };
    let text = "";
    const millis = await timed(async () => (text = await side("POST", "/vectors/_search", body)));
    if (round < 0) continue;
    times.push(millis);
    ids.push(JSON.parse(text).hits.hits.map((hit: { _id: string }) => hit._id));
  }
  return { millis: median(times), ids };
}

/** What the index takes, ids and sources included, over the bytes of its floats. */
async function memoryShare(dialect: "opensearch-2" | "opensearch-3"): Promise<number> {
  const engine = await createPersistentEngine({ dialect });
  await engine.request("PUT", "/vectors", JSON.stringify(INDEX));
  for (const body of bulks()) {
    await engine.request("POST", "/vectors/_bulk", body);
    engine.takeRecords();
  }
  const share = engine.byteLength() / (SIZE * DIMENSIONS * 4);
  engine.close();
  if (share > MOST_MEMORY) process.exitCode = 1;
  return share;
}

/** The durable server beside a warm OpenSearch 3, whose index is merged into one segment. */
export async function run(): Promise<void> {
  const reference = await startReference("opensearch-3", PORT);
  try {
    const [ours, theirs] = [
      sideAt((await startServer()).url, "/api/opensearch-3"),
      sideAt(reference.url, ""),
    ];
    const loads = [await load(ours), await load(theirs)];
    await theirs("POST", "/vectors/_forcemerge?max_num_segments=1");
    await theirs("POST", "/vectors/_refresh");
    const truth = await timeSearches(theirs, exact);
    const row = (name: string, { millis, ids }: Timing): string[] => {
      const recall = mean(
        ids.map((hits, at) => hits.filter((id) => truth.ids[at].includes(id)).length / 10),
      );
      return [
        name,
        figure(millis, " ms"),
        figure(truth.millis / millis, "×"),
        figure(100 * recall, "%"),
      ];
    };
    printTable(
      `The top ten of ${SIZE.toLocaleString("en")} × ${DIMENSIONS} floats by cosine, over HTTP`,
      [
        ["Search", "Median", "Faster by", "Recall"],
        row("OpenSearch 3, exact (knn_score)", truth),
        row("Scorebook, knn_score", await timeSearches(ours, exact)),
        row("Scorebook, knn", await timeSearches(ours, nearest)),
        row("OpenSearch 3, HNSW", await timeSearches(theirs, nearest)),
      ],
    );
    console.log(
      `\nLoading took Scorebook ${figure(loads[0], " s")}, and OpenSearch ${figure(loads[1], " s")} with its graph.`,
    );
  } finally {
    reference.stop();
    await cleanUp();
  }
  printTable("Scorebook's index, against the vectors' own bytes", [
    ["_source", "Memory"],
    ["Rebuilt from the floats (OpenSearch 3)", figure(await memoryShare("opensearch-3"), "×")],
    ["As it was sent (OpenSearch 2)", figure(await memoryShare("opensearch-2"), "×")],
  ]);
}
