// What these lessons' prose claims, and the client code that one of them prints.
import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { runNotebook } from "@/lib/notebook/run/headless";
import { FILTER_KINDS, QUERY_WORDS, strategiesBody } from "@/lib/course/stepper/choices";
import { ndjson, scratchEngine } from "../engine/support";
import { course } from "./support";

async function after(slug: string) {
  const engine = await scratchEngine();
  const { notebook } = course.lessons.get(slug);
  await runNotebook(notebook, { target: engine.engine });
  return engine;
}

test("the stepper's sliders go from few matches to many, for each form of filter", async () => {
  const { ok } = await after("strategies-and-caching");
  const forms = [];
  for (const filterKind of FILTER_KINDS.keys()) {
    let last = { query: { count: 0 }, filter: { count: 0 } };
    for (const level of QUERY_WORDS.keys()) {
      const choices = { queryLevel: level, filterLevel: level, filterKind, threshold: 5 };
      const answer = await ok("POST", "/products/_scorebook/strategies", strategiesBody(choices));
      expect(answer.query.count).toBeGreaterThan(last.query.count);
      expect(answer.filter.count).toBeGreaterThan(last.filter.count);
      last = answer;
    }
    forms.push(last.filter.form);
  }
  expect(forms).toEqual(["bitmap", "postings", "test"]);
});

test("the client's loop answers as the fallback endpoint does", async () => {
  const { send } = await after("fallback");
  const lesson = readFileSync("content/lessons/10-under-the-hood/03-fallback.md", "utf8");
  const fetch = async (path, { method, body }) => {
    const answer = await send(method, path, body);
    return new Response(answer.body, { status: answer.status });
  };
  const fallback = runInNewContext(`(${/```js\n(.*?)```/s.exec(lesson)[1]})`, { fetch });
  const [none, two, three] = ["pilot", "nurse", "welder"].map((title) => ({
    query: { match: { title } },
  }));
  const failing = { query: { nonsense: {} } };
  const gist = ({ response, ...position }) => ({ ...position, hits: response.hits });
  for (const searches of [
    [two, failing],
    [none, three, two],
    [{ size: 0 }, two],
    [none, none],
  ]) {
    const body = ndjson(searches.flatMap((search) => [{}, search]));
    const { json } = await send("POST", "/jobs/_scorebook/fallback", body);
    expect(gist(await fallback("/jobs", searches))).toEqual(gist(json));
  }
  await expect(fallback("/jobs", [none, failing, two])).rejects.toThrow("Search 1 failed");
  await expect(fallback("/jobs", [])).rejects.toThrow("No searches");
});
