import { excerpt, splitAtTags, type TextPart } from "../../answers/marked-text";
import { expectSuccess, type Target } from "../../targets/target";
import type { Passage } from "./passages";

/** Longer words are cut off here. */
export const MAX_SEARCH_LENGTH = 100;
const SHOWN_LESSONS = 8;
/** A name spelt in full finds its own page first. */
const NAME_SCORE = 100;
const SNIPPET_LENGTH = 170;
/** Private-use characters, which no lesson holds. */
const TAGS = ["\uE000", "\uE001"] as const;

export interface FoundPassage {
  readonly address: string;
  readonly number: string;
  readonly title: readonly TextPart[];
  readonly heading: readonly TextPart[];
  readonly snippet: readonly TextPart[];
}

interface Hit {
  readonly _source: Passage;
  readonly highlight?: Readonly<Record<string, readonly string[]>>;
}

/** Stems find other forms of a word; `.plain` keeps it whole, for words that are half typed. */
const PROSE = { type: "text", analyzer: "english", fields: { plain: { type: "text" } } };

const MAPPINGS = {
  dynamic: false,
  properties: {
    page: { type: "keyword" },
    name: { type: "keyword" },
    title: PROSE,
    heading: PROSE,
    text: PROSE,
    keywords: PROSE,
    code: { type: "text" },
  },
};

export async function indexPassages(target: Target, passages: readonly Passage[]): Promise<void> {
  expectSuccess(await target.request("PUT", "/lessons", JSON.stringify({ mappings: MAPPINGS })));
  const lines = passages.map((passage) => `{"index":{}}\n${JSON.stringify(passage)}\n`);
  expectSuccess(await target.request("POST", "/lessons/_bulk?refresh", lines.join("")));
}

/** The best passage of each of the best lessons. Typing mistakes are forgiven only if need be. */
export async function searchLessons(target: Target, words: string): Promise<FoundPassage[]> {
  const query = words.slice(0, MAX_SEARCH_LENGTH);
  const stemmed = {
    query,
    fields: ["title^3", "heading^2", "keywords^2", "text", "code^0.3"],
    tie_breaker: 0.3,
  };
  const plain = {
    query,
    fields: ["title.plain^3", "heading.plain^2", "keywords.plain", "text.plain"],
  };
  const asTyped = [
    { constant_score: { filter: { term: { name: query.toLowerCase() } }, boost: NAME_SCORE } },
    { multi_match: stemmed },
    { multi_match: { ...plain, type: "bool_prefix", operator: "and" } },
    { multi_match: { ...plain, type: "phrase" } },
  ];
  const found = await search(target, { bool: { should: asTyped } });
  return found.length > 0
    ? found
    : search(target, { multi_match: { ...plain, fuzziness: "AUTO" } });
}

async function search(target: Target, query: object): Promise<FoundPassage[]> {
  const highlight = {
    pre_tags: [TAGS[0]],
    post_tags: [TAGS[1]],
    number_of_fragments: 0,
    fields: { "title*": {}, "heading*": {}, "text*": {} },
  };
  const body = { query, highlight, size: SHOWN_LESSONS, collapse: { field: "page" } };
  const answer = await target.request("POST", "/lessons/_search", JSON.stringify(body));
  const { hits } = JSON.parse(expectSuccess(answer)) as { hits: { hits: Hit[] } };
  return hits.hits.map((hit) => ({
    address: hit._source.address,
    number: hit._source.number,
    title: marked(hit, "title"),
    heading: marked(hit, "heading"),
    snippet: excerpt(marked(hit, "text"), SNIPPET_LENGTH),
  }));
}

function marked({ _source, highlight }: Hit, field: "title" | "heading" | "text"): TextPart[] {
  const text = highlight?.[field]?.[0] ?? highlight?.[`${field}.plain`]?.[0] ?? _source[field];
  return splitAtTags(text, [TAGS]);
}
