import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { DIALECT_NAMES } from "@/engine/dialects/names";
import { isMarked } from "@/lib/course/lessons/lesson";
import { runNotebook } from "@/lib/notebook/run/headless";
import { decode, httpSender } from "../conformance/client";
import { difference, essence } from "../conformance/compare";
import { startServer } from "../conformance/reference-server";
import { claimsOf, withClaims } from "../lessons/claims";
import { lessonsInDialects, withSolutions } from "../lessons/support";

const PORT = 9284;
/** Scratch servers that are running already. */
const GIVEN = {
  "elasticsearch-9": process.env.ELASTICSEARCH_URL,
  "opensearch-3": process.env.OPENSEARCH_3_URL,
  "opensearch-2": process.env.OPENSEARCH_URL,
};

/** The Elasticsearch node lacks Painless and the common analyzers, which two indices use. */
const NEEDS_MODULE = /script":|"english"|"html_strip"|"asciifolding"|\/(furniture|stations)\b/;

function answerable({ blocks, ...notebook }) {
  const lacks = ({ source = "" }) =>
    notebook.dialect === "elasticsearch-9" && NEEDS_MODULE.test(source);
  const kept = blocks.filter((block) => !isMarked(block, "scorebook-only") && !lacks(block));
  return { ...notebook, blocks: kept };
}

async function differences(url, notebook) {
  const send = httpSender(url);
  // Nothing refreshes for it, so a lesson that would not work as written on a cluster fails.
  const target = {
    async request(method, path, body) {
      const { status, text } = await send(method, path, body);
      return { status, headers: {}, body: text };
    },
  };
  await send("DELETE", "/*");
  const real = await runNotebook(notebook, { target });
  const ours = await runNotebook(notebook);
  return real.flatMap(({ exchanges }, index) =>
    exchanges.flatMap(({ request, answer: expected }, position) => {
      const actual = ours[index].exchanges[position].answer;
      const tally = { scores: 0, exactScores: 0 };
      const found =
        actual.status === expected.status
          ? difference(essence(decode(expected.body)), essence(decode(actual.body)), tally)
          : `expected status ${expected.status}, got ${actual.status} ${actual.body}`;
      const body = request.body.replace(/\s+/g, " ").slice(0, 150);
      return found ? [`${request.method} ${request.path} ${body}: ${found}`] : [];
    }),
  );
}

describe.each(DIALECT_NAMES)("on a real %s", (dialect) => {
  let server = { url: GIVEN[dialect], stop() {} };
  beforeAll(
    async () =>
      void (
        server.url || (server = await startServer(dialect, PORT + DIALECT_NAMES.indexOf(dialect)))
      ),
  );
  afterAll(() => server.stop());

  const comparable = lessonsInDialects.filter(
    ({ notebook }) =>
      notebook.dialect === dialect &&
      notebook.extra["scorebook-only"] !== true &&
      // Its mapping has the `english` analyzer.
      !(dialect === "elasticsearch-9" && notebook.datasets.includes("help-centre")),
  );

  test.each(comparable)("$slug gets the same answers", async (lesson) => {
    const notebook = withClaims(withSolutions(lesson), claimsOf(lesson));
    expect(await differences(server.url, answerable(notebook))).toEqual([]);
  });
});
