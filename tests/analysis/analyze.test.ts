import fc from "fast-check";
import { expect, test } from "vitest";
import { createAnalysis } from "@/engine/analysis";
import { dialect as openSearch2 } from "@/engine/dialects/opensearch-2";
import { Parts } from "@/engine/runtime";
import { scratchEngine } from "../engine/support";

const { send, ok } = await scratchEngine();

const spell = ({ token, position, positionLength, start_offset, end_offset }) =>
  `${token}@${position}${positionLength ? `+${positionLength}` : ""}:${start_offset}-${end_offset}`;

// As OpenSearch 2.19 answers.
test.each([
  [
    "keeps inner punctuation of words and numbers",
    { text: "Won't 3.14 a_b user@example.com" },
    "won't@0:0-5 3.14@1:6-10 a_b@2:11-14 user@3:15-19 example.com@4:20-31",
  ],
  [
    "breaks other scripts and emoji",
    { text: "我是 カタカナ abc한국 ภาษาไทย 👍🏽🇫🇷" },
    "我@0:0-1 是@1:1-2 カタカナ@2:3-7 abc한국@3:8-13 ภาษาไทย@4:14-21 👍🏽@5:22-26 🇫🇷@6:26-30",
  ],
  ["lower-cases one code point at a time", { text: "İSTANBUL ΟΔΟΣ" }, "istanbul@0:0-8 οδοσ@1:9-13"],
  [
    "english stems and leaves gaps",
    { text: "The ponies' owner's generalizations", analyzer: "english" },
    "poni@1:4-10 owner@2:12-19 gener@3:20-35",
  ],
  [
    "a list of values has gaps",
    { text: ["a b", "c"], tokenizer: "standard" },
    "a@0:0-1 b@1:2-3 c@102:4-5",
  ],
  [
    "html_strip keeps the original offsets",
    {
      text: "<p>caf&eacute; <b>au</b> lait</p>",
      tokenizer: "standard",
      char_filter: ["html_strip"],
    },
    "café@0:3-14 au@1:18-24 lait@2:25-29",
  ],
  [
    "a longer replacement keeps the original offsets",
    {
      text: "r&d lab",
      tokenizer: "standard",
      char_filter: [{ type: "mapping", mappings: ["& => _and_"] }],
    },
    "r_and_d@0:0-3 lab@1:4-7",
  ],
  [
    "patterns can look around",
    {
      text: "parseXmlFile",
      tokenizer: { type: "pattern", pattern: "(?<=\\p{Lower})(?=\\p{Upper})" },
    },
    "parse@0:0-5 Xml@1:5-8 File@2:8-12",
  ],
  ["paths share a position", { text: "/a/b", tokenizer: "path_hierarchy" }, "/a@0:0-2 /a/b@0:0-4"],
  [
    "edge n-grams start at each word",
    {
      text: "red ox",
      tokenizer: { type: "edge_ngram", min_gram: 2, max_gram: 3, token_chars: ["letter"] },
    },
    "re@0:0-2 red@1:0-3 ox@2:4-6",
  ],
  [
    "shingles fill the place of a stop word",
    { text: "tea for two", tokenizer: "standard", filter: ["stop", "shingle"] },
    "tea@0:0-3 tea _@0+2:0-8 _ two@1+2:8-11 two@2:8-11",
  ],
  [
    "synonym lays words over what follows",
    {
      text: "ny pizza",
      tokenizer: "standard",
      filter: [{ type: "synonym", synonyms: ["ny, new york"] }],
    },
    "ny@0:0-2 new@0:0-2 pizza@1:3-8 york@1:3-8",
  ],
  [
    "synonym_graph gives each its own path",
    {
      text: "ny pizza",
      tokenizer: "standard",
      filter: [{ type: "synonym_graph", synonyms: ["ny, new york"] }],
    },
    "new@0:0-2 ny@0+2:0-2 york@1:0-2 pizza@2:3-8",
  ],
  [
    "word_delimiter_graph spans the parts that it joins",
    {
      text: "Wi-Fi6's",
      tokenizer: "keyword",
      filter: [{ type: "word_delimiter_graph", catenate_words: true }],
    },
    "WiFi@0+2:0-5 Wi@0:0-2 Fi@1:3-5 6@2:5-6 s@3:7-8",
  ],
  [
    "a marked keyword is not stemmed",
    {
      text: "running jumping",
      tokenizer: "standard",
      filter: [{ type: "keyword_marker", keywords: ["running"] }, "snowball"],
    },
    "running@0:0-7 jump@1:8-15",
  ],
  [
    "filters alone make a normalizer",
    { text: "Crème Æ", filter: ["lowercase", "asciifolding"] },
    "creme ae@0:0-7",
  ],
])("%s", async (_name, body, tokens) => {
  expect((await ok("POST", "/_analyze", body)).tokens.map(spell).join(" ")).toBe(tokens);
});

