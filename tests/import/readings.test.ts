import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { createEngine } from "@/engine";
import { indexDefinition, loadIndex, readDocuments, surveyFile } from "@/lib/importing";
import { packFile } from "@/lib/importing/pack-file";
import { fileOf, planOf, read } from "./support";

const workbook = (name: string) => read(readFileSync(`tests/fixtures/workbooks/${name}.xlsx`));

test.each([
  ["date1904-with-x15", ['{"name":"a","day":"2024-01-01"}'], /^$/],
  ["inline-phonetic", ['{"name":"a","city":"東京"}'], /^$/],
  [
    "formulas",
    ['{"name":"a","n":2,"err":1}', '{"name":"b","n":3}'],
    /^twice has formulas.*save it/,
  ],
  [
    "durations",
    ['{"name":"a","custom":12,"builtin":12}', '{"name":"b","custom":36,"builtin":36}'],
    /custom has durations.*hours/,
  ],
])("the workbook %s", async (name, lines, notes) => {
  expect(await workbook(name)).toMatchObject({ lines, notes: expect.stringMatching(notes) });
});

test("values that only as numbers are the same stay text", async () => {
  const { lines, notes } = await read("chapter,price\n1.9,1.10\n1.10,2.5\n1.1,2.5");
  expect(lines[1]).toBe('{"chapter":"1.10","price":2.5}');
  expect(notes).toMatch(/^"1.1" \(chapter, line 4\) and "1.10"[^\n]*$/);
});

test("a header that nothing marks is noted", async () => {
  const text = "Ann,London\nBob,Leeds\nCy,York";
  expect((await planOf(text)).notes).toMatchObject([{ choice: "header" }]);
  expect((await read(text, { header: "no" })).lines).toHaveLength(3);
  expect((await planOf(`name,city\n${text}`)).notes).toEqual([]);
});

test("an empty margin makes no field", async () => {
  expect((await read(",name,n\n,a,1")).types).toEqual({ name: "keyword", n: "long" });
});

test("an object's longest list is read, unless another or the whole is chosen", async () => {
  const text = '{"links":[{"b":1}],"data":[{"a":1},{"a":2}]}';
  expect(await read(text)).toMatchObject({
    lines: ['{"a":1}', '{"a":2}'],
    notes: expect.stringMatching(/"data".*links/),
  });
  expect((await read(text, { records: "links" })).lines).toEqual(['{"b":1}']);
  expect((await read(text, { records: "." })).lines).toEqual([text]);
  expect((await read(`[${text}]`)).lines).toEqual([text]);
  expect((await read(`${text}\n${text}`)).lines).toEqual([text, text]);
  await expect(read(text, { records: "x" })).rejects.toThrow("links, data");
});

describe("a last row", () => {
  const table = (row: string) => `item;a;b\nnails;4;5,5\nscrews;6;10\n${row}\n`;

  test.each(["Summe;10;15,5", "Total (net);10;15,5", "合計;10;"])("%s is left out", async (row) => {
    const { bad } = await read(table(row));
    expect(bad).toEqual([{ line: 4, problem: expect.stringContaining(row.split(";")[0]) }]);
    expect((await read(table(row), { totals: "keep" })).lines).toHaveLength(3);
  });

  test.each(["Everything;10;15,5", ";10;15,5"])("%s is asked about", async (row) => {
    expect((await planOf(table(row))).unanswered).toMatchObject([{ choice: "totals" }]);
    expect((await read(table(row), { totals: "drop" })).lines).toHaveLength(2);
  });

  test.each([table("Total;7;3"), table("Total;;3"), table("bolts;10;3"), "id,n\n1,10\n2,20\n3,30"])(
    "stays in %j",
    async (text) => expect((await read(text)).lines).toHaveLength(3),
  );
});

describe("a bulk file", () => {
  const BULK = `{"index":{"_id":"1"}}
{"tags":["Red","big"],"n":1.5,"day":"03/04/2024","o":{"a":1}}
{"index":{"_id":"2"}}
{"tags":"old","seen":"2024-03-25"}
{"create":{"_id":"3"}}
{"n":"7"}
{"index":{"_id":"2"}}
{"tags":"N/A","seen":"2024-03-26"}
{"create":{"_id":"1"}}
{"n":2}
{"update":{"_id":"1"}}
{"doc":{"o":{"b":2}}}
{"update":{"_id":"4"}}
{"doc":{"n":4},"doc_as_upsert":true}
{"delete":{"_id":"3"}}
`;

  test("gives the mapping and the documents that _bulk gives", async () => {
    const engine = await createEngine();
    await engine.request("POST", "/sent/_bulk", BULK);
    const survey = await surveyFile(fileOf(BULK), {});
    const lines: number[] = [];
    await loadIndex(engine, readDocuments(fileOf(BULK), survey, {}), {
      index: "loaded",
      definition: indexDefinition(await planOf(BULK)),
      onBadRow: ({ line }) => lines.push(line),
    });
    const ask = async (path: string) => JSON.parse((await engine.request("GET", path)).body);
    const stateOf = async (index: string) => ({
      ...(await ask(`/${index}/_mapping`))[index],
      ...(await ask(`/${index}/_search?sort=_id&filter_path=hits.hits._id,hits.hits._source`)),
    });
    const loaded = await stateOf("loaded");
    expect(loaded).toEqual(await stateOf("sent"));
    expect(loaded.mappings.properties.tags.type).toBe("text");
    expect(loaded.hits.hits).toHaveLength(3);
    expect(lines).toEqual([10]);
    expect((await read(BULK)).types).toMatchObject({ tags: "text", n: "float", seen: "date" });
    engine.close();
  });

  test("takes a chosen type", async () => {
    const plan = await planOf(BULK, { types: new Map([["tags", "keyword"]]) });
    expect(indexDefinition(plan)).toBe('{"mappings":{"properties":{"tags":{"type":"keyword"}}}}');
  });

  test("is checked, for a notebook, against what its earlier batches mapped", async () => {
    const engine = await createEngine();
    const file = fileOf(
      `{"index":{}}\n{"n":1,"a":"${"a ".repeat(300_000)}"}\n{"index":{}}\n{"n":"x"}`,
    );
    const order = { survey: await surveyFile(file, {}), choices: {}, index: "a", taken: 0 };
    expect((await packFile(file, order, engine)).badRows).toMatchObject([{ line: 4 }]);
    engine.close();
  });
});
