import type { Analyzer, Token } from "../../analysis";

/** Stands between the words of an analyzed input. */
const SEPARATOR = "\u001f";
/** Synonyms multiply the ways to read an input. Lucene stops at as many. */
const MAX_FORMS = 10_000;

export interface Joining {
  readonly preserve_separators: boolean;
  readonly preserve_position_increments: boolean;
}

/** Every path through the tokens, each as one string. A removed word leaves an extra separator. */
export function joinedForms(analyzer: Analyzer, text: string, joining: Joining): string[] {
  const { tokens, positionCount } = analyzer.analyze(text);
  if (tokens.length === 0) return [];
  const separator = joining.preserve_separators ? SEPARATOR : "";
  const keepsGaps = joining.preserve_position_increments;
  const starting: Token[][] = [];
  for (const token of tokens) (starting[token.position] ??= []).push(token);
  const endOf = (token: Token): number => token.position + token.positionLength;
  const end = tokens.reduce((last, token) => Math.max(last, endOf(token)), positionCount);
  const reaching = new Map<number, Set<string>>([[0, new Set([""])]]);
  for (let at = 0; at < end; at++) {
    const steps = starting[at]?.map((token) => [token.term, endOf(token)] as const);
    for (const form of reaching.get(at) ?? []) {
      for (const [term, to] of steps ?? [["", at + 1] as const]) {
        const isJoined = keepsGaps ? at > 0 : steps && form !== "";
        const forms = reaching.get(to) ?? new Set();
        if (forms.size < MAX_FORMS) forms.add(form + (isJoined ? separator : "") + term);
        reaching.set(to, forms);
      }
    }
    reaching.delete(at);
  }
  return [...(reaching.get(end) ?? [])];
}

/** Gives each form as a token, for queries on the field. */
export function joiningAnalyzer(analyzer: Analyzer, joining: Joining): Analyzer {
  return {
    analyze: (text) => ({
      tokens: joinedForms(analyzer, text, joining).map((term) => {
        return { term, start: 0, end: text.length, position: 0, positionLength: 1, type: "word" };
      }),
      positionCount: 1,
    }),
    indexInto(sink, text, position) {
      for (const form of joinedForms(analyzer, text, joining)) sink.addTerm(form, position);
      return 1;
    },
    normalize: (text) => text,
  };
}
