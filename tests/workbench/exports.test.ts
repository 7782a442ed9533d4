import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { builtInWorkspace } from "@/lib/relevance/evaluation/workspace";
import { doubtsAbout } from "@/lib/relevance/judgments/belonging";
import { pairApart, pairFiles } from "@/lib/relevance/judgments/pair";
import { importAll, readAll } from "./support";

const fixture = (name: string) => ({ [name]: readFileSync(`tests/fixtures/judgments/${name}`) });

function summaryOf(files: Parameters<typeof readAll>[0]) {
  const [{ topics, judgments, runs, problems }] = readAll(files);
  return [
    ...problems.map(({ message }) => message),
    ...topics.map(({ query }) => query),
    ...judgments.map(({ document, rating }) => `${document}=${rating}`),
    ...runs.map(({ rankings }) => [...rankings.values()].flat().map(({ id }) => id)),
  ];
}

test.each([
  ["fenced-quepid.csv", ["barn owl", "red kite", "d1=1", "d3=3", "d2=0", "d4=2"]],
  ["quoted-topics.tsv", ['barn "owl", snowy', "red kite"]],
  ["quepid-snapshot.csv", ["pea soup", ["d1", "d2"]]],
  ["quepid-detailed.csv", ['24" monitor', "no hits", "pea soup", "d1=3", "d2=2"]],
  ["quepid-book.json", ["pea soup", "d1=3"]],
  ["quepid-rre.json", ["pea soup", "d1=3"]],
  ["run-extra-column.txt", [["d1", "d2"]]],
  ["run-two-tags.txt", [["d1", "d2"]]],
])("%s is read", (name, summary) => expect(summaryOf(fixture(name))).toEqual(summary));

test.each([
  ['1\t"barn owl"\n2\tred kite', ['"barn owl"', "red kite"]],
  ['1\t"barn\nowl"\n2\tred kite', ["barn owl", "red kite"]],
  ["query,docid,rating\ntea,a,3\ntea,b,1\nTotal,,4", ["tea", "a=3", "b=1"]],
  ["rating,Doc Position,Doc ID,Query Text,Case ID,Snapshot Name\n4,1,d1,tea,1,S", ["tea", ["d1"]]],
  ["1 Q0 d1 1 2 a\n1 Q0 d2 1 2 b", [["d1"], ["d2"]]],
  [
    'Team Name,Case Name,Case ID,Query Text,Doc ID,Doc Position,Title,Rating,query\nT,C,1,""a b"",d1,1,t,2,x',
    ['"a b"', "d1=2"],
  ],
  [
    '{"topics":[{"query_groups":[{"queries":[{"placeholders":{"$q":"a"}}],"relevant_documents":{"2":["d1"]}}]}]}',
    ["a", "d1=2"],
  ],
])("%j is read", (text, summary) => expect(summaryOf({ text })).toEqual(summary));

test("ratings and their documents make one collection, in either order", async () => {
  const [ratings, movies] = [fixture("quepid.csv"), fixture("movies.csv")];
  const builtIn = (await builtInWorkspace()).collection;
  const files = readAll(ratings);
  expect(doubtsAbout(files, builtIn, pairFiles(files, builtIn))).not.toEqual([]);
  for (const { collection } of [
    importAll(movies, pairApart(files).collection),
    importAll(ratings, importAll(movies, builtIn).collection),
  ]) {
    expect([collection.topics.length, collection.documents.length]).toEqual([3, 7]);
    expect(collection.documents[0].source).toContain('"year":1977');
  }
});

test("an id that gained a decimal point finds its document", () => {
  const { judgments } = importAll({
    ...fixture("movies.csv"),
    a: "query,docid,rating\nwar,11.0,3",
  });
  expect(judgments).toEqual([{ topic: "war", document: "11", rating: 3 }]);
});
