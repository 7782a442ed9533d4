import { expect, test } from "vitest";
import { analyze, create, notesEngine, query, render, script, search } from "./shapes";

const NAMES = ["__proto__", "constructor", "prototype", "toString", "globalThis", "process"];
const RECEIVERS = ["params", "doc", "doc['n']", "[1]", "[:]", "'a'", "Math", "doc['day'].value"];

test.each(NAMES)("a script or a template finds nothing under the name %s", async (name) => {
  const { send, ok } = await notesEngine();
  const members = RECEIVERS.flatMap((each) => [`${each}.${name}`, `${each}['${name}']`]);
  for (const source of [name, `${name}()`, `new ${name}()`, ...members]) {
    const { status, json } = await send(...script(source));
    if (status === 200) expect(json.hits.hits[0].fields.a, source).toEqual([null]);
    else expect([400, 501], source).toContain(status);
  }
  const template = `{"a":"{{${name}}}{{b.${name}}}{{#b}}{{#${name}}}x{{/${name}}}{{/b}}"}`;
  expect(await ok(...render(template, { b: ["c"] }))).toEqual({ template_output: { a: "" } });
});

test.each(NAMES)(
  "%s is an ordinary name for a field, and an unknown one elsewhere",
  async (name) => {
    const { send, ok } = await notesEngine();
    const source = `ctx._source['${name}'] = ['leaked': 13]`;
    await ok("POST", "/notes/_update/1", { script: source });
    const field = `${name}.leaked`;
    const { hits, aggregations } = await ok(
      ...search({ query: { term: { [field]: 13 } }, aggs: { [name]: { sum: { field } } } }),
    );
    expect([hits.total.value, aggregations[name].value, {}.leaked]).toEqual([1, 13, undefined]);
    for (const request of [
      query({ [name]: {} }),
      search({ [name]: {} }),
      search({ aggs: { a: { [name]: {} } } }),
      analyze({ text: "a", filter: [name] }),
      create({ mappings: { properties: { a: { type: name } } } }),
      create({ settings: { [name]: 1 } }),
    ]) {
      expect((await send(...request)).status).toBe(400);
    }
  },
);
