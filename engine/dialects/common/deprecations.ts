import type { Conventions, ParameterRule } from "../../conventions";

export function deprecated(what: string, instead: string): ParameterRule {
  return { kind: "deprecated", warning: `${what} is deprecated. ${instead}` };
}

/** What both newer servers warn of. The keys of `form` are ways of writing that no one name marks. */
export const DEPRECATIONS: Conventions["parameters"] = {
  "query:bool": { mustNot: deprecated("`mustNot`", "Write `must_not`.") },
  _source: {
    include: deprecated("`include`", "Write `includes`."),
    exclude: deprecated("`exclude`", "Write `excludes`."),
  },
  form: {
    dottedIndex: deprecated(
      "An index name that starts with a dot",
      "Those are for hidden indices.",
    ),
  },
};
