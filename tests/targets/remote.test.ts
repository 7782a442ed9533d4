import { describe, expect, test } from "vitest";
import { createEngine } from "@/engine";
import { loadDataset } from "@/lib/notebook/datasets";
import { copyTo, shipmentOf } from "@/lib/targets/copy";
import { differencesBetween } from "@/lib/targets/differences";
import { createHttpTarget } from "@/lib/targets/http-target";
import { formatBytes, listIndices } from "@/lib/targets/index-list";
import { isDelete, isRead } from "@/lib/targets/request-kind";
import { encodePath } from "@/lib/targets/request-path";

test.each([
  ["POST", "/_search", true],
  ["POST", "/_all/_search/", true],
  ["GET", "/%3Clogs-%7Bnow%2Fd%7D%3E/_count", true],
  ["DELETE", "/_search/scroll", true],
  ["POST", "/books/_update/_search", false],
  ["POST", "/books", false],
  ["POST", "/books/%5Fsearch", false],
  ["PUT", "/books/_mapping", false],
  ["POST", "/_scripts/_search", false],
  ["POST", "/%5Fscripts/_search", false],
])("%s %s is a read: %s", (method, path, expected) => {
  expect(isRead(method, path)).toBe(expected);
});

test.each([
  ["DELETE", "/books", "", true],
  ["POST", "/books/%5Fdelete_by_query", "{}", true],
  ["POST", "/_bulk", '{"index":{}}\n{}\n{ "\\u0064elete" : {"_id":"1"}}\n', true],
  ["POST", "/_aliases", '{"actions":[{"remove_index":{"index":"a"}}]}', true],
  ["POST", "/books/_update/1", `{"script":"ctx.op = 'delete'"}`, true],
  ["POST", "/_bulk", '{"index":{}}\n{"text":"delete"}\n', false],
  ["DELETE", "/_search/scroll", "", false],
])("%s %s %j is a delete: %s", (method, path, body, expected) => {
  expect(isDelete(method, path, body)).toBe(expected);
});

test("a typed path is encoded, and cannot lead to another target", async () => {
  expect(encodePath("café/_doc/a#b?q=x y%21")).toBe("/caf%C3%A9/_doc/a%23b?q=x%20y%21");
  const sending = createHttpTarget("/api/engine").request("DELETE", "/%2E./cluster/books");
  await expect(sending).rejects.toThrow("leads outside");
});

describe("copying", () => {
  const books = async () => shipmentOf(await loadDataset("books"));
  const [yes, no] = [async () => true, async () => false];

  test("replaces an index only when that is confirmed", async () => {
    const engine = await createEngine();
    await engine.request("PUT", "/books/_doc/mine", "{}");
    await expect(copyTo(engine, await books(), { confirmDelete: no })).rejects.toThrow("not sent");
    expect(await listIndices(engine)).toMatchObject([{ name: "books", documents: 1 }]);

    const progress: number[] = [];
    await copyTo(engine, await books(), {
      confirmDelete: yes,
      onProgress: (p) => progress.push(p),
    });
    expect(progress).toEqual([0.5, 1]);
    expect((await listIndices(engine))[0].documents).toBeGreaterThan(5);
    expect((await engine.request("GET", "/books/_doc/mine")).status).toBe(404);
  });

  test("leaves nothing when cancelled, or when a document is refused", async () => {
    const engine = await createEngine();
    const cancel = new AbortController();
    const options = { confirmDelete: no, signal: cancel.signal, onProgress: () => cancel.abort() };
    await expect(copyTo(engine, await books(), options)).rejects.toThrow("aborted");
    const bad = shipmentOf([
      { method: "PUT", path: "/a", body: '{"mappings":{"properties":{"n":{"type":"long"}}}}' },
      { method: "POST", path: "/a/_bulk", body: '{"index":{}}\n{"n":"many"}\n' },
    ]);
    await expect(copyTo(engine, bad, { confirmDelete: no })).rejects.toThrow("was refused");
    expect(await listIndices(engine)).toEqual([]);
  });
});

test("a comparison shows scores, hits and sources, but not timings or wording", () => {
  const between = (a: string, b: string) =>
    differencesBetween(
      { status: 200, headers: {}, body: a },
      { status: 200, headers: {}, body: b },
    );
  expect(
    between('{"took":1,"error":{"type":"x","reason":"a"}}', '{"took":2,"error":{"type":"x"}}'),
  ).toEqual([]);
  expect(
    between(
      '{"hits":[{"_id":"1","_score":1.5,"_source":{"took":9007199254740993}},{"_id":"2"}]}',
      '{"hits":[{"_id":"1","_score":1.25,"_source":{"took":9007199254740992}},{"_id":"3"},{"_id":"4"}]}',
    ),
  ).toEqual([
    { where: "hits[0]._score", sides: ["1.5", "1.25"] },
    { where: "hits[0]._source.took", sides: ["9007199254740993", "9007199254740992"] },
    { where: "hits[1]", sides: ["id 2", "id 3"] },
    { where: "hits[2]", sides: [undefined, "id 4"] },
  ]);
});

test("a comparison leaves out generated ids, but not chosen ones or what the documents hold", () => {
  const [x, y] = ["Qm9yZS1fYm9va19vbmUx", "k3D-9pUBf7a_Lw2ZtR0e"];
  const between = (a: object, b: object, written?: string) =>
    differencesBetween(
      { status: 200, headers: {}, body: JSON.stringify(a) },
      { status: 200, headers: {}, body: JSON.stringify(b) },
      written,
    ).map(({ where }) => where);
  const hit = (_id: string, n = 1) => ({ _id, fields: { _id: [_id] }, _source: { n } });
  expect(between({ items: [{ index: { _id: x } }] }, { items: [{ index: { _id: y } }] })).toEqual(
    [],
  );
  expect(between([hit(x)], [hit(y)])).toEqual([]);
  expect(between([hit(x)], [hit(y, 2)])).toEqual(["[0]._source.n"]);
  expect(between([hit(x), hit(y)], [hit(y), hit(x)])).toEqual(["[0]", "[1]"]);
  expect(between([hit(x)], [hit(y)], `PUT /a/_doc/${x}`)).toEqual(["[0]"]);
  expect(between({ _source: { _id: x } }, { _source: { _id: y } })).toEqual(["_source._id"]);
});

test("sizes read well", () => {
  expect([0, 999, 1500, 25e6].map(formatBytes)).toEqual(["0 B", "999 B", "1.5 kB", "25 MB"]);
});
