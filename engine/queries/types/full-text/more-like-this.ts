import { parsingError } from "../../../errors";
import { definePart } from "../../../runtime";
import { defineQuery } from "../../define";
import { LIKENESS_PARAMETERS } from "../../likeness/parameters";
import type { QueryDefinition } from "../../query";

const likeness = definePart(/more_like_this|\b_?mlt/, () => import("../../likeness/like-builder"));

export const moreLikeThis: QueryDefinition = defineQuery({
  name: "more_like_this",
  help: "Picks the most telling terms of some texts or documents, and searches for those.",
  parameters: LIKENESS_PARAMETERS,
  check(query) {
    const empty = (["like", "fields"] as const).find((key) => query.values[key]?.length === 0);
    if (!empty) return;
    const reason = `[${empty}] in [more_like_this] must not be empty`;
    throw parsingError(reason, { place: query.placeOf(empty) });
  },
  bind: ({ values }, context) => likeness().buildLikeQuery(values, context),
});
