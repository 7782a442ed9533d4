import type { Pipeline } from "../../analysis/pipeline";
import type { Named, TokenFilter } from "../../analysis/stages";
import type { AnalyzeBody } from "./analyze-body";
import type { TokenDetails, TokenList } from "./token-list";

function hexOf(bytes: Uint8Array): string {
  return `[${Array.from(bytes, (byte) => byte.toString(16)).join(" ")}]`;
}

/** The attributes that tokens have after these filters. */
function detailsAfter(
  filters: readonly Named<TokenFilter>[],
  wanted: readonly string[],
): TokenDetails {
  const names = new Set(wanted.map((name) => name.toLowerCase()));
  const shows = (name: string): boolean => names.size === 0 || names.has(name);
  const hasKeywords = filters.some(({ stage }) => stage.usesKeywords);
  const hasPayloads = filters.some(({ stage }) => stage.setsPayloads);
  return (token) => ({
    ...(shows("bytes") && { bytes: hexOf(new TextEncoder().encode(token.term)) }),
    ...(shows("keyword") && hasKeywords && { keyword: token.isKeyword }),
    ...(shows("payload") &&
      hasPayloads && { payload: token.payload ? hexOf(token.payload) : null }),
    ...(shows("positionlength") && { positionLength: token.positionLength }),
    ...(shows("termfrequency") && { termFrequency: token.frequency ?? 1 }),
  });
}

/** The tokens after each stage of a custom analyzer, or at the end of a built-in one. */
export function explainAnalysis(
  pipeline: Pipeline,
  { text: texts, attributes }: AnalyzeBody,
  newList: (details: TokenDetails) => TokenList,
  opensAny: boolean,
): unknown {
  const { charFilters, tokenizer, filters } = pipeline.chain;
  if (!pipeline.isCustom && !opensAny) {
    const list = newList(detailsAfter(filters, attributes));
    for (const text of texts) list.add(pipeline.run(text));
    return {
      custom_analyzer: false,
      analyzer: { name: pipeline.options.name, tokens: list.tokens },
    };
  }
  const lists = [tokenizer, ...filters].map((_, at) =>
    newList(detailsAfter(filters.slice(0, at), attributes)),
  );
  for (const text of texts) {
    let stream = pipeline.tokenize(text);
    lists[0].add(stream);
    filters.forEach(({ stage }, at) => lists[at + 1].add((stream = stage.apply(stream))));
  }
  const filtered = texts.map((text) => pipeline.filterText(text));
  return {
    custom_analyzer: pipeline.isCustom ?? false,
    charfilters: charFilters.map(({ name }, at) => ({
      name,
      filtered_text: filtered.map((steps) => steps[at].text),
    })),
    tokenizer: { name: tokenizer.name, tokens: lists[0].tokens },
    tokenfilters: filters.map(({ name }, at) => ({ name, tokens: lists[at + 1].tokens })),
  };
}
