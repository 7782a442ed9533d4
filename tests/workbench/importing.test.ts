import { expect, test } from "vitest";
import { writeConsoleScript, writeRankEvalBody } from "@/lib/relevance/evaluation/requests";
import { setupAfterImport, startingSetup } from "@/lib/relevance/evaluation/workspace";
import { canStandAlone, doubtsAbout } from "@/lib/relevance/judgments/belonging";
import type { Collection } from "@/lib/relevance/judgments/collection";
import { pairApart, pairFiles } from "@/lib/relevance/judgments/pair";
import { ON_TEXT, PANTRY } from "./pantry";
import { importAll, rank, readAll } from "./support";

const pantry = importAll(PANTRY).collection;

function doubts(text: string, open: Collection = pantry) {
  const files = readAll({ f: text });
  return doubtsAbout(files, open, pairFiles(files, open)).join(" ");
}

test.each([
  ["other queries", "query,docid,rating\nwings,a,3\nflaps,b,1", /2 of 2 topics/],
  ["more topics", "1 0 a 3\n3 0 a 1\n4 0 b 1", /2 of 3 topics/],
  ["other documents", "1 0 a 3\n1 0 x 1\n2 0 y 1", /2 of 3 documents/],
  ["other ratings", "1 0 a 0\n2 0 d 0", /otherwise.*2 of 2 pairs/],
  ["nothing but matching ids", "1 0 e 1\n2 0 a 1", /by id alone/],
  ["a run over other documents", "1 Q0 x 1 2 r\n1 Q0 a 2 1 r", /1 of 2 documents/],
])("a file with %s is in doubt", (_, text, reason) => {
  expect(doubts(text)).toMatch(reason);
});

test("a collection's own ratings and documents raise no doubt, and foreign documents do", () => {
  expect(doubts(`${PANTRY["qrels.txt"]}1 0 c 1`)).toBe("");
  expect(doubts("query,docid,rating\ntea,c,1")).toBe("");
  expect(doubts(PANTRY["qrels.txt"], { ...pantry, ratings: new Map() })).toBe("");
  const bare = { ...pantry, documents: [] };
  expect(doubts(PANTRY["pantry.trec"], bare)).toBe("");
  expect(doubts("id,title,text\na,Wings,lift", bare)).toMatch(/3 of 4 documents/);
});

test("ratings that bring their queries can make a collection of their own", () => {
  const files = readAll({ "air.csv": "query,docid,rating\nwings,a,3" });
  expect(pairApart(files)).toMatchObject({
    isNew: true,
    collection: { name: "air.csv", documents: [], topics: [{ query: "wings" }] },
  });
  expect([files, readAll({ f: PANTRY["qrels.txt"] })].map(canStandAlone)).toEqual([true, false]);
});

test.each([
  ["ndcg", 1],
  ["dcg", 1],
  ["err", 1],
  ["precision", 2],
  ["recall", 2],
  ["mrr", 2],
] as const)("an exported request for %s comes back with its k", (metric, threshold) => {
  const scoring = { convention: "rank_eval", k: 7, threshold } as const;
  const plan = { collection: pantry, variant: { template: ON_TEXT }, scoring, metric, index: "i" };
  const open = startingSetup(pantry);
  const [added, made] = [writeRankEvalBody, writeConsoleScript].map((write) =>
    setupAfterImport(open, importAll({ f: write(plan) }, pantry)),
  );
  expect([added, made]).toMatchObject([
    { scoring, metric },
    { scoring, metric },
  ]);
  expect(added.sides[1]).toMatchObject({ template: ON_TEXT, earlier: [open.sides[1]] });
});

test("a table's numbers and dates are compared as such, and its codes stay as written", async () => {
  const { collection } = importAll({
    "docs1.csv": "id,text,price,code,sold\na,tea,9,007,2024-01-05\nb,tea,100,010,2024-03-01",
    "docs2.csv": "id,text,price,code,sold\nc,tea,9.5,011,2024-02-01\nd,tea,n/a,012,",
    topics: "1\ttea",
  });
  expect(collection.documents[0].source).toBe(
    '{"text":"tea","price":9,"code":"007","sold":"2024-01-05"}',
  );
  const ids = async (template: string) =>
    (await rank(collection, { template })).get("1")?.map(({ id }) => id);
  const filtered = (range: string) =>
    ids(`{"query":{"bool":{"must":{"match":{"text":"{{query}}"}},"filter":{"range":${range}}}}}`);
  expect(await filtered('{"price":{"gt":9.2}}')).toEqual(["b", "c"]);
  expect(await filtered('{"sold":{"lt":"2024-01-20||+1M"}}')).toEqual(["a", "c"]);
  expect(await ids(startingSetup(collection).sides[1].template)).toHaveLength(4);
});

test("a column that reads in two ways stays text, with a note", () => {
  const [{ documents, notes }] = readAll({ "docs.csv": "id,text,sold\na,tea,01/02/2024" });
  expect(documents[0].source).toBe('{"text":"tea","sold":"01/02/2024"}');
  expect([...notes]).toEqual([expect.stringMatching(/sold, line 2.*two ways/)]);
});
