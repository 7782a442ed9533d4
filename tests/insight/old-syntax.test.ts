import { describe, expect, test } from "vitest";
import { createEngine } from "@/engine";
import { applyEdits, parseConsole } from "@/lib/console";
import { diffRequests } from "@/lib/insight/old-syntax/diff";
import { modernRequest, rewriteEdit } from "@/lib/insight/old-syntax/rewrite";

async function rewritten(source: string) {
  const [old] = parseConsole(source).requests;
  const modern = await modernRequest(await createEngine(), old);
  const lines = diffRequests(old, modern);
  const changed = (wanted) =>
    lines
      .filter(({ kind }) => kind === wanted)
      .flatMap(({ parts }) => parts.filter(({ isChanged }) => isChanged).map(({ text }) => text));
  return {
    lines,
    words: [changed("removed"), changed("added")],
    applied: applyEdits(source, [rewriteEdit(source, old, modern)]),
  };
}

describe("an old request's rewrite", () => {
  test("differs only in what changed, however the request was laid out", async () => {
    const { words } = await rewritten(
      'GET /a/_search\n{"size":1,"query":{"filtered":{"query":{"term":{"a":1}},"filter":{"term":{"b":2}}}}}',
    );
    expect(words).toEqual([
      ['"filtered"', '"query"'],
      ['"bool"', '"must"'],
    ]);
  });

  test("leaves a body as it was typed if only the path is old", async () => {
    const body = '\n{ "n":1.0, // exact\n "s": """x""" }';
    const { applied, words } = await rewritten(`PUT /a/thing/1${body}`);
    expect(applied).toBe(`PUT /a/_doc/1${body}`);
    expect(words).toEqual([["thing"], ["_doc"]]);
  });

  test("keeps the comments of a body that it replaces", async () => {
    const { applied } = await rewritten(
      'GET a/_search\n{"query": // mine\n{"in":{"a":[1]}}}\n# end',
    );
    expect(applied).toBe(
      '// mine\nGET a/_search\n{\n  "query": { "terms": { "a": [1] } }\n}\n# end',
    );
  });

  test("of a long bulk is compared only at its start", async () => {
    const { lines } = await rewritten(
      `POST /a/_bulk\n${'{"index":{"_type":"t"}}\n{}\n'.repeat(5000)}`,
    );
    expect(lines.length).toBeLessThan(500);
    expect(lines.at(-1)).toEqual({ kind: "gap", count: 9801 });
  });
});
