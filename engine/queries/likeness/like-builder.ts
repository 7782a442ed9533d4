import { standardAnalyzer } from "../../analysis";
import { illegalArgument } from "../../errors";
import { inHashMapOrder } from "../../json/java-hash";
import { type AnalyzedField, isAnalyzed } from "../../mapping/field";
import type { Shard } from "../../store";
import { MAX_CLAUSES } from "../clause-limit";
import { withIds } from "../fields/exact";
import { findField } from "../fields/lookup";
import {
  BoolPrimitive,
  boosted,
  type Clause,
  MatchNonePrimitive,
  type Primitive,
  TermPrimitive,
} from "../primitives";
import { DeferredPrimitive } from "../primitives/deferred";
import type { QueryContext } from "../query";
import { withMinimumShouldMatch } from "../values/minimum-should-match";
import { termsOfDocuments, termsOfTexts } from "./example-terms";
import { keepHighest } from "./keep-highest";
import type { LikedDocument, LikenessValues } from "./parameters";

/** The documents among which a term is rare or common. */
interface Corpus {
  readonly docCount: number;
  docFreq(field: AnalyzedField, term: string): number;
}

const isText = (example: string | LikedDocument): example is string => typeof example === "string";

/** Documents give a query for each field. Texts give one, each term in its commonest field. */
export function buildLikeQuery(values: LikenessValues, context: QueryContext): Primitive {
  const names = fieldNamesOf(values, context);
  if (names.length === 0) return new MatchNonePrimitive("no field can be compared");
  const fieldsOf = (list: readonly string[]): AnalyzedField[] =>
    list.map((name) => context.index.mapping.field(name)).filter(isAnalyzed);
  // The real server passes over an analyzer that does not exist.
  const analyzer =
    (values.analyzer === undefined
      ? undefined
      : context.index.analysis.analyzer(values.analyzer)) ??
    fieldsOf([names[0]]).at(0)?.searchAnalyzer ??
    standardAnalyzer;
  const [liked, unliked] = [values.like, values.unlike].map((examples) => {
    const documents = examples.filter((example) => typeof example !== "string");
    const texts = examples.filter(isText);
    const byField = termsOfDocuments(documents, values.fields ? names : ["*"], context);
    return { documents, texts, byField, textTerms: termsOfTexts(texts, analyzer) };
  });
  // Unliked documents count only beside liked ones.
  const skippedIn = (name: string): Set<string> =>
    new Set([
      ...values.stop_words,
      ...(name === names[0] ? unliked.textTerms : []),
      ...((liked.documents.length > 0 && unliked.byField.get(name)) || []),
    ]);
  const examples = [
    ...Array.from(liked.byField, ([name, terms]) => ({ name, terms, among: [name] })),
    { name: names[0], terms: liked.textTerms, among: names },
  ].map(({ name, terms, among }) => ({
    counts: countTerms(terms, skippedIn(name), values),
    fields: fieldsOf(among),
  }));
  const likeIn = (corpus: Corpus): Primitive => {
    const chosen = examples.map(({ counts, fields }) =>
      tellingTerms(counts, fields, values, corpus),
    );
    const groups = [chosen.slice(0, -1).flat(), chosen.at(-1)!].map((terms) =>
      BoolPrimitive.of("should", terms.slice(0, MAX_CLAUSES)),
    );
    return BoolPrimitive.of(
      "should",
      groups.map((group) => withMinimumShouldMatch(group, values.minimum_should_match)),
    );
  };
  const corpus = corpusOf(context.view.shard);
  const expansion = likeIn(corpus);
  const like = new DeferredPrimitive(
    `like:${liked.texts.length > 0 ? `[${liked.texts.join(", ")}]` : "null"}`,
    expansion,
    (highlighting) => {
      if (!highlighting || highlighting.type === "unified") return highlighting ? [] : [expansion];
      const docFreq: Corpus["docFreq"] = (field, term) =>
        highlighting.type === "matching" && field.name !== highlighting.field
          ? corpus.docFreq(field, term)
          : Number(highlighting.terms.has(term));
      return [
        likeIn({ docCount: highlighting.type === "matching" ? corpus.docCount : 1, docFreq }),
      ];
    },
  );
  const ids = values.include ? [] : liked.documents.flatMap((item) => item._id ?? []);
  if (ids.length === 0) return like;
  const clauses: Clause[] = [
    { occur: "should", primitive: like },
    { occur: "must_not", primitive: withIds(ids) },
  ];
  return new BoolPrimitive(clauses);
}

function fieldNamesOf(values: LikenessValues, context: QueryContext): readonly string[] {
  if (!values.fields) {
    const names = context.index.settings.strings("query.default_field");
    if (names.join() !== "*" || ![...values.like, ...values.unlike].some(isText)) return names;
    throw illegalArgument("[more_like_this] needs [fields] to know how to analyze a text");
  }
  return values.fields.flatMap((name) => {
    const field = findField(name, context);
    if (!field || (isAnalyzed(field) && !field.computedFetcher)) return field?.name ?? name;
    if (!values.fail_on_unsupported_field) return [];
    throw illegalArgument(
      `[more_like_this] needs text or keyword fields, but [${name}] is [${field.type}]`,
    );
  });
}

function countTerms(
  terms: readonly string[],
  skipped: ReadonlySet<string>,
  values: LikenessValues,
): Map<string, number> {
  const counts = new Map<string, number>();
  for (const term of terms) {
    const fits =
      term.length >= values.min_word_length && term.length <= (values.max_word_length || Infinity);
    if (fits && !skipped.has(term)) counts.set(term, (counts.get(term) ?? 0) + 1);
  }
  return counts;
}

function corpusOf(shard: Shard): Corpus {
  return {
    docCount: shard.docLimit - shard.deletedCount,
    docFreq({ name }, term) {
      const stored = shard.terms(name);
      return stored?.docFreq(stored.dictionary.find(term)) ?? 0;
    },
  };
}

/** The terms that are frequent in the example and rare in the corpus, the least telling first. */
function tellingTerms(
  counts: ReadonlyMap<string, number>,
  fields: readonly AnalyzedField[],
  values: LikenessValues,
  corpus: Corpus,
): Primitive[] {
  const rated = inHashMapOrder([...counts.keys()]).flatMap((term) => {
    const docFreqs = fields.map((field) => corpus.docFreq(field, term));
    const [count, docFreq] = [counts.get(term) ?? 0, Math.max(0, ...docFreqs)];
    if (count < values.min_term_freq || docFreq < Math.max(1, values.min_doc_freq)) return [];
    if (docFreq > (values.max_doc_freq ?? Infinity)) return [];
    const idf = Math.fround(Math.log((corpus.docCount + 1) / (docFreq + 1)) + 1);
    const primitive = new TermPrimitive(fields[docFreqs.indexOf(docFreq)], term);
    return [{ primitive, score: Math.fround(count * idf) }];
  });
  const kept = keepHighest(rated, values.max_query_terms);
  const factor = values.boost_terms;
  return kept.map(({ primitive, score }) =>
    factor === 0
      ? primitive
      : boosted(primitive, Math.fround(Math.fround(factor * score) / kept[0].score)),
  );
}
