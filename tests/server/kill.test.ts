import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, expect, test } from "vitest";
import { seededRandom } from "@/bench/corpus";
import { bulkOf, cleanUp, newFolder, startServer, type TestServer } from "./support";

afterAll(cleanUp);

const KILLS = 20;
const BULK_SIZE = 40;
/** Few enough that documents are overwritten, and the log is compacted, along the way. */
const IDS = 1200;

const sourceOf = (id: number, round: number) => ({ id, round, text: `id${id} round${round} end` });

/** The round of each document, which must be whole in its source and in the index. */
async function roundsOn({ engine }: TestServer) {
  const search = { size: IDS, query: { match: { text: "end" } }, docvalue_fields: ["round"] };
  const { hits } = (await engine("POST", "/log/_search", search)).json.hits;
  expect((await engine("GET", "/log/_count")).json.count).toBe(hits.length);
  const rounds = new Map<number, number>();
  for (const { _id, _source, fields } of hits) {
    expect(_source).toEqual(sourceOf(Number(_id), fields.round[0]));
    rounds.set(Number(_id), _source.round);
  }
  return rounds;
}

test("twenty SIGKILLs during bulk writes lose no acknowledged write, and leave no half", async () => {
  const random = seededRandom(6);
  const folder = newFolder();
  const acknowledged = new Map<number, number>();
  let round = 0;
  let server = await startServer({ folder });
  const properties = { round: { type: "integer" }, text: { type: "text" } };
  await server.engine("PUT", "/log", {
    settings: { number_of_shards: 2 },
    mappings: { properties },
  });

  for (let kill = 0; kill < KILLS; kill++) {
    let ids: number[];
    let killing: Promise<void> | undefined;
    for (;;) {
      round++;
      ids = Array.from({ length: BULK_SIZE }, () => Math.floor(random() * IDS));
      const body = bulkOf(ids.map((id) => [id, sourceOf(id, round)]));
      const answer = await server.engine("POST", "/log/_bulk", body).catch(() => undefined);
      if (!answer) break;
      expect(answer.json.errors).toBe(false);
      for (const id of ids) acknowledged.set(id, round);
      killing ??= sleep(random() * 100).then(() => server.stop("SIGKILL"));
    }
    await killing;

    server = await startServer({ folder });
    const found = await roundsOn(server);
    // The bulk that was on its way is there in full or not at all.
    if (found.get(ids[0]) === round) for (const id of ids) acknowledged.set(id, round);
    expect(found).toEqual(acknowledged);
  }
  expect(round).toBeGreaterThanOrEqual(2 * KILLS);
}, 180_000);
