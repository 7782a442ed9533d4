import type { DialectName } from "@/engine/dialects/names";
import type { Subject } from "./reference";

/** Where a product's manual has its pages, below the address of one version. */
interface Manual {
  readonly chapters: Readonly<Partial<Record<Subject, string>>>;
  /** By query. One that is not listed gets its chapter. */
  readonly queries: ReadonlyMap<string, string>;
}

/** For pages that are named for their queries, with hyphens for underscores. */
function pages(names: string, path: (slug: string) => string): [string, string][] {
  return names.split(/\s+/).map((name) => [name, path(name.replaceAll("_", "-"))]);
}

const FULL_TEXT = "match match_bool_prefix multi_match query_string simple_query_string intervals";
const TERM_LEVEL = "term terms terms_set range exists ids prefix wildcard regexp fuzzy";
const COMPOUND = "bool constant_score boosting function_score";
const JOINING = "nested has_child has_parent parent_id";
const SPECIALIZED = "script script_score wrapper distance_feature rank_feature percolate";
const SPANS = "span_term span_near span_or span_not span_first span_containing span_within";
const ELASTIC_DSL = "query-languages/query-dsl/query-dsl";

const ELASTICSEARCH: Manual = {
  chapters: {
    query: "query-languages/querydsl",
    aggregation: "aggregations",
    fieldType: "elasticsearch/mapping-reference/field-data-types",
    setting: "elasticsearch/index-settings/index-modules",
    analyzer: "text-analysis/analyzer-reference",
    char_filter: "text-analysis/character-filter-reference",
    tokenizer: "text-analysis/tokenizer-reference",
    filter: "text-analysis/token-filter-reference",
    search: "elasticsearch/rest-apis/search-api",
    api: "elasticsearch/rest-apis",
    suggester: "elasticsearch/rest-apis/search-suggesters",
    processor: "enrich-processor",
    metric: "elasticsearch/rest-apis/search-rank-eval",
  },
  queries: new Map([
    ...pages(
      `${FULL_TEXT} ${TERM_LEVEL} ${COMPOUND} ${JOINING} ${SPECIALIZED} ${SPANS}
      combined_fields dis_max match_all geo_distance geo_bounding_box knn pinned`,
      (slug) => `${ELASTIC_DSL}-${slug}-query`,
    ),
    ["match_phrase", `${ELASTIC_DSL}-match-query-phrase`],
    ["match_phrase_prefix", `${ELASTIC_DSL}-match-query-phrase-prefix`],
    ["match_none", `${ELASTIC_DSL}-match-all-query`],
    ["more_like_this", `${ELASTIC_DSL}-mlt-query`],
  ]),
};

const OPENSEARCH: Manual = {
  chapters: {
    query: "query-dsl/",
    aggregation: "aggregations/",
    fieldType: "field-types/supported-field-types/index/",
    setting: "install-and-configure/configuring-opensearch/index-settings/",
    analyzer: "analyzers/supported-analyzers/index/",
    char_filter: "analyzers/character-filters/index/",
    tokenizer: "analyzers/tokenizers/index/",
    filter: "analyzers/token-filters/index/",
    search: "search-plugins/searching-data/index/",
    api: "api-reference/",
    suggester: "search-plugins/searching-data/did-you-mean/",
    processor: "ingest-pipelines/processors/index-processors/",
    metric: "api-reference/rank-eval/",
  },
  queries: new Map([
    ...pages(
      `${FULL_TEXT} match_phrase match_phrase_prefix combined_fields`,
      (slug) => `query-dsl/full-text/${slug}/`,
    ),
    ...pages(TERM_LEVEL, (slug) => `query-dsl/term/${slug}/`),
    ...pages(COMPOUND, (slug) => `query-dsl/compound/${slug}/`),
    ...pages(JOINING, (slug) => `query-dsl/joining/${slug}/`),
    ...pages("match_all match_none", () => "query-dsl/match-all/"),
    ["dis_max", "query-dsl/compound/disjunction-max/"],
    ["geo_distance", "query-dsl/geo-and-xy/geodistance/"],
    ["geo_bounding_box", "query-dsl/geo-and-xy/geo-bounding-box/"],
    ["script_score", "query-dsl/specialized/script-score/"],
  ]),
};

const MANUALS: Readonly<Record<DialectName, readonly [address: string, Manual]>> = {
  "elasticsearch-9": ["https://www.elastic.co/docs/reference/", ELASTICSEARCH],
  "opensearch-3": ["https://docs.opensearch.org/3.5/", OPENSEARCH],
  "opensearch-2": ["https://docs.opensearch.org/2.19/", OPENSEARCH],
};

/** The page of the server's own manual on a feature, or else on its family. */
export function manualPage(
  dialect: DialectName,
  subject: Subject,
  name: string,
): string | undefined {
  const [address, { chapters, queries }] = MANUALS[dialect];
  const page = (subject === "query" ? queries.get(name) : undefined) ?? chapters[subject];
  return page && address + page;
}
