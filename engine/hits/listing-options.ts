import { Fault, illegalArgument, parsingError } from "../errors";
import { kinds, optional, type Parameter, type ValueKind } from "../parameters";
import { reportingAs } from "../queries/failures";
import { FETCH_PARAMETERS, type FetchOptions, type TableOf } from "./fetch/fetch-options";
import { sortKind } from "./sort/parse-sort";
import type { SortRule } from "./sort/sort-rule";

/** Which hits to list, and what to show of each: in a search, `top_hits` or `inner_hits`. */
export interface ListingOptions extends FetchOptions {
  readonly from: number;
  readonly size: number;
  readonly sort: readonly SortRule[];
  readonly track_scores: boolean;
}

export interface InnerHitsOptions extends ListingOptions {
  readonly name: string | undefined;
  readonly collapse: { readonly field: string } | undefined;
}

export interface CollapseOptions {
  readonly field: string;
  readonly inner_hits?: readonly InnerHitsOptions[];
}

export function listingParameters(size: number): TableOf<ListingOptions> {
  return {
    from: optional(kinds.atLeast(0, kinds.integer), "How many hits to skip.", 0),
    size: optional(kinds.atLeast(0, kinds.integer), "How many hits to return.", size),
    sort: optional(
      sortKind,
      "Orders the hits by fields, distance or a script instead of score.",
      [],
    ),
    track_scores: optional(kinds.boolean, "Computes scores even when sorting by a field.", false),
    ...FETCH_PARAMETERS,
  };
}

const TABLE_ERROR = Fault.badMember;

const collapseFieldParameter: Parameter<string> = optional(
  kinds.fieldName("keyword", "long", "integer"),
  "Keeps only the best hit for each value of this field.",
  "",
);

const innerCollapseKind = kinds.refine(
  kinds.objectOf({ field: collapseFieldParameter }, { errorType: Fault.malformed }),
  (collapse) => {
    if (collapse.field) return collapse;
    throw parsingError("[collapse] needs a [field]");
  },
);

const innerHitsTable = kinds.objectOf(
  {
    name: optional(kinds.string, "The key of these hits in `inner_hits`."),
    ...listingParameters(3),
    collapse: optional(innerCollapseKind, "Collapses the hits of a collapsed group again."),
    ignore_unmapped: optional(kinds.boolean, "Accepts an index that lacks the nested path."),
  },
  { errorType: TABLE_ERROR },
);

/** Read it inside `withSyntax`. */
export const innerHitsKind: ValueKind<InnerHitsOptions> = {
  shape: innerHitsTable.shape,
  read: (value, reading) =>
    reportingAs(TABLE_ERROR, reading.place, () => innerHitsTable.read(value, reading)),
};

export const collapseKind: ValueKind<CollapseOptions> = kinds.refine(
  kinds.objectOf(
    {
      field: collapseFieldParameter,
      inner_hits: optional(kinds.oneOrMany(innerHitsKind), "Lists more hits of each group."),
      max_concurrent_group_searches: optional(
        kinds.atLeast(1, kinds.integer),
        "How many groups a real server expands at once.",
      ),
    },
    { errorType: TABLE_ERROR },
  ),
  (collapse, { place }) => {
    if (!collapse.field) throw illegalArgument("[collapse] needs a [field]", { place });
    if (!collapse.inner_hits?.some(({ name }) => name === undefined)) return collapse;
    throw illegalArgument("Each of the [inner_hits] of [collapse] needs a [name]", { place });
  },
);
