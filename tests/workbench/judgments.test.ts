import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { writeConsoleScript, writeRankEvalBody } from "@/lib/relevance/evaluation/requests";
import { MAX_COLLECTION_FILE_BYTES, zip } from "@/lib/relevance/judgments/archives";
import { type Collection, judgmentsOf } from "@/lib/relevance/judgments/collection";
import { writeBeirCorpus, writeBeirQueries } from "@/lib/relevance/judgments/json-records";
import { pairFiles } from "@/lib/relevance/judgments/pair";
import { writeBeirQrels, writeQuepidCsv } from "@/lib/relevance/judgments/tabular";
import * as trec from "@/lib/relevance/judgments/trec";
import { ON_TEXT, PANTRY } from "./pantry";
import { importAll, readAll } from "./support";

const pantry = importAll(PANTRY).collection;
const unrated: Collection = { ...pantry, ratings: new Map() };
const CSV = "query,docid,rating\ntea,a,3\ntea,b,1\ncoffee,d,2\ncoffee,e,3";
const RATINGS = ["tea a 3", "tea b 1", "coffee d 2", "coffee e 3"];

function ratingsOf(collection: Collection) {
  const queries = new Map(collection.topics.map(({ id, query }) => [id, query]));
  return judgmentsOf(collection).map((j) => `${queries.get(j.topic)} ${j.document} ${j.rating}`);
}

test("TREC files pair up, whatever their order and despite leading zeros", () => {
  const { collection, warnings } = importAll(Object.fromEntries(Object.entries(PANTRY).reverse()));
  expect(collection.documents[4]).toEqual({
    id: "e",
    source: '{"title":"Espresso","text":"short & strong shot"}',
  });
  expect(collection.topics[0]).toEqual({ id: "001", query: "tea", description: "How to brew it." });
  expect(ratingsOf(collection)).toEqual(RATINGS);
  expect(warnings).toEqual([]);
});

test("a TREC document's inner markup goes, and its loose text stays", () => {
  const text = "<DOC id=1><DOCNO>x</DOCNO><HL>A<P>B &amp; C</P></HL>loose 1 < 2</DOC>";
  expect(readAll({ f: text })[0].documents[0].source).toBe('{"hl":"A B & C","text":"loose 1 < 2"}');
});

test.each<[string, string | Uint8Array]>([
  ["Quepid's basic CSV", CSV],
  [
    "doc_id, floats and an unrated row",
    `${CSV.replace("docid", "doc_id").replace(",1", ",0.5")}\ntea,c,`,
  ],
  ["no header", CSV.slice(CSV.indexOf("\n") + 1)],
  ["a byte-order mark", `\uFEFF${CSV}`],
  ["UTF-16 with tabs", Buffer.from(`\uFEFF${CSV.replaceAll(",", "\t")}`, "utf16le")],
  ["carriage returns", CSV.replaceAll("\n", "\r")],
  ["semicolons and decimal commas", CSV.replaceAll(",", ";").replace(/\d/g, "$&,0")],
  ["sep= and a title", `sep=,\nOur ratings, March\n\n${CSV}`],
  [
    "empty rows and padded headers",
    CSV.replace("query,docid,rating", " Query , DocID,rating \n,,\n"),
  ],
  ["gzip", gzipSync(CSV)],
  ["a book", "query,docid,Ann,Bo\ntea,a,3,\ntea,b,0,2\ntea,c,,\ncoffee,d,,2\ncoffee,e,2,3"],
  [
    "the detailed CSV",
    `Team Name,Case Name,Case ID,Query Text,Doc ID,Doc Position,Title,Rating,score\n${RATINGS.map((row) => row.replace(/(.+) (.) (.)/, "t,c,7,$1,$2,1,T,$3,9")).join("\n")}`,
  ],
  [
    "Quepid's JSON",
    '{"queries":[{"query":"tea","ratings":{"a":3,"b":1}},{"query":"coffee","ratings":{"d":2,"e":3}}]}',
  ],
  [
    "learning-to-rank lines",
    "3 qid:8 # a tea\n1 qid:8 # b tea\n2 qid:9 # d coffee\n3 qid:9 # e coffee",
  ],
  ["BEIR's qrels", "query-id\tcorpus-id\tscore\n1\ta\t3\n1\tb\t1\n2\td\t2\n2\te\t3\n"],
  ["qrels with tabs", PANTRY["qrels.txt"].replaceAll(" ", "\t")],
])("ratings as %s join the open collection", (_, content) => {
  const files = readAll({ file: content });
  const { collection, isNew } = pairFiles(files, unrated);
  expect(files[0].problems).toEqual([]);
  expect([isNew, collection.topics.length]).toEqual([false, 2]);
  expect(ratingsOf(collection)).toEqual(RATINGS);
});