test("explain shows the tokens after each stage of a field's analyzer", async () => {
  await ok("PUT", "/notes", {
    settings: {
      analysis: { analyzer: { mine: { tokenizer: "standard", filter: ["lowercase", "stop"] } } },
    },
    mappings: { properties: { title: { type: "text", analyzer: "mine" } } },
  });
  const { detail } = await ok("POST", "/notes/_analyze", {
    field: "title",
    text: "The Fox",
    explain: true,
  });
  const stages = [detail.tokenizer, ...detail.tokenfilters];
  expect(stages.map(({ name, tokens }) => `${name}: ${tokens.map(({ token }) => token)}`)).toEqual([
    "standard: The,Fox",
    "lowercase: the,fox",
    "stop: fox",
  ]);
});

test.each([
  [{ analyzer: "thai" }, 501],
  [{ tokenizer: "standard", filter: [{ type: "stemmer", language: "lovins" }] }, 501],
  [{ tokenizer: "standard", filter: [{ type: "hunspell", locale: "en_US" }] }, 501],
  [{ tokenizer: "standard", filter: [{ type: "min_hash", hash_count: 1e6 }] }, 400],
  [{ analyzer: "englsh" }, 400],
  [{ analyzer: "constructor" }, 400],
  [{ tokenizer: { type: "pattern", pattern: "(a)\\1" } }, 501],
  [{ tokenizer: { type: "pattern", pattern: "(a" } }, 400],
  [{ tokenizer: { type: "ngram", max_gram: 3 } }, 400],
  [{ filter: ["stop"] }, 400],
])("%j is refused with %i", async (body, status) => {
  expect((await send("POST", "/_analyze", { text: "a", ...body })).status).toBe(status);
});

const withPattern = (pattern) => ({
  text: "a".repeat(200),
  tokenizer: { type: "pattern", pattern },
});
const withFilters = (...filter) => ({ text: "a", tokenizer: "standard", filter });
const equals = (count) =>
  withFilters({
    type: "synonym",
    synonyms: [Array.from({ length: count }, (_, n) => `w${n}`).join()],
  });
const growing = { type: "pattern_replace", pattern: ".+", replacement: "$0".repeat(10_000) };

test.each([
  ["tokens", { text: "a ".repeat(10_000) }, { text: "a ".repeat(10_001) }],
  [
    "pattern nesting",
    withPattern("(".repeat(99) + ")".repeat(99)),
    withPattern("(".repeat(20_000)),
  ],
  ["pattern size", withPattern("(a+)+b{9000}"), withPattern("(a{999}){999}")],
  ["synonym pairs", equals(1000), equals(1001)],
  ["characters", withFilters(growing), withFilters(growing, growing)],
])("the limit on %s", async (_name, under, past) => {
  const refusal = await send("POST", "/_analyze", past);
  expect([refusal.status, refusal.json.error.reason]).toEqual([
    400,
    expect.stringContaining("limit of"),
  ]);
  expect((await send("POST", "/_analyze", under)).status).toBe(200);
});

test.each(["standard", "english", "stop"])(
  "%s indexes the terms that it analyzes",
  async (name) => {
    const analysis = createAnalysis(openSearch2.analysis, undefined, {
      maxNgramDiff: 1,
      maxShingleDiff: 3,
    });
    await new Parts().loadAll();
    const analyzer = analysis.analyzer(name);
    const pieces = fc.array(fc.constantFrom("The", "Foxes", "'S", "É", "3", ".", "_", " ", " "));
    const property = fc.property(pieces, (parts) => {
      const indexed = [];
      const count = analyzer.indexInto(
        { addTerm: (...term) => indexed.push(term) },
        parts.join(""),
        7,
      );
      const { tokens, positionCount } = analyzer.analyze(parts.join(""));
      expect([indexed, count]).toEqual([
        tokens.map(({ term, position }) => [term, position + 7]),
        positionCount,
      ]);
    });
    fc.assert(property, { seed: 1 });
  },
);
