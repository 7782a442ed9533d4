// Hidden fields that hold a text's runs of words or the beginnings of its words. The real server
// searches them in its place where it can, and their statistics give other scores.
import type { Analyzer } from "../analysis";
import { Pipeline } from "../analysis/pipeline";
import type { TokenFilter } from "../analysis/stages";
import { illegalArgument } from "../errors";
import { JsonObject } from "../json";
import type { TokenizedField } from "../mapping/field";
import type { FieldMapper } from "../mapping/field-type";
import { termsOf } from "../mapping/values/doc-values";
import { hasValue } from "../queries/fields/exists";
import {
  type FieldQueries,
  type Phrase,
  queriesOf,
  withQueries,
} from "../queries/fields/field-queries";
import { ConstantScorePrimitive, type Primitive, TermPrimitive } from "../queries/primitives";
import type { PhraseSlot } from "../queries/primitives/sought";
import { SynonymPrimitive } from "../queries/primitives/synonym";
import { SpanTreePrimitive } from "../queries/spans/span-primitive";
import type { SpanTree } from "../queries/spans/span-tree";
import { beginnings, MAX_RUNS, runsOf } from "../analysis/filters/word-runs";
import { stringQueries } from "./term-values";

type TextMapper = FieldMapper & { readonly field: TokenizedField };

export interface Prefixes {
  readonly field: TokenizedField;
  readonly min: number;
  readonly max: number;
}

/** Every analyzer in a mapping is a pipeline. */
export function followedBy(analyzer: Analyzer, ...more: TokenFilter[]): Pipeline {
  const { chain, options } = analyzer as Pipeline;
  const filters = [...chain.filters, ...more.map((stage) => ({ name: "", stage }))];
  return new Pipeline({ ...chain, filters }, { ...options, isCustom: false });
}

export function companion(
  parent: TokenizedField,
  suffix: string,
  changes: Partial<TokenizedField>,
): TokenizedField {
  const name = `${parent.name}.${suffix}`;
  const field: TokenizedField = {
    ...parent,
    name,
    isStored: false,
    docValues: undefined,
    indexed: (shard, doc) => termsOf(shard, name, doc),
    ...changes,
  };
  withQueries(field, { ...stringQueries(field), exists: () => hasValue(field) });
  return field;
}

/** Also writes each value to `companions`. */
export function filling(mapper: TextMapper, companions: readonly TokenizedField[]): TextMapper {
  return {
    ...mapper,
    companions,
    write(value, draft) {
      mapper.write(value, draft);
      for (const {
        name,
        analyzer,
        positionIncrementGap: gap,
        indexOptions,
        isIndexed,
      } of companions) {
        if (isIndexed) draft.addText(name, String(value), analyzer, gap, indexOptions !== "docs");
      }
    },
  };
}

/** Makes the field look up a prefix as one term, where `prefixes` has it. */
export function usePrefixes(
  field: TokenizedField,
  prefixes: Prefixes,
  scoresInSyntax: boolean = false,
): void {
  const usual = queriesOf(field) as Required<FieldQueries>;
  const prefix: FieldQueries["prefix"] = (text, options, context) => {
    if (!holds(prefixes, text) || options.ignoresCase) return usual.prefix(text, options, context);
    const term = new TermPrimitive(prefixes.field, text);
    const isScored = options.rewrite
      ? !options.rewrite.method.startsWith("constant_score")
      : scoresInSyntax && options.isInSyntax;
    return isScored ? term : new ConstantScorePrimitive(term);
  };
  withQueries(field, { ...usual, prefix });
}

function holds({ min, max }: Prefixes, text: string): boolean {
  return text.length >= min && text.length <= max;
}