test("Quepid's other files give topics, needs and runs, and no ratings", () => {
  const { collection } = importAll({
    needs: "query,information_need\n -ale,No beer",
    general: "Team Name,Case Name,Case ID,Query Text,Score,Count\nt,c,7,tea,0.8,12",
    snapshot: "Snapshot Name,Case ID,Query Text,Doc ID,Doc Position\ns,7,tea,b,2\ns,7,tea,a,1",
  });
  expect(collection.topics.map(({ query, description }) => [query, description])).toEqual([
    ["-ale", "No beer"],
    ["tea", undefined],
  ]);
  expect(collection.runs[0].rankings.get("tea")?.map(({ id }) => id)).toEqual(["a", "b"]);
  expect(ratingsOf(collection)).toEqual([]);
});

test.each([
  "1\ttea, green\n2\tjam",
  '"1"\t"tea, green"\n"2"\t"jam"',
  '1,"tea, green"\n2,jam',
  "1;tea, green\n2;jam",
  "qid;query\n1;tea, green\n2;jam",
  '{"_id":"1","text":"tea, green"}\n{"_id":"2","text":"jam"}',
])("%j is a list of topics", (text) => {
  expect(readAll({ f: text })[0].topics).toEqual([
    { id: "1", query: "tea, green" },
    { id: "2", query: "jam" },
  ]);
});

test("a run is ordered by score and not by rank, and survives export", () => {
  const [run] = importAll({ r: "1 Q0 b 1 0.5 old\n1 Q0 a 2 2.25 old" }, pantry).collection.runs;
  expect(trec.writeRun(run)).toBe("001 Q0 a 1 2.25 old\n001 Q0 b 2 0.5 old\n");
});

test("inline _rank_eval requests give their words and the template that they share", () => {
  const request = (id: string, text: string) => ({
    id,
    request: { query: { match: { text } } },
    ratings: [{ _index: "i", _id: "a", rating: 2 }],
  });
  const body = JSON.stringify({ requests: [request("q1", "jam"), request("q2", "honey")] });
  const { collection, template } = importAll({ f: `GET /i/_rank_eval\n${body}` });
  expect(ratingsOf(collection)).toEqual(["jam a 2", "honey a 2"]);
  expect(JSON.parse(template!)).toEqual(JSON.parse(ON_TEXT));
});

test.each([
  ["1 0 a 1\n\n1 0 b\n1 0 c 1", 3, /Expected 4 columns/],
  ["1 0 a 1\n1 0 b high", 2, /“high” is not a number/],
  ["1 Q0 a 1 2 r\n1 Q0 a 2 1 r", 2, /already ranks/],
  [`${CSV}\ntea, green,c,1`, 6, /Expected 3 columns/],
  [`${CSV}\n"tea,c,1`, 6, /quotation mark/],
  ['{"_id":"a","title":"x"}\n{"_id":"b",}\n', 2, /not valid JSON/],
  ['{\n"requests": [\n}', 3, /not valid JSON/],
  ["<DOC>\n<DOCNO>a</DOCNO>\n</DOC>\n<DOC>\n<TEXT>b</TEXT>\n</DOC>", 4, /no <docno>/],
  ["<top><num>1<title>a</top>\n<top><num>2<title>b", 2, /never closed/],
  ["docid,rating\na,1", 1, /no query or query-id column/],
  ["Dear diary", 1, /not a TREC, BEIR or Quepid file/],
])("%j has a problem on line %i", (text, line, message) => {
  expect(readAll({ f: text })[0].problems).toEqual([
    { line, message: expect.stringMatching(message) },
  ]);
});

test("what cannot be paired is reported", () => {
  const { warnings } = importAll({ ...PANTRY, "qrels.txt": "1 0 a 3\n1 0 a 2\n1 0 z 1\n77 0 a 1" });
  expect(warnings).toEqual([
    expect.stringMatching(/^1 topic in the ratings.*: 77\.$/),
    expect.stringMatching(/^1 rated document.*: z\.$/),
    expect.stringMatching(/conflicting.*001\/a/),
    expect.stringMatching(/^1 topic had no ratings.*: 002\.$/),
  ]);
});

