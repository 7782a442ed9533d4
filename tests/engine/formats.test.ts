import { expect, test } from "vitest";
import { scratchEngine } from "./support";

test("format=yaml lays an answer out as a real server does", async () => {
  const { ok, send } = await scratchEngine();
  await ok("PUT", "/notes/_doc/1", { a: {}, b: [], c: { d: "x" }, e: [{ d: 1, f: null }] });
  const answer = await send("GET", "/notes/_search?format=yaml&filter_path=hits");
  expect(answer.headers["content-type"]).toBe("application/yaml");
  expect(answer.body).toBe(`---
hits:
  total:
    value: 1
    relation: "eq"
  max_score: 1.0
  hits:
  - _index: "notes"
    _id: "1"
    _score: 1.0
    _source:
      a: {}
      b: []
      c:
        d: "x"
      e:
      - d: 1
        f: null
`);
});