/** A phrase in `field` whose last word is a term of `prefixes`, if it is one. */
export function endingInPrefix(
  field: TokenizedField,
  slots: readonly PhraseSlot[],
  prefixes: Prefixes,
): Primitive | undefined {
  const { terms } = slots[slots.length - 1];
  if (!terms.every((term) => holds(prefixes, term))) return undefined;
  if (slots.length === 1) {
    return terms.length === 1
      ? new TermPrimitive(prefixes.field, terms[0])
      : new SynonymPrimitive(prefixes.field, terms);
  }
  const ending: SpanTree = { kind: "terms", field: prefixes.field.name, terms };
  const parts = slots.flatMap((slot, at): SpanTree[] => {
    const width = at === 0 ? 0 : slot.position - slots[at - 1].position - 1;
    const word: SpanTree =
      at === slots.length - 1
        ? { kind: "mask", field: field.name, parts: [ending] }
        : { kind: "terms", field: field.name, terms: slot.terms };
    return width > 0 ? [{ kind: "gap", field: field.name, width }, word] : [word];
  });
  return new SpanTreePrimitive({ kind: "near", parts, slop: 0, isOrdered: true }, field);
}

/** The phrase as overlapping runs of `size` words, unless it has slop, gaps or too few. */
export function asRuns({ slots, slop, trailing }: Phrase, size: number): PhraseSlot[] | undefined {
  if (slop > 0 || slots.length < size || slots.some(({ position }, at) => position !== at))
    return undefined;
  const removed = Array.from({ length: Math.min(trailing, size - 1) }, () => ({ terms: [""] }));
  const words: Pick<PhraseSlot, "terms">[] = [...slots, ...removed];
  return words.slice(size - 1).map((_, position) => ({
    position,
    terms: words
      .slice(position, position + size)
      .map(({ terms }) => terms)
      .reduce((runs, terms) =>
        runs.flatMap((run) => terms.map((term) => `${run} ${term}`)).slice(0, MAX_RUNS),
      ),
  }));
}

export function hasPositions({ isIndexed, indexOptions }: TokenizedField): boolean {
  return isIndexed && (indexOptions === "positions" || indexOptions === "offsets");
}

function prefixesOf(field: TokenizedField, min: number, max: number): Prefixes {
  if (!field.isIndexed)
    throw illegalArgument(`[${field.name}] needs an index for [index_prefixes]`);
  if (min < 1 || min > max || max >= 20) {
    throw illegalArgument(
      "[index_prefixes] needs a [min_chars] from 1 to [max_chars], which must be below 20",
    );
  }
  const own = companion(field, "_index_prefix", {
    analyzer: followedBy(field.analyzer, beginnings(min, max, false)),
    hasNorms: false,
    indexOptions: hasPositions(field) ? field.indexOptions : "docs",
  });
  return { field: own, min, max };
}

/** A `text` field with `index_prefixes` or `index_phrases`. */
export function withShortcuts(
  mapper: TextMapper,
  sizes: { readonly min_chars: number; readonly max_chars: number } | undefined,
  hasPairs: boolean,
): FieldMapper {
  const { field } = mapper;
  if (hasPairs && !hasPositions(field))
    throw illegalArgument(`[${field.name}] needs positions for [index_phrases]`);
  const prefixes = sizes && prefixesOf(field, sizes.min_chars, sizes.max_chars);
  const pairs = hasPairs
    ? companion(field, "_index_phrase", { analyzer: followedBy(field.analyzer, runsOf(2)) })
    : undefined;
  if (prefixes) usePrefixes(field, prefixes);
  withQueries(field, {
    ...queriesOf(field),
    phrase(phrase) {
      if (phrase.isPrefix) {
        const isFit = prefixes && phrase.slop === 0 && hasPositions(field);
        return isFit ? endingInPrefix(field, phrase.slots, prefixes) : undefined;
      }
      const runs = pairs && asRuns(phrase, 2);
      return runs && phrase.usual(pairs, runs);
    },
  });
  return {
    ...filling(mapper, [prefixes?.field ?? [], pairs ?? []].flat()),
    printed: { ...mapper.printed, index_prefixes: sizes && JsonObject.of({ ...sizes }) },
  };
}
