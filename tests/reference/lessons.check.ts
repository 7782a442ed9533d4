import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { DIALECT_NAMES } from "@/engine/dialects/names";
import { isMarked } from "@/lib/course/lessons/lesson";
import { isForOthers } from "@/lib/notebook/file/notebook";
import { startServer } from "../conformance/reference-server";
import { claimsOf, withClaims } from "../lessons/claims";
import { lessonsInDialects, withSolutions } from "../lessons/support";
import { liveDifferences } from "../reference-pages/live";

const PORT = 9284;
/** Scratch servers that are running already. */
const GIVEN = {
  "elasticsearch-9": process.env.ELASTICSEARCH_URL,
  "opensearch-3": process.env.OPENSEARCH_3_URL,
  "opensearch-2": process.env.OPENSEARCH_URL,
};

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
    ({ notebook }) => notebook.dialect === dialect && notebook.extra["scorebook-only"] !== true,
  );

  test.each(comparable)("$slug gets the same answers", async (lesson) => {
    const notebook = withClaims(withSolutions(lesson), claimsOf(lesson));
    const isHidden = (block) => notebook.extra["hides-others"] && isForOthers(block, dialect);
    const blocks = notebook.blocks.filter(
      (block) => !isHidden(block) && !isMarked(block, "scorebook-only"),
    );
    expect(await liveDifferences(server.url, { ...notebook, blocks })).toEqual([]);
  });
});
