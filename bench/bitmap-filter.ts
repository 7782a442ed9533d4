import { createEngine } from "@/engine";
import { encodeBase64 } from "@/engine/bitmap/base64";
import { encodePortable } from "@/engine/bitmap/portable-format";
import { bulkBodies, GLOSS_MAPPINGS, readGlosses, seededRandom } from "./corpus";
import { figure, median, printTable, timed } from "./report";

const ID_COUNT = 50_000;
const WARM_UP_ROUNDS = 20;
const ROUNDS = 40;

/** The same ids as a `terms` list and as a bitmap. Each round draws new ones, so none is cached. */
export async function run(): Promise<void> {
  const glosses = readGlosses();
  const engine = await createEngine();
  await engine.request("PUT", "/glosses", JSON.stringify({ mappings: GLOSS_MAPPINGS }));
  for (const bulk of bulkBodies(glosses)) await engine.request("POST", "/glosses/_bulk", bulk);

  async function timeFilter(terms: object): Promise<[millis: number, bytes: number]> {
    const body = JSON.stringify({ track_total_hits: true, query: { bool: { filter: { terms } } } });
    let text = "";
    const millis = await timed(async () => {
      text = (await engine.request("POST", "/glosses/_search", body)).body;
    });
    if (JSON.parse(text).hits?.total.value !== ID_COUNT) throw new Error(text.slice(0, 500));
    return [millis, body.length];
  }

  const random = seededRandom(50);
  const rounds: (readonly [number, number])[][] = [];
  for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
    const ids = new Set<number>();
    while (ids.size < ID_COUNT) ids.add(Math.floor(random() * glosses.length));
    const bitmap = encodeBase64(encodePortable(ids));
    const asBitmap = await timeFilter({ id: [bitmap], value_type: "bitmap" });
    rounds.push([asBitmap, await timeFilter({ id: [...ids] })]);
  }
  engine.close();

  const millis = [0, 1].map((form) => median(rounds.slice(WARM_UP_ROUNDS).map((r) => r[form][0])));
  printTable(`A filter of 50,000 ids over 117,791 documents, median of ${ROUNDS}`, [
    ["Sent as", "Time", "Against the bitmap", "Request"],
    ...["Bitmap", "List"].map((name, form) => [
      name,
      figure(millis[form], " ms"),
      figure(millis[form] / millis[0], "×"),
      figure(rounds[0][form][1] / 1000, " kB"),
    ]),
  ]);
}