test("topic numbers that do not fit are noticed, and a mere subset is not", () => {
  const qrels = "1 0 a 1\n2 0 b 1\n3 0 c 1";
  const files = readAll({ topics: "1\tale\n3\tbun\n8\tcod", qrels });
  expect(pairFiles(files).misfit).toMatch(/By number, 2 of 3 topics.*By position in the file, 3/);
  const { collection } = pairFiles(files, undefined, "position");
  expect(ratingsOf(collection)).toEqual(["ale a 1", "bun b 1", "cod c 1"]);
  expect(importAll({ topics: "2\tale\n3\tbun", qrels }).misfit).toBeUndefined();
});

describe("an export, imported again,", () => {
  const words = fc
    .string({ unit: fc.constantFrom(..."=+-@'\"<>&,;${}\\é #a"), minLength: 1 })
    .map((text) => text.replace(/ +/g, " ").trim() || "__proto__");
  const collections = fc
    .uniqueArray(words, { minLength: 1, maxLength: 4 })
    .map((queries): Collection => ({
      ...pantry,
      documents: queries.map((text, at) => ({
        id: `-d${at}`,
        source: JSON.stringify({ title: "T", text }),
      })),
      topics: queries.map((query, at) => ({ id: `q${at}`, query })),
      ratings: new Map(queries.map((_, at) => [`q${at}`, new Map([[`-d${at}`, at - 1]])])),
    }));
  const plan = (collection: Collection) => ({
    collection,
    variant: { template: ON_TEXT },
    scoring: { convention: "rank_eval" as const, k: 10, threshold: 1 },
    metric: "ndcg" as const,
    index: "i",
  });

  test.each<[string, boolean, (c: Collection) => Record<string, string | Uint8Array>]>([
    [
      "TREC",
      true,
      (c) => ({ a: trec.writeTrecDocuments(c), b: trec.writeTrecTopics(c), c: trec.writeQrels(c) }),
    ],
    [
      "BEIR",
      true,
      (c) => ({
        z: zip({
          "corpus.jsonl": writeBeirCorpus(c),
          "queries.jsonl": writeBeirQueries(c),
          "qrels/test.tsv": writeBeirQrels(c),
        }),
      }),
    ],
    ["Console", true, (c) => ({ f: writeConsoleScript(plan(c)) })],
    ["Quepid", false, (c) => ({ f: writeQuepidCsv(c) })],
    ["_rank_eval", false, (c) => ({ f: writeRankEvalBody(plan(c)) })],
  ])("is the same in %s form", (_, hasDocuments, write) => {
    fc.assert(
      fc.property(collections, (collection) => {
        const again = importAll(write(collection)).collection;
        expect(ratingsOf(again)).toEqual(ratingsOf(collection));
        expect(again.documents).toEqual(hasDocuments ? collection.documents : []);
      }),
      { seed: 4, numRuns: 60 },
    );
  });
});

test("a damaged file gives contents or problems, and never throws", () => {
  const samples = [...Object.values(PANTRY), CSV, writeBeirCorpus(pantry), 'PUT /i\n{"a":1}'];
  const edit = fc.tuple(
    fc.nat(120),
    fc.nat(9),
    fc.string({ unit: fc.constantFrom(...'<>/{["\t\n,0 ') }),
  );
  fc.assert(
    fc.property(fc.constantFrom(...samples), edit, (text, [at, cut, insert]) => {
      const files = readAll({ f: text.slice(0, at) + insert + text.slice(at + cut) });
      expect(pairFiles(files, pantry).warnings).toBeInstanceOf(Array);
    }),
    { seed: 4, numRuns: 500 },
  );
});

test("a file past the size limit is refused, and so is a zip that would unpack past it", () => {
  // Large enough that DEFLATE could unpack it to the size that its directory will claim.
  const text = Array.from({ length: 50_000 }, (_, at) => Math.sin(at)).join();
  const archive = Buffer.from(zip({ text }));
  const unpackedSizeAt = archive.lastIndexOf("PK\x01\x02") + 24;
  archive.writeUInt32LE(MAX_COLLECTION_FILE_BYTES + 1, unpackedSizeAt);
  const files = readAll({ large: new Uint8Array(MAX_COLLECTION_FILE_BYTES + 1), archive });
  const refusal = [{ message: expect.stringContaining("the limit of 200 MB") }];
  expect(files.map(({ problems }) => problems)).toEqual([refusal, refusal]);
});
