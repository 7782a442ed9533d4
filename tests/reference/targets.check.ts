import { type Browser, chromium, type Page } from "@playwright/test";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { differencesBetween } from "@/lib/targets/differences";
import { listIndices } from "@/lib/targets/index-list";
import { TARGET_KINDS } from "@/lib/targets/remote";
import playwright from "@/playwright.config";
import { startOpenSearch } from "../conformance/reference-server";
import { bulkOf, cleanUp, send, startServer } from "../server/support";

const PORTS = [9281, 9282];

/** The page's own three targets, without the rest of the site. */
const PAGE_SCRIPT = `
  import { openBrowserSandbox } from "@/lib/targets/browser";
  import { remoteAt } from "@/lib/targets/remote";
  const dialect = "opensearch-2";
  window.targets = {
    browser: openBrowserSandbox({ strict: false, dialect }),
    server: remoteAt("server", dialect),
    cluster: remoteAt("cluster", dialect),
  };`;

const nodes: ReturnType<typeof startOpenSearch>[] = [];
let browser: Browser;
let page: Page;

async function bundled(input: object) {
  const options = { bundle: true, write: false, format: "esm" } as const;
  const define = { "process.env": "{}" };
  return (await build({ ...input, ...options, define })).outputFiles[0].text;
}

async function startCluster() {
  const joining = [
    `discovery.seed_hosts=127.0.0.1:${PORTS[0] + 100}`,
    `cluster.initial_cluster_manager_nodes=node-${PORTS[0]}`,
  ];
  for (const port of PORTS) nodes.push(startOpenSearch(port, joining));
  await send(nodes[0].url, "GET", "/_cluster/health?wait_for_nodes=2&timeout=90s");
}

beforeAll(async () => {
  await startCluster();
  const server = await startServer({ args: ["--cluster", nodes[0].url, "--cluster-writes"] });
  browser = await chromium.launch(playwright.use.launchOptions);
  page = await browser.newPage();
  const files = [
    ["", "text/html", '<script type="module" src="/page.js"></script>'],
    [
      "page.js",
      "text/javascript",
      await bundled({ stdin: { contents: PAGE_SCRIPT, resolveDir: "." } }),
    ],
    [
      "engine.worker.ts",
      "text/javascript",
      await bundled({ entryPoints: ["lib/targets/engine.worker.ts"] }),
    ],
  ];
  for (const [path, contentType, body] of files) {
    await page
      .context()
      .route(`${server.url}/${path}`, (route) => route.fulfill({ contentType, body }));
  }
  await page.goto(server.url);
});

afterAll(async () => {
  await browser?.close();
  await cleanUp();
  for (const node of nodes) node.stop();
});

function targetOf(kind: string) {
  return {
    request: (...request) =>
      page.evaluate(([name, args]) => window.targets[name].request(...args), [kind, request]),
  };
}

const WORDS = ["amber", "birch", "cedar", "dune", "ember", "fern", "gale"];
const DOCUMENTS = Array.from({ length: 130 }, (_, n): [number, object] => {
  const text = Array.from({ length: 2 + (n % 9) }, (_, at) => WORDS[(n * at + (n >> 2)) % 7]);
  return [n, { n, tag: WORDS[n % 5], text: text.join(" ") }];
});

const SEARCHES = {
  "scores by shard": { query: { match: { text: "amber fern" } } },
  "a phrase with a filter": {
    query: {
      bool: {
        must: { match_phrase: { text: "birch cedar" } },
        filter: { range: { n: { gte: 7 } } },
      },
    },
  },
  "ties across shards": { query: { prefix: { tag: "a" } }, from: 3 },
  "a sorted page": { sort: [{ tag: "desc" }, "n"], search_after: ["dune", 13] },
  facets: {
    size: 0,
    aggs: { tags: { terms: { field: "tag" }, aggs: { top: { max: { field: "n" } } } } },
  },
};

describe.each(TARGET_KINDS)("the %s", (kind) => {
  const target = targetOf(kind);
  async function ask(method: string, path: string, body?: unknown) {
    const answer = await target.request(
      method,
      path,
      typeof body === "object" ? JSON.stringify(body) : body,
    );
    return { ...JSON.parse(answer.body || "{}"), status: answer.status };
  }

  test("creates and fills a sharded index", async () => {
    const settings = { number_of_shards: 4, number_of_replicas: 0 };
    const properties = { n: { type: "integer" }, tag: { type: "keyword" }, text: { type: "text" } };
    expect((await ask("PUT", "/notes", { settings, mappings: { properties } })).status).toBe(200);
    await ask("GET", "/_cluster/health/notes?wait_for_status=green");
    expect((await ask("POST", "/notes/_bulk?refresh=true", bulkOf(DOCUMENTS))).errors).toBe(false);
    expect(await listIndices(target)).toMatchObject([{ name: "notes", documents: 130 }]);
  });

  test("writes, updates and deletes a document with an awkward id", async () => {
    const path = (api: string) => `/scratch/${api}/é%2F1?routing=r`;
    expect((await ask("PUT", path("_doc"), '{"big":9007199254740993}')).status).toBe(201);
    expect((await ask("POST", path("_update"), { doc: { a: 1 } }))._version).toBe(2);
    expect((await target.request("GET", path("_source"))).body).toBe(
      '{"big":9007199254740993,"a":1}',
    );
    expect((await ask("PUT", path("_create"), {})).status).toBe(409);
    expect((await ask("DELETE", path("_doc"))).result).toBe("deleted");
    expect((await ask("HEAD", path("_doc"))).status).toBe(404);
  });

  test("takes a body with GET, and scrolls", async () => {
    expect((await ask("GET", "/notes/_count", { query: { term: { tag: "dune" } } })).count).toBe(
      26,
    );
    const ids = [];
    let batch = await ask("GET", "/notes/_search?scroll=1m", { size: 50, sort: "n" });
    while (batch.hits.hits.length > 0) {
      ids.push(...batch.hits.hits.map((hit) => Number(hit._id)));
      batch = await ask("POST", "/_search/scroll", { scroll: "1m", scroll_id: batch._scroll_id });
    }
    expect(ids).toEqual(DOCUMENTS.map(([id]) => id));
  });

  test("refuses with the same errors", async () => {
    const unknown = await ask("GET", "/notes/_search", { query: { trem: {} } });
    expect(unknown).toMatchObject({ status: 400, error: { type: "parsing_exception" } });
    const absent = await ask("GET", "/absent/_search");
    expect(absent).toMatchObject({ status: 404, error: { type: "index_not_found_exception" } });
  });
});

test("the cluster's shards lie on two nodes", async () => {
  const { json } = await send(nodes[0].url, "GET", "/_cat/shards/notes?format=json");
  expect(new Set(json.map(({ node }) => node)).size).toBe(2);
});

test.each(Object.entries(SEARCHES))("all three agree on %s", async (_name, search) => {
  const [inBrowser, onServer, onCluster] = await Promise.all(
    TARGET_KINDS.map((kind) =>
      targetOf(kind).request("GET", "/notes/_search", JSON.stringify(search)),
    ),
  );
  expect(JSON.parse(onCluster.body).hits.total.value).toBeGreaterThan(0);
  expect(differencesBetween(inBrowser, onCluster)).toEqual([]);
  expect(differencesBetween(onServer, onCluster)).toEqual([]);
});
