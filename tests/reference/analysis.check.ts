import fc from "fast-check";
import { expect, test } from "vitest";
import { RANDOM_REQUESTS } from "../analysis/random-requests";
import { httpSender } from "../conformance/client";
import { scratchEngine } from "../engine/support";
import { randomScript, SCRIPT_PARAMS } from "../script/random-scripts";

const seed = Number(process.env.SEED ?? 1);
const real = httpSender(process.env.OPENSEARCH_URL);
const ours = await scratchEngine();

/** Java 17 sometimes prints a digit more of a large float than later versions, and we, do. */
const rounded = (text) => text.replace(/\d\.\d+E\d+/g, (number) => Math.fround(Number(number)));

async function compare(path, bodies, essence = (text) => text) {
  const outcome = (status, text) =>
    status === 200
      ? JSON.parse(essence(text))
      : [status, JSON.parse(text).error.root_cause[0].type];
  let refusals = 0;
  for (const body of bodies.map((each) => JSON.stringify(each))) {
    const expected = await real("POST", path, body);
    const actual = await ours.send("POST", path, body);
    if (actual.status === 501) refusals++;
    else
      expect(outcome(actual.status, actual.body), body).toEqual(
        outcome(expected.status, expected.text),
      );
  }
  expect(refusals).toBeLessThan(bodies.length / 20);
}

test.each(Object.keys(RANDOM_REQUESTS))("_analyze agrees on %s", async (name) => {
  await compare("/_analyze", fc.sample(RANDOM_REQUESTS[name], { seed, numRuns: 80 }));
});

test("scripts agree on arithmetic", async () => {
  await real("DELETE", "/*");
  await real("PUT", "/one/_doc/1?refresh", "{}");
  await ours.ok("PUT", "/one/_doc/1", {});
  // The real server compiles at most 75 scripts in five minutes.
  const bodies = fc.sample(randomScript, { seed, numRuns: 40 }).map((source) => ({
    script_fields: { value: { script: { source, params: SCRIPT_PARAMS } } },
  }));
  await compare("/one/_search?filter_path=hits.hits.fields,error", bodies, rounded);
});
