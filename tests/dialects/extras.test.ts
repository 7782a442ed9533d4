// Values are those of an Elasticsearch 9.5 node, but for scripts, which follow its manual.
import { describe, expect, test } from "vitest";
import { createPersistentEngine } from "@/engine/persistence";
import { scratchEngine } from "../engine/support";

const dialect = "elasticsearch-9";

async function indexOf(mappings, documents) {
  const engine = await scratchEngine({ dialect });
  await engine.load("i", { mappings }, documents);
  const ask = (body) => engine.send("POST", "/i/_search", { _source: false, ...body });
  const search = (body) => engine.ok("POST", "/i/_search", { _source: false, ...body });
  const hits = async (body) => (await search(body)).hits.hits;
  const fields = async (body) => (await hits(body)).map((hit) => hit.fields);
  return { ...engine, ask, search, hits, fields };
}

const text = { type: "text" };
const articles = () =>
  indexOf(
    {
      properties: {
        t: text,
        b: text,
        k: { type: "keyword" },
        stop: { ...text, analyzer: "stop" },
        flat: { ...text, norms: false },
        own: { ...text, similarity: "BM25" },
      },
    },
    [
      { t: "red fox", b: "the quick red fox jumps red", flat: "red" },
      { t: "blue dog runs", b: "a red ball" },
      { b: "fox" },
    ],
  );

describe("combined_fields", () => {
  test("scores by BM25F, explains it and highlights each field", async () => {
    const [hit] = await (
      await articles()
    ).hits({
      query: { combined_fields: { query: "red", fields: ["t^2.5", "b"], boost: 2 } },
      explain: true,
      highlight: { fields: { t: {} } },
    });
    expect(hit).toMatchObject({ _score: 1.5131824, highlight: { t: ["<em>red</em> fox"] } });
    const { description, details } = hit._explanation;
    expect(description).toBe("weight(CombinedFieldQuery((b t^2.5)(red)) in 0), result of:");
    const parts = details[0].details[2].details.map(({ value }) => value);
    expect(parts).toEqual([4.5, 1.2, 0.75, 11, 7.3333335]);
  });

  test.each([
    [["t", "k"], "query_shard_exception"],
    [["t", "stop"], "query_shard_exception"],
    [["own"], "query_shard_exception"],
    [[], "query_shard_exception"],
    [["t", "flat"], "illegal_argument_exception"],
    [["t^0.5"], "x_content_parse_exception"],
  ])("refuses the fields %j", async (fields, errorType) => {
    const query = { combined_fields: { query: "red", fields } };
    expect(await (await articles()).ask({ query })).toMatchObject({ status: 400, errorType });
  });
});

describe("the standard retriever", () => {
  test("filters without adding to the score", async () => {
    const { hits } = await articles();
    const scores = async (standard) =>
      (await hits({ retriever: { standard } })).map((hit) => hit._score);
    const query = { match: { b: "red fox" } };
    expect(await scores({ query, filter: { term: { t: "red" } } })).toEqual([0.8816674]);
    expect(await scores({ filter: [{ term: { b: "red" } }] })).toEqual([0, 0]);
    expect(await scores({ query, min_score: 0.6 })).toEqual([0.8816674, 0.65860385]);
  });

  test("cannot stand beside a query or a sort, and some retrievers are lacking", async () => {
    const { ask, send } = await articles();
    const retriever = { standard: {} };
    const errorType = "action_request_validation_exception";
    expect(await ask({ retriever, sort: [] })).toMatchObject({ errorType });
    expect(await send("POST", "/i/_search?q=red", { retriever })).toMatchObject({ errorType });
    expect(await ask({ retriever: { rule: {} } })).toMatchObject({ status: 501 });
    expect(await ask({ retriever: { best: {} } })).toMatchObject({
      errorType: "parsing_exception",
    });
  });
});

