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
  ["wildcrad", "/wildcard", /wildcard/i],
  ["post_filter", "/reference/search/post_filter", /post_filter/],
  ["typing mistakes", "/learn/match-options#typing-mistakes", /typing/i],
])("%s finds %s first, and marks %s", async (words, address, word) => {
  const [best] = await searchLessons(engine, words);
  expect(best.address).toContain(address);
  const marks = [...best.title, ...best.heading, ...best.snippet].filter(({ isMatch }) => isMatch);
  expect(marks.map(({ text }) => text).join(" ")).toMatch(word);
});

test.each([
  ["pagination", /sorting-and-paging|tasks#sort-and-take|search\/(from|search_after)/],
  ["group by", /learn\/aggregations|aggregation\/terms|tasks#group-by/],
  ["contains", /query\/(match|wildcard)$|tasks#find-text-that-contains/],
  ["distinct", /cardinality|tasks#.*distinct/],
  ["did you mean", /suggest|did-you-mean/],
  ["join", /field\/join/],
  ["typeahead", /autocomplete|completion|search_as_you_type/],
  ["geohash_grid", /aggregation\/geohash_grid/],
  ["sltr", /^\/features/],
])("%s leads to %s", async (words, address) => {
  const [best] = await searchLessons(engine, words);
  expect(best.address).toMatch(address);
});

test("every query and aggregation leads to a page of its name", async () => {
  const { query, aggregation } = (await readVocabulary()).families;
  for (const { name } of [...query, ...aggregation].filter(isSupported)) {
    const [best] = await searchLessons(engine, name);
    expect(best.address.split("/").at(-1)).toBe(name);
  }
});

test.each(["zzzzqqqq", '"{*\\'])("%s finds nothing", async (words) => {
  expect(await searchLessons(engine, words)).toEqual([]);
});

test("passages hold no exercise and no markup", () => {
  expect(passages.filter(({ address }) => address.endsWith("#exercise"))).toEqual([]);
  expect(passages.filter(({ text }) => /\[!|<!--|\]\(/.test(text))).toEqual([]);
});
