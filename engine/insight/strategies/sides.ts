import type { Bitmap } from "../../bitmap";
import { type Query } from "../../queries";
import { rootsOnly } from "../../queries/fields/nesting";
import {
  BoolPrimitive,
  matchesOfAny,
  type Primitive,
  TermPrimitive,
  type Weight,
  withoutScoring,
} from "../../queries/primitives";
import type { ObservedShard } from "../observed-shard";
import { type Check, type Cursor, ListCursor, ScanningCursor } from "./cursors";
import type { Trace } from "./trace";

/**
 * What a filter is held as. A `bitmap` can be advanced and asked about any document, `postings` can
 * only be advanced, and a `test` can only be asked.
 */
export type FilterForm = "bitmap" | "postings" | "test";

/** A query and a filter on one shard, as the strategies read them. */
export class Sides {
  readonly form: FilterForm;
  readonly queryMatches: Bitmap;
  readonly filterMatches: Bitmap;
  /** One for each alternative of the query, such as each word of a `match`. */
  private readonly lists: readonly Uint32Array[];
  private readonly filter: Weight;

  constructor(
    private readonly shard: ObservedShard,
    query: Query,
    filter: Query,
  ) {
    const context = shard.newContext();
    const weigh = (primitive: Primitive): Weight => context.view.filter(primitive);
    const bind = (clause: Query): Primitive =>
      withoutScoring(rootsOnly(clause.bind(context), context).rewrite());

    const whole = bind(query);
    const isSplit = whole instanceof BoolPrimitive && whole.isPureDisjunction;
    const alternatives = (isSplit ? whole.children : [whole]).map(weigh);
    const aliases = shard.aliasFilters.map((each) => weigh(bind(each)));
    const allowed = aliases.length > 0 ? matchesOfAny(aliases) : undefined;
    const visible = (matches: Bitmap): Bitmap => allowed?.and(matches) ?? matches;
    this.lists = alternatives.map((weight) => visible(weight.matches()).toArray());
    this.queryMatches = visible(weigh(whole).matches());

    const filtering = bind(filter);
    this.filter = weigh(filtering);
    this.filterMatches = this.filter.matches();
    if (this.filter.cost === Infinity || /^(geo_|script$)/.test(filter.type)) this.form = "test";
    else this.form = filtering instanceof TermPrimitive ? "postings" : "bitmap";
  }

  queryCursor(trace: Trace, accepts?: Check): Cursor {
    return new ListCursor("query", this.lists, trace, accepts);
  }

  filterCursor(trace: Trace): Cursor {
    return this.form === "test"
      ? new ScanningCursor(this.shard.store.liveRoots(), this.check(trace), trace)
      : new ListCursor("filter", [this.filterMatches.toArray()], trace);
  }

  check(trace: Trace): Check {
    return this.form === "test"
      ? (doc) => trace.check(doc, this.filter.isMatch(doc))
      : (doc) => trace.check(doc, this.filterMatches.has(doc));
  }
}