test("fields groups nested objects, and finds unmapped and ignored values", async () => {
  const properties = {
    k: { type: "keyword", ignore_above: 3 },
    i: { type: "integer", ignore_malformed: true },
    n: { type: "nested", properties: { a: { type: "keyword" } } },
  };
  const { hits } = await indexOf({ dynamic: false, properties }, [
    {
      k: ["ab", "toolong"],
      i: [1, "bad", 2.7],
      u: { v: "w", e: [] },
      n: [{ a: "x" }, { b: 2 }, {}],
    },
  ]);
  const [hit] = await hits({ fields: [{ field: "*", include_unmapped: true }, "_version"] });
  const n = [{ a: ["x"] }, { b: [2] }];
  expect(hit.fields).toEqual({ k: ["ab"], i: [1, 2], "u.v": ["w"], n, _version: [1] });
  expect(hit.ignored_field_values).toEqual({ k: ["toolong"], i: ["bad"] });
});

describe("runtime fields", () => {
  const scripted = (type, script, rest = {}) => ({ type, script, ...rest });
  const orders = () =>
    indexOf({ properties: { price: { type: "long" }, code: { type: "keyword" } } }, [
      { price: 7, code: "b-2", day: "2024-03-01" },
      { price: 13, code: "a-1", day: "2024-03-02" },
      { code: "c-3" },
    ]);
  const twice = scripted("long", "emit(doc['price'].value * 2)");

  test("without a script read the source, in order, and pass over what does not fit", async () => {
    const runtime = { k: { type: "keyword" }, l: { type: "long" }, ip: { type: "ip" } };
    const { fields, search } = await indexOf({ runtime }, [
      { k: ["b", "a", "b", 1.5, true], l: [3, "2", 2.9, "bad"], ip: ["10.0.0.1", "bad", "::1"] },
    ]);
    expect(await fields({ fields: ["*"] })).toEqual([
      { k: ["1.5", "a", "b", "b", "true"], l: [2, 2, 3], ip: ["::1", "10.0.0.1"] },
    ]);
    const { aggregations } = await search({ aggs: { n: { value_count: { field: "k" } } } });
    expect(aggregations.n.value).toBe(5);
  });

  test("hide a mapped field for one search alone", async () => {
    const { hits, ids } = await orders();
    const runtime_mappings = { price: scripted("long", "emit(-params._source.code.length())") };
    const query = { term: { price: -3 } };
    const found = await hits({ runtime_mappings, query, sort: ["price", "code"] });
    expect(found.map(({ sort }) => sort.join())).toEqual(["-3,a-1", "-3,b-2", "-3,c-3"]);
    expect(await ids("i", query)).toEqual([]);
  });

  test("emit each type, and may read one another", async () => {
    const runtime_mappings = {
      twice,
      half: scripted("double", "emit(doc['twice'].value / 4.0)"),
      weekday: scripted("keyword", "emit(doc['day'].value.dayOfWeekEnum.toString())"),
      next: scripted("date", "emit(doc['day'].value.millis + 86400000)", { format: "dd/MM" }),
      cheap: scripted("boolean", "emit(doc['price'].value < 10)"),
      host: scripted("ip", "emit('10.0.0.' + doc['price'].value)"),
      spot: scripted("geo_point", "emit(1.5, 2)"),
      part: scripted("composite", "emit(['n': 4]); emit('s', 'x')", {
        fields: { n: { type: "long" }, s: { type: "keyword" } },
      }),
    };
    const fields = [...Object.keys(runtime_mappings), "part.*"];
    expect(await (await orders()).fields({ runtime_mappings, fields, size: 1 })).toEqual([
      {
        ...{ twice: [14], half: [3.5], weekday: ["FRIDAY"], next: ["02/03"], cheap: [true] },
        ...{ host: ["10.0.0.7"], "part.n": [4], "part.s": ["x"] },
        spot: [{ type: "Point", coordinates: [2, 1.5] }],
      },
    ]);
  });

  test("run only on the documents that the rest of the query lets through", async () => {
    const { ask, search } = await orders();
    const range = { range: { twice: { gt: 0 } } };
    const body = { runtime_mappings: { twice }, aggs: { all: { sum: { field: "twice" } } } };
    const query = { bool: { filter: [range, { exists: { field: "price" } }] } };
    expect((await search({ ...body, query })).aggregations.all.value).toBe(40);
    expect(await ask({ ...body, query: range })).toMatchObject({ errorType: "script_exception" });
    const runtime_mappings = { twice: { ...twice, on_script_error: "continue" } };
    expect((await search({ ...body, runtime_mappings })).aggregations.all.value).toBe(40);
  });

  test.each([
    [{ type: "text" }, 400, /type \[text\]/],
    [null, 400, /removed/],
    [{ type: "lookup" }, 501, /lookup/],
    [{ type: "composite", fields: {} }, 400, /script/],
    [scripted("long", "emit('a')"), 400, /compile/],
    [scripted("long", "emit(doc['x'].value)"), 400, /x -> x/],
    [scripted("long", "for (int i = 0; i < 101; i++) emit(i)"), 400, /limit of 100/],
  ])("refuse %j", async (x, status, reason) => {
    const answer = await (await orders()).ask({ runtime_mappings: { x }, fields: ["x"] });
    expect([answer.status, answer.body]).toEqual([status, expect.stringMatching(reason)]);
  });

  test("are added by dynamic mapping, changed, removed and kept on disk", async () => {
    const [first, second] = await Promise.all(
      [1, 2].map(() => createPersistentEngine({ dialect })),
    );
    const put = (path, body) => first.request("PUT", path, JSON.stringify(body));
    await put("/i", { mappings: { dynamic: "runtime" } });
    await put("/i/_doc/1", { s: "a", f: 1.5, o: { p: 1 }, gone: true });
    await put("/i/_mapping", { runtime: { gone: null, s: scripted("long", "emit(5)") } });
    await second.replay([...first.compact(first.takeRecords())]);
    const get = async (path, body?) => JSON.parse((await second.request("GET", path, body)).body);
    expect((await get("/i/_mapping")).i.mappings).toEqual({
      dynamic: "runtime",
      runtime: {
        f: { type: "double" },
        "o.p": { type: "long" },
        s: scripted("long", { source: "emit(5)", lang: "painless" }),
      },
    });
    const { hits } = await get("/i/_search", '{"fields":["*"]}');
    expect(hits.hits[0].fields).toEqual({ f: [1.5], "o.p": [1], s: [5] });
    const { fields } = await get("/i/_field_caps?fields=o.p");
    expect(fields).toMatchObject({ "o.p": { long: { searchable: true } }, o: { object: {} } });
  });

  test("are seen by the explanation of a miss, and by the plan", async () => {
    const { ok } = await orders();
    const runtime_mappings = { n: scripted("long", "emit(doc['code'].value.length())") };
    const body = { runtime_mappings, query: { term: { n: 4 } } };
    for (const path of ["why_not", "plan"]) {
      const report = JSON.stringify(await ok("POST", `/i/_scorebook/${path}`, body));
      expect(report).not.toMatch(/unmapped/);
      expect(report).toMatch(/"term"/);
    }
    const code = { runtime_mappings: { c: scripted("keyword", "emit('Oak')") } };
    const miss = await ok("POST", "/i/_scorebook/why_not/1", {
      ...code,
      query: { term: { c: "oak" } },
    });
    expect(miss.causes[0].reason).toMatch(/has `Oak`/);
  });
});

test.each([
  ["POST", "/_search", { retriever: { standard: {} } }],
  ["POST", "/_search", { runtime_mappings: {} }],
  ["POST", "/_search", { fields: [{ field: "*", include_unmapped: true }] }],
  ["PUT", "/i", { mappings: { runtime: {} } }],
  ["PUT", "/i", { mappings: { dynamic: "runtime" } }],
])("OpenSearch refuses %s %s %j, and says who has it", async (method, path, body) => {
  const answer = await (await scratchEngine()).send(method, path, body);
  expect([answer.status, answer.body]).toEqual([400, expect.stringMatching(/Only Elasticsearch/)]);
});
