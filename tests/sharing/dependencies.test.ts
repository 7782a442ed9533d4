import { expect, test } from "vitest";
import { EMPTY_NOTEBOOK, type Notebook, printNotebook } from "@/lib/notebook/file";
import { packLines } from "@/lib/importing/packed";
import { notebookForCell } from "@/lib/notebook/links";
import { runNotebook } from "@/lib/notebook/run/headless";

const imported = (index: string, count: number, definition = "{}") => ({
  ...{ index, count, definition },
  parts: [packLines(Array.from({ length: count }, (_, n) => `{"_id":"${n}","n":${n + 1}}`))],
});
const notebookOf = (sources: string[]): Notebook => ({
  ...EMPTY_NOTEBOOK,
  datasets: ["books", "shop"],
  data: [imported("staff", 7, '{"aliases":{"people":{}}}'), imported("salaries", 13)],
  blocks: sources.map((source) => ({ kind: "cell", source })),
});
const lastAnswers = async (notebook: Notebook) =>
  (await runNotebook(notebook))
    .at(-1)
    .exchanges.map(({ answer }) => answer.body.replace(/"took": ?\d+/g, ""));

const LOOKUP = '{"terms":{"_id":{"index":"staff","id":"1","path":"n"}}}';
const ALIAS = 'POST /_aliases\n{"actions":[{"add":{"index":"staff","alias":"crew"}}]}';
const TEMPLATE = `PUT /_scripts/find\n{"script":{"lang":"mustache","source":{"query":${LOOKUP}}}}`;

test.each([
  // The cells, the data that the link to the last one holds, and its number of cells.
  [["GET /books/_count"], "books", 1],
  [["GET /products/_count"], "shop", 1],
  [["GET /people/_count"], "staff", 1],
  [["GET /s*/_count"], "staff salaries", 1],
  [["GET /s*,-sal*/_count"], "staff", 1],
  [["GET /_count"], "books shop staff salaries", 1],
  [['POST /_analyze\n{"text":"salaries"}'], "", 1],
  [['GET /books/_count\n{"query":{"match":{"title":"salaries"}}}'], "books", 1],
  [[`GET /books/_count\n{"query":${LOOKUP}}`], "books staff", 1],
  [['GET /_mget\n{"docs":[{"_index":"staff","_id":"1"}]}'], "staff", 1],
  [['GET /_msearch\n{"index":"staff"}\n{}\n{"index":["books"]}\n{}'], "books staff", 1],
  [['POST /_bulk\n{"create":{"_index":"staff","_id":"1"}}\n{}'], "staff", 1],
  [["PUT /salaries/_doc/x\n{}", "POST /_refresh", "GET /staff/_count"], "staff", 1],
  [['PUT /a/_doc/1\n{"index":"salaries"}', "GET /a/_count"], "", 2],
  [[ALIAS, "GET /crew/_count"], "staff", 2],
  [[ALIAS, "PUT /crew/_doc/x\n{}", "GET /staff/_count"], "staff", 3],
  [["PUT /people/_doc/x\n{}", "GET /staff/_count"], "staff", 2],
  [['POST /s*/_delete_by_query\n{"query":{"term":{"n":2}}}', "GET /staff/_count"], "staff", 2],
  [["DELETE /staff,books", "GET /staff/_count"], "books staff", 2],
  [[TEMPLATE, "GET /books/_count"], "books", 1],
  [[TEMPLATE, 'GET /books/_search/template\n{"id":"find"}'], "books staff", 2],
  [["GET /salaries/_search?scroll=1m", "GET /books/_search"], "books", 1],
])("a link to the last of %j holds [%s], and answers the same", async (sources, data, cells) => {
  const whole = notebookOf(sources);
  const linked = notebookForCell(whole, sources.length - 1);
  expect([...linked.datasets, ...linked.data.map(({ index }) => index)].join(" ")).toBe(data);
  expect(linked.blocks).toHaveLength(cells);
  expect(await lastAnswers(linked)).toEqual(await lastAnswers(whole));
});

test("of a cell above, a link holds only the requests that matter", () => {
  const setup = 'PUT /salaries/_doc/x\n{"pay":1}\n\nPUT /a/_doc/1\n{}\n\nGET /salaries/_search';
  const text = printNotebook(notebookForCell(notebookOf([setup, "GET /a/_count"]), 1));
  expect(text).toContain("PUT /a/_doc/1\n{}");
  expect(text).not.toContain("salaries");
});

test("a cell with a mistake in it keeps the data that it means to read", () => {
  const linked = notebookForCell(notebookOf(['oops\nGET /staff/_search\n{"query":']), 0);
  expect(linked.data.map(({ index }) => index)).toEqual(["staff"]);
});
