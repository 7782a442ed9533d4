import { deserialize, serialize } from "node:v8";
import { describe, expect, test } from "vitest";
import { createPersistentEngine } from "@/engine/persistence";
import { integer, seed } from "../conformance/generator/random";
import { ndjson, scratchEngine } from "../engine/support";

const floats = (length) => Array.from({ length }, () => integer(-999_999, 999_999) / 1e6);

const indexOf = (dimension, more = {}) => ({
  settings: { "index.knn": true },
  mappings: { properties: { v: { type: "knn_vector", dimension, ...more } } },
});

const sum = (left, right, term) =>
  left.reduce((total, value, at) => total + term(value, right[at]), 0);
const dot = (left, right) => sum(left, right, (a, b) => a * b);

const SCORES = {
  l2: (left, right) => 1 / (1 + sum(left, right, (a, b) => (a - b) ** 2)),
  l1: (left, right) => 1 / (1 + sum(left, right, (a, b) => Math.abs(a - b))),
  linf: (left, right) => 1 / (1 + Math.max(...left.map((a, at) => Math.abs(a - right[at])))),
  innerproduct: (left, right, product = dot(left, right)) =>
    product < 0 ? 1 / (1 - product) : 1 + product,
  hamming: (left, right) =>
    1 / (1 + sum(left, right, (a, b) => ((a ^ b) & 255).toString(2).replaceAll("0", "").length)),
};

describe("the kernel agrees with plain arithmetic", () => {
  test.each([
    ["float", 37, ["l2", "l1", "linf", "innerproduct"]],
    ["float", 384, ["l2", "innerproduct"]],
    ["byte", 45, ["l2", "l1", "innerproduct"]],
    ["binary", 19, ["hamming"]],
  ])("for %s vectors of %d numbers", async (data_type, length, spaces) => {
    seed(length);
    const draw = () =>
      floats(length).map((value) => (data_type === "float" ? value : Math.floor(value * 127)));
    const [query, ...vectors] = Array.from({ length: 14 }, draw);
    const { load, scored } = await scratchEngine();
    const dimension = data_type === "binary" ? 8 * length : length;
    await load(
      "i",
      indexOf(dimension, { data_type }),
      vectors.map((v) => ({ v })),
    );
    for (const space_type of spaces) {
      const params = { field: "v", query_value: query, space_type };
      const script = { lang: "knn", source: "knn_score", params };
      const hits = await scored("i", { script_score: { query: { match_all: {} }, script } });
      expect(hits).toHaveLength(13);
      for (const [id, score] of hits)
        expect(score / SCORES[space_type](query, vectors[id - 1])).toBeCloseTo(1, 5);
    }
  });
});

test("a source comes back letter for letter, however its numbers were written", async () => {
  seed(1);
  const numbers = floats(40);
  const lists = [
    numbers.join(),
    `\n  ${numbers.map(Math.fround).join(",\n  ")}\n`,
    numbers.map((value) => value.toFixed(5)).join(", "),
    numbers.map((value, at) => (at % 9 ? value : value.toExponential())).join(" , "),
    numbers.map((value) => value / 7).join(),
    `-0.0,1.0, ${numbers.slice(2).join()}`,
    numbers.map((value) => `"${value}"`).join(),
  ];
  const { ok, send } = await scratchEngine();
  const { v } = indexOf(40).mappings.properties;
  await ok("PUT", "/i", {
    mappings: { properties: { v, n: { type: "nested", properties: { v } } } },
  });
  for (const [at, list] of lists.entries()) {
    const other = lists[(at + 1) % lists.length];
    const source = `{"t": "\\"v\\": [1]", "n": [{"v": [${other}]}, {}, {"v": [${list}]}], "v" : [${list}]}`;
    await ok("PUT", "/i/_doc/1", source);
    expect((await send("GET", "/i/_source/1")).body).toBe(source);
  }
});

test("a large block stays small, and outlasts compaction, replay and a snapshot", async () => {
  seed(2);
  const vectors = Array.from({ length: 1100 }, () => floats(384));
  const start = () => createPersistentEngine({ dialect: "opensearch-2" });
  const engine = await start();
  const send = (to, method, path, body?) => to.request(method, path, body && JSON.stringify(body));
  const bulk = (lines) => engine.request("POST", "/i/_bulk", ndjson(lines));
  await send(engine, "PUT", "/i", indexOf(384));
  await send(engine, "PUT", "/_search/pipeline/p", {
    response_processors: [{ truncate_hits: { target_size: 1 } }],
  });
  await bulk(vectors.flatMap((v, _id) => [{ index: { _id } }, { v }]));
  expect(engine.byteLength() / (1100 * 384 * 4)).toBeLessThan(1.3);

  const [restored, replayed] = [await start(), await start()];
  await restored.restore(deserialize(serialize(engine.snapshot())));
  await bulk(vectors.slice(0, 1050).map((_, _id) => ({ delete: { _id } })));
  await replayed.replay([...engine.compact(engine.takeRecords())]);
  for (const each of [engine, restored, replayed]) {
    const query = { knn: { v: { vector: vectors[1077], k: 3 } } };
    const { hits } = JSON.parse(
      (await send(each, "POST", "/i/_search?search_pipeline=p", { query })).body,
    );
    expect(hits.hits).toEqual([
      { _index: "i", _id: "1077", _score: 1, _source: { v: vectors[1077] } },
    ]);
  }
});
