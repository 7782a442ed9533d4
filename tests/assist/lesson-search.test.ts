import { expect, test } from "vitest";
import { GET } from "@/app/lessons.json/route";
import { createEngine } from "@/engine";
import { readVocabulary } from "@/app/read-vocabulary";
import { isSupported } from "@/lib/assist/describe";
import { indexPassages, searchLessons } from "@/lib/course/search/search";

const engine = await createEngine({ strict: true });
const passages = await (await GET()).json();
await indexPassages(engine, passages);

test.each([
  ["synonyms", "/learn/analyzers", /synonym/i],
  ["ndcg", "/rank-eval#", /ndcg/i],
  ["autocom", "/learn/autocomplete", /autocomplete/i],
  ["wildcrad", "/learn/wildcard", /wildcard/i],
  ["post_filter", "/learn/post-filter", /post_filter/],
  ["typing mistakes", "/learn/match-options#typing-mistakes", /typing/i],
])("%s finds %s first, and marks %s", async (words, address, word) => {
  const [best] = await searchLessons(engine, words);
  expect(best.address).toContain(address);
  const marks = [...best.title, ...best.heading, ...best.snippet].filter(({ isMatch }) => isMatch);
  expect(marks.map(({ text }) => text).join(" ")).toMatch(word);
});

test.each([
  ["pagination", "/learn/sorting-and-paging"],
  ["query_string", "/learn/match-options"],
  ["group by", "/learn/aggregations"],
  ["typeahead", "/learn/autocomplete"],
  ["geo_distance", "/features#"],
  ["cardinality", "/features#aggregation-cardinality"],
  ["geohash_grid", "/features"],
])("%s leads to %s", async (words, address) => {
  const [best] = await searchLessons(engine, words);
  expect(best.address).toContain(address);
});

test("every query and aggregation is found by its name", async () => {
  const { query, aggregation } = (await readVocabulary()).families;
  for (const { name } of [...query, ...aggregation].filter(isSupported)) {
    expect(await searchLessons(engine, name), name).not.toEqual([]);
  }
});

test.each(["zzzzqqqq", '"{*\\'])("%s finds nothing", async (words) => {
  expect(await searchLessons(engine, words)).toEqual([]);
});

test("passages hold no exercise and no markup", () => {
  expect(passages.filter(({ address }) => address.endsWith("#exercise"))).toEqual([]);
  expect(passages.filter(({ text }) => /\[!|<!--|\]\(/.test(text))).toEqual([]);
});
