import { Fault, illegalArgument } from "../../errors";
import {
  bytesOf,
  type Completion,
  type CompletionField,
  completionsKey,
  decodeCompletion,
  isCompletion,
} from "../../field-types/completion/completions";
import { inHashMapOrder } from "../../json/java-hash";
import { kinds, optional, type Values } from "../../parameters";
import { checkInterrupt } from "../../runtime";
import type { SearchShard } from "../../shards/search-shard";
import { compareTerms } from "../../store";
import {
  bestFirst,
  COMMON_PARAMETERS,
  defineSuggester,
  type Input,
  shardSizeOf,
  sourceIn,
  type Suggester,
} from "../core/suggester";
import { contextFilter } from "./context-filter";
import { fuzzyKind, type Matcher, prefixMatcher, regexKind, regexMatcher } from "./matchers";

const PARAMETERS = {
  ...COMMON_PARAMETERS,
  skip_duplicates: optional(kinds.boolean, "Give each text once, whoever has it.", false),
  fuzzy: optional(fuzzyKind, "Forgives typing errors in the prefix."),
  regex: optional(regexKind, "Options for a suggestion that has a `regex`."),
  contexts: optional(kinds.object, "The categories or places to suggest from, by context."),
};

type Settings = Values<typeof PARAMETERS>;

/** One input of one document, in one context. */
interface Match extends Completion {
  readonly doc: number;
  readonly score: number;
}

interface Option {
  readonly shard: SearchShard;
  readonly doc: number;
  readonly text: string;
  readonly score: number;
  readonly contexts: Map<string, string[]>;
}

export const completion: Suggester = defineSuggester({
  help: "Completes what a user is typing, from the inputs of a `completion` field.",
  parameters: PARAMETERS,
  errorType: Fault.badMember,
  prepare: (values) => (input, run) => {
    const found = run.shards
      .flatMap((shard) => shard.guard(() => suggestIn(shard, input, values)))
      .sort(bestFirst);
    const options = (values.skip_duplicates ? firstOfEachText(found) : found)
      .slice(0, values.size)
      .map(({ shard, doc, text, score, contexts }) => ({
        text,
        ...run.fetch(shard, doc, score),
        contexts: contexts.size > 0 ? contexts : undefined,
      }));
    return [{ text: input.text, offset: 0, length: input.text.length, options }];
  },
});

function firstOfEachText<T extends { readonly text: string }>(items: readonly T[]): T[] {
  const seen = new Set<string>();
  return items.filter(({ text }) => !seen.has(text) && seen.add(text));
}

function matcherFor(
  { text, prefix, regex }: Input,
  field: CompletionField,
  values: Settings,
): Matcher {
  if (regex !== undefined && prefix === undefined) {
    if (values.fuzzy) throw illegalArgument("[fuzzy] cannot be used with [regex]");
    return (values.regex ?? regexMatcher)(regex);
  }
  // The real server checks a given `analyzer`, but analyzes with the field's.
  const forms = field.searchAnalyzer.analyze(prefix ?? text).tokens.map(({ term }) => term);
  return (values.fuzzy ?? prefixMatcher)(forms);
}

function suggestIn(shard: SearchShard, input: Input, values: Settings): Option[] {
  const { field } = sourceIn(shard, values);
  if (!isCompletion(field)) {
    throw illegalArgument(`[${field.name}] is a [${field.type}] field, so it cannot complete`, {
      hint: "Map a field, or a multi-field, as `completion`.",
    });
  }
  const boostOf = contextFilter(values.contexts, field.contexts);
  const { matches, branches } = matchesIn(shard, field, matcherFor(input, field, values), boostOf);
  const size = shardSizeOf(values);
  // Lucene reads `size` inputs for each way that the prefix matched, though one document has them all.
  const read = (values.skip_duplicates ? firstOfEachText(matches) : matches).slice(
    0,
    size * branches,
  );
  let best: Match[] = [];
  const byDoc = new Map<number, string[]>();
  for (const match of read) {
    const isNew = !byDoc.has(match.doc);
    byDoc.set(match.doc, [...(byDoc.get(match.doc) ?? []), match.context]);
    if (!isNew) continue;
    best = [...best, match].sort((a, b) => bestFirst(a, b) || a.doc - b.doc).slice(0, size);
    if (!best.includes(match)) break;
  }
  return best.map(({ doc, text, score }) => ({
    shard,
    doc,
    text,
    score,
    contexts: byName(byDoc.get(doc)!, field),
  }));
}

/** In the order that Lucene meets them: by score, and then by their bytes. */
function matchesIn(
  { store }: SearchShard,
  field: CompletionField,
  matcher: Matcher,
  boostOf: (context: string) => number | undefined,
): { matches: Match[]; branches: number } {
  const terms = store.terms(completionsKey(field.name));
  if (!terms) return { matches: [], branches: 0 };
  const ids = new Set(
    matcher.starts.flatMap((start) => [...terms.dictionary.idsStartingWith(start)]),
  );
  const matches: Match[] = [];
  const branches = new Set<string>();
  for (const id of ids) {
    checkInterrupt();
    const found = decodeCompletion(terms.dictionary.text(id));
    const ofContext = boostOf(found.context);
    const start = ofContext === undefined ? undefined : matcher.matchedStart(found.form);
    if (start === undefined || terms.docFreq(id) === 0) continue;
    branches.add(`${found.context}\x1d${start}`);
    const boost = ofContext! + (matcher.boost?.(start) ?? 0);
    const weight = Math.fround(found.weight);
    const score = boost && weight ? Math.fround(boost * weight) : boost || weight;
    const form = `${bytesOf(found.context)}\x1d${found.form}`;
    for (const doc of store.live(terms.postings(id).docs))
      matches.push({ ...found, form, doc, score });
  }
  matches.sort((a, b) => b.score - a.score || compareTerms(a.form, b.form) || a.doc - b.doc);
  return { matches, branches: branches.size };
}

function byName(labels: readonly string[], { contexts }: CompletionField): Map<string, string[]> {
  const named = new Map<string, string[]>();
  contexts.forEach(({ name }, number) => {
    const own = labels.filter((label) => label.charCodeAt(0) === number);
    if (own.length > 0)
      named.set(name, inHashMapOrder([...new Set(own.map((each) => each.slice(1)))]));
  });
  return named;
}
