import { expect, test } from "vitest";
import { createEngine } from "@/engine";
import { readRefusal, refusalSpan } from "@/lib/answers/refusal";
import { parseConsole, tokenize } from "@/lib/console";
import { cellsOf } from "@/lib/notebook/run";
import { lessons } from "../lessons/support";

const engine = await createEngine();
await engine.request("PUT", "/a");

/** The hint, and the source with `‸` before the marked place. */
async function refusalOf(source: string) {
  const [request] = parseConsole(source).requests;
  const refusal = readRefusal(await engine.request(request.method, request.path, request.body));
  const { start } = refusalSpan(request, refusal);
  return { hint: refusal.hint, start, marked: `${source.slice(0, start)}‸${source.slice(start)}` };
}

test.each([
  [
    '{\n  "query": {\n    "match": { "t": "sea‸"\n  },\n  "size": 2\n}',
    /`\{` under `match`.*Add `\}`/,
  ],
  ['{\n  // mine\n  "query": {\n    "match": { "t": "sea" ‸},\n  "size": 2\n}', /under `query`/],
  ['{"query":{"match":{"t":"sea"‸},"size":2}', /under `query`/],
  ['{"query":{"bool":{"must":[{"term":{"a":1‸},{"term":{"b":2}}]}}}', /under `must`/],
  ['{\n  "_source": ["a", "b‸",\n  "size": 2\n}', /`\[` under `_source`.*Add `\]`/],
  ['{\n  "query": {\n    "match": ‸"t": "sea" }\n  }\n}', /never opened. Add `\{`/],
  ['{\n  "query": {\n    "match": { "t": "}" } ‸}\n  },\n  "size": 2\n}', /left over/],
  ['{ "query": { "term": { "a": ‸1', /Add `\}\}\}`/],
])("the mark and the hint for %s", async (body, hint) => {
  const source = `GET /a/_search\n${body}`;
  expect(await refusalOf(source.replace("‸", ""))).toMatchObject({
    marked: source,
    hint: expect.stringMatching(hint),
  });
});

test("in a list of searches, the mark stays in the search that lacks the bracket", async () => {
  const source =
    'GET /a/_msearch\n{}\n{ "query": {\n  "match_all": {}\n} }\n{}\n{ "query": {\n  "match_all": {}\n}‸\n{}\n{}';
  expect((await refusalOf(source.replace("‸", ""))).marked).toBe(source);
});

test("any closing bracket taken from a lesson's search is missed within a line of its place", async () => {
  const sources = lessons.flatMap(({ notebook }) => cellsOf(notebook).map(({ source }) => source));
  const strays = [];
  for (const source of sources.filter((one) => /^GET \S+_search\n[^$]*$/.test(one))) {
    for (const { start, end } of tokenize(source)) {
      if (!/^[}\]]$/.test(source.slice(start, end))) continue;
      const broken = source.slice(0, start) + source.slice(end);
      const found = await refusalOf(broken);
      const between = broken.slice(...[start, found.start].sort((a, b) => a - b));
      if (between.split("\n").length > 2 || !/never closed/.test(found.hint))
        strays.push(found.marked);
    }
  }
  expect(strays).toEqual([]);
});
