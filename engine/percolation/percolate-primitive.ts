import { Bitmap } from "../bitmap";
import type { Annotate, Annotator } from "../hits/fetch/annotator";
import { highlighter } from "../hits/highlight/highlighter";
import { HitSource } from "../hits/source/hit-source";
import type { Index } from "../indices/contracts";
import { type JsonObject, printJson } from "../json";
import type { Field } from "../mapping/field";
import { termsOf } from "../mapping/values/doc-values";
import { createQueryContext, type QueryContext } from "../queries";
import { rootsOnly } from "../queries/fields/nesting";
import {
  type Explanation,
  matched,
  missed,
  Primitive,
  ShardView,
  Weight,
} from "../queries/primitives";
import { NO_DOCS } from "../queries/primitives/term-set";
import { checkInterrupt, conventions } from "../runtime";
import { SearchShard } from "../shards/search-shard";
import type { Shard } from "../store";
import { readStoredQuery } from "./percolator-field";

const SLOT_FIELD = "_percolator_document_slot";

/** One stored query, run on the percolated documents. */
interface Trial {
  readonly primitive: Primitive;
  readonly named: ReadonlyMap<string, Primitive>;
  readonly weight: Weight;
  /** The percolated documents that it matches. */
  readonly docs: Uint32Array;
}

/** The documents whose stored query matches any document of `index`, scored by the best of them. */
export class PercolatePrimitive extends Primitive implements Annotator {
  private readonly percolated: ShardView;

  constructor(
    readonly field: Field,
    private readonly name: string,
    private readonly index: Index,
    private readonly sources: readonly JsonObject[],
    private readonly context: QueryContext,
  ) {
    super();
    this.percolated = new ShardView(index.shards[0], undefined, true);
  }

  /** A stored query may depend on the time, on a script or on another document. */
  override get isCacheable(): boolean {
    return false;
  }

  describe(): string {
    return `PercolateQuery{document_sources={${this.sources.map((each) => printJson(each)).join("\n")}}}`;
  }

  weight({ shard }: ShardView): Weight {
    return new PercolateWeight(this, shard);
  }

  /** `undefined` if the document holds no query. */
  trial(doc: number): Trial | undefined {
    checkInterrupt();
    const [text] = termsOf(this.context.view.shard, this.field.name, doc);
    if (text === undefined) return undefined;
    const view = this.percolated;
    const context = createQueryContext({ ...this.context, index: this.index, view });
    const primitive = readStoredQuery(text).bind(context);
    const weight = rootsOnly(primitive, context).rewrite().weight(view, 1);
    return { primitive, named: context.namedQueries, weight, docs: weight.matches().toArray() };
  }

  annotator(...[searched, options, isAlone]: Parameters<Annotator["annotator"]>): Annotate {
    const address = { index: this.index, number: 0, aliasFilters: [] };
    const shard = new SearchShard(searched.environment, address, {});
    const slotField = isAlone ? SLOT_FIELD : `${SLOT_FIELD}_${this.name}`;
    const slotOf = (doc: number): number => Number(shard.store.id(doc));
    return (doc, hit) => {
      const trial = this.trial(doc);
      if (!trial) return;
      if (trial.docs.length > 0) hit.fields.set(slotField, Array.from(trial.docs, slotOf));
      for (const each of conventions().namesPercolatedMatches && trial.named.size
        ? trial.docs
        : []) {
        const names = [...trial.named].filter(([, named]) => shard.weigh(named).isMatch(each));
        hit.fields.set(
          `${slotField}_${slotOf(each)}_matched_queries`,
          names.map(([name]) => name),
        );
      }
      if (!options.highlight) return;
      const highlight = highlighter(shard, options.highlight, trial.primitive);
      for (const each of trial.docs) {
        const slot = this.sources.length > 1 ? `${slotOf(each)}_` : "";
        for (const [field, fragments] of highlight(new HitSource(shard, each)) ?? []) {
          hit.highlight.set(`${isAlone ? "" : `${this.name}_`}${slot}${field}`, fragments);
        }
      }
    };
  }

  protected makeKey(): string {
    return `percolate${JSON.stringify([this.field.name, this.name, this.describe()])}`;
  }
}

/** The real server ignores a boost here. */
class PercolateWeight extends Weight {
  private readonly candidates: Uint32Array;
  private readonly trials: Map<number, Trial | undefined> = new Map();

  constructor(
    private readonly primitive: PercolatePrimitive,
    shard: Shard,
  ) {
    super();
    this.candidates = shard.live(shard.terms(primitive.field.name)?.docsWithField() ?? NO_DOCS);
  }

  /** Each candidate costs a search, so other clauses go first. */
  get cost(): number {
    return Infinity;
  }

  override matchesAmong(docs: Uint32Array): Uint32Array {
    return docs.filter((doc) => this.matchOf(doc) !== undefined);
  }

  scores(docs: Uint32Array): Float32Array {
    return Float32Array.from(docs, (doc) => best(this.matchOf(doc)!).score);
  }

  explain(doc: number): Explanation {
    const trial = this.matchOf(doc);
    if (!trial) return missed("PercolateQuery");
    const top = best(trial);
    return matched(top.score, "PercolateQuery", [trial.weight.explain(top.doc)]);
  }

  protected findMatches(): Bitmap {
    return Bitmap.fromSorted(this.matchesAmong(this.candidates));
  }

  private matchOf(doc: number): Trial | undefined {
    if (!this.trials.has(doc)) {
      const trial = this.primitive.trial(doc);
      this.trials.set(doc, trial?.docs.length ? trial : undefined);
    }
    return this.trials.get(doc);
  }
}

function best({ weight, docs }: Trial): { doc: number; score: number } {
  const scores = weight.scores(docs);
  const score = scores.reduce((a, b) => Math.max(a, b));
  return { doc: docs[scores.indexOf(score)], score };
}
