import type { FieldBase, TermsField } from "../../mapping/field";
import type { Shard, TermField } from "../../store";
import { type DocSetDefinition, DocSetPrimitive } from "./doc-set";
import type { Highlighting, Seeker, Seeking } from "./sought";
import type { TermSelector } from "./term-selector";

/** Past this share of the shard's documents, marking them is quicker than sorting them. */
const DENSE_SHARE = 1 / 32;

/** A constant-score set of documents, all of which have a value in `field`. */
export class FieldSetPrimitive extends DocSetPrimitive {
  constructor(
    readonly field: FieldBase,
    definition: DocSetDefinition,
  ) {
    super(definition);
  }
}

/** The documents that have any of the selected terms. */
export class TermSetPrimitive extends FieldSetPrimitive implements Seeker {
  constructor(
    override readonly field: TermsField,
    readonly selector: TermSelector,
  ) {
    super(field, {
      key: () => `terms(${JSON.stringify(field.name)},${selector.key()})`,
      describe: () => `${field.name}:${selector.describe()}`,
      find(shard) {
        const terms = shard.terms(field.name);
        return terms ? docsWithAny(shard, terms, selector.ids(terms.dictionary)) : NO_DOCS;
      },
    });
  }

  seeks(highlighting?: Highlighting): Seeking[] {
    const { field, selector } = this;
    if (selector.isUnmarked && highlighting) return [];
    if (selector.isSingle && highlighting?.type === "unified" && highlighting.hasPhrases) return [];
    return [{ kind: "pattern", field: field.name, matches: (term) => selector.matches(term) }];
  }
}

export const NO_DOCS: Uint32Array = new Uint32Array(0);

/** The union of the terms' postings, deleted documents included. */
export function docsWithAny(shard: Shard, terms: TermField, ids: ArrayLike<number>): Uint32Array {
  if (ids.length === 1) return terms.postings(ids[0]).docs;
  const { starts, counts, docs: pool } = terms.pool;
  let total = 0;
  for (let at = 0; at < ids.length; at++) total += counts[ids[at]];
  const isDense = total > shard.docLimit * DENSE_SHARE;
  const marks = new Uint8Array(isDense ? shard.docLimit : 0);
  const docs = new Uint32Array(Math.min(total, shard.docLimit) + 1);
  let count = 0;
  for (let index = 0; index < ids.length; index++) {
    const start = starts[ids[index]];
    const end = start + counts[ids[index]];
    if (isDense) for (let at = start; at < end; at++) marks[pool[at]] = 1;
    else for (let at = start; at < end; at++) docs[count++] = pool[at];
  }
  if (!isDense) return withoutRepeats(docs.subarray(0, count).sort());
  for (let doc = 0; doc < marks.length; doc++) {
    docs[count] = doc;
    count += marks[doc];
  }
  return docs.subarray(0, count);
}

/** Works in place, on a sorted list. */
export function withoutRepeats(docs: Uint32Array): Uint32Array {
  let count = 0;
  for (let at = 0; at < docs.length; at++) {
    if (count === 0 || docs[at] !== docs[count - 1]) docs[count++] = docs[at];
  }
  return docs.subarray(0, count);
}
