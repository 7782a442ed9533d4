import { expect, test } from "vitest";
import { scratchEngine } from "../engine/support";

async function termsOf(filter, text: string, dialect?: string) {
  const { ok } = await scratchEngine({ dialect });
  const { tokens } = await ok("POST", "/_analyze", {
    tokenizer: "whitespace",
    filter: [filter],
    text,
  });
  return tokens.map(({ token, position }) => `${token}@${position}`).join(" ");
}

test("`ignore_case` applies to stop words only when they are given", async () => {
  const stop = { type: "stop", ignore_case: true };
  expect(await termsOf(stop, "The man")).toBe("The@0 man@1");
  expect(await termsOf({ ...stop, stopwords: "_english_" }, "The man")).toBe("man@1");
});

test("a rule about `#` is not a comment", async () => {
  const { ok } = await scratchEngine({});
  const { tokens } = await ok("POST", "/_analyze", {
    char_filter: [{ type: "mapping", mappings: ["# a note", "# => sharp"] }],
    tokenizer: "standard",
    text: "C#",
  });
  expect(tokens[0].token).toBe("Csharp");
  expect(await termsOf({ type: "word_delimiter", type_table: ["# => ALPHA"] }, "#a")).toBe("#a@0");
});

// The reference node of OpenSearch 2.19 cannot compile these scripts. 3.5 gave the answers.
test.each([
  [
    { type: "condition", filter: ["uppercase"], script: "token.term.length() < 4" },
    "THE@0 quick@1 FOX@2",
  ],
  [{ type: "predicate_token_filter", script: "token.position % 2 == 0" }, "the@0 fox@2"],
  [{ type: "predicate_token_filter", script: "token.term == 'fox'" }, ""],
  [{ type: "predicate_token_filter", script: "token.term.toString() == 'fox'" }, "fox@2"],
  [{ type: "predicate_token_filter", script: "'a fox'.contains(token.term)" }, "fox@2"],
])("%j asks its script about each token", async (filter, expected) => {
  expect(await termsOf(filter, "the quick fox")).toBe(expected);
});

test.each([
  ["german", "Mueller system", "Muell@0 syst@1", "Mull@0 system@1"],
  ["swedish", "religiöst", "religiöst@0", "religiös@0"],
])("the %s stemmer is revised in OpenSearch 3", async (language, text, before, after) => {
  expect(await termsOf({ type: "stemmer", language }, text, "opensearch-2")).toBe(before);
  expect(await termsOf({ type: "stemmer", language }, text, "opensearch-3")).toBe(after);
});

const chainOf = (filter, names) => ({
  settings: {
    analysis: { filter, analyzer: { default: { tokenizer: "whitespace", filter: names } } },
  },
});

test("filters that are listed in one string are loaded", async () => {
  const { load, ids } = await scratchEngine();
  await load("a", chainOf({}, "classic, german_normalization, kstem"), [{ title: "bäkeries" }]);
  expect(await ids("a", { term: { title: "bakery" } })).toEqual(["1"]);
});

test("a filter that names itself is refused", async () => {
  const { send } = await scratchEngine();
  const answer = await send(
    "PUT",
    "/a",
    chainOf({ loop: { type: "multiplexer", filters: ["loop"] } }, ["loop"]),
  );
  expect(answer.json.error.reason).toContain("at most 100 filters");
});

test("a file of words is refused with the setting to use instead", async () => {
  const { send } = await scratchEngine();
  const answer = await send(
    "PUT",
    "/a",
    chainOf({ own: { type: "synonym", synonyms_path: "a.txt" } }, ["own"]),
  );
  expect(answer.status).toBe(501);
  expect(answer.body).toContain("a list in `synonyms`");
});

test.each([
  { match_phrase: { title: "quick fox" } },
  { match_phrase_prefix: { title: "the quick brown x" } },
  { match_bool_prefix: { "title._2gram": "lazy do" } },
])("why-not reads %j on search_as_you_type", async (query) => {
  const { load, ok } = await scratchEngine();
  const properties = { title: { type: "search_as_you_type" } };
  await load("a", { mappings: { properties } }, [{ title: "the quick brown fox" }]);
  expect(await ok("POST", "/a/_scorebook/why_not/1", { query })).toMatchObject({ matched: false });
});
