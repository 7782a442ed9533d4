import { expect, test } from "vitest";
import { readTasks } from "@/app/read-lessons";
import { readReference } from "@/app/read-reference";
import { DIALECT_NAMES } from "@/engine/dialects/names";
import { startServer } from "../conformance/reference-server";
import { liveDifferences, liveNotebooks } from "../reference-pages/live";

const PORT = 9291;
/** Trials that write each need new indices, so one in this many runs. `check:pages` runs them all. */
const STRIDE = 8;
const { entries } = await readReference();

// Side by side, since most of the time goes on waiting for indices to be made.
test.concurrent.each(DIALECT_NAMES)(
  "the reference and its trials get the answers of a real %s",
  async (dialect) => {
    const seen = new Set();
    let apart = 0;
    const notebooks = [
      ["tasks", { ...readTasks().notebook, dialect }],
      ...[...entries.values()].flatMap((entry) =>
        liveNotebooks(entry, dialect, seen)
          .filter((_, at) => at === 0 || ++apart % STRIDE === 0)
          .map((notebook) => [entry.slug, notebook]),
      ),
    ];
    const server = await startServer(dialect, PORT + DIALECT_NAMES.indexOf(dialect));
    const [found, tally] = [[], { compared: 0 }];
    try {
      for (const [slug, notebook] of notebooks) {
        const differences = await liveDifferences(server.url, notebook, tally);
        found.push(...differences.map((difference) => `${slug}: ${difference}`));
      }
    } finally {
      server.stop();
    }
    console.log(`${dialect}: ${tally.compared} requests of the reference compared`);
    expect(found).toEqual([]);
    expect(tally.compared).toBeGreaterThan(entries.size);
  },
  900_000,
);
