import { parsingError } from "../../../errors";
import { kinds, optional, type Values } from "../../../parameters";
import { withoutInnerHits } from "../../context";
import { defineQuery } from "../../define";
import { decayFunction } from "../../functions/decay";
import { fieldValueFactor } from "../../functions/field-value-factor";
import {
  BOOST_MODE_NAMES,
  type FunctionEntry,
  functionScoring,
  SCORE_MODE_NAMES,
} from "../../functions/function-scoring";
import { randomScore } from "../../functions/random-score";
import type { FunctionBinder } from "../../functions/score-function";
import { scriptFunction } from "../../functions/script-function";
import { subQuery } from "../../parse";
import { MATCH_ALL } from "../../primitives";
import { RescoredPrimitive } from "../../primitives/rescored";
import type { Query, QueryContext, QueryDefinition } from "../../query";

const LARGEST_FLOAT = 3.4028234663852886e38;

const FUNCTIONS = {
  field_value_factor: optional(fieldValueFactor, "Scores by a numeric field's value."),
  script_score: optional(scriptFunction, "Scores by a script."),
  random_score: optional(randomScore, "Scores at random, from 0 to 1."),
  gauss: optional(decayFunction("gauss"), "Scores by nearness to a value, on a bell curve."),
  exp: optional(decayFunction("exp"), "Scores by nearness to a value, falling fast at first."),
  linear: optional(decayFunction("linear"), "Scores by nearness to a value, falling evenly to 0."),
};

const WEIGHT = optional(
  kinds.atLeast(0, kinds.float),
  "Multiplies the function, or stands for one.",
);

type Entry = Values<typeof FUNCTIONS> & {
  readonly weight: number | undefined;
  readonly filter?: Query;
  readonly _name?: string;
};

const entryKind = kinds.refine(
  kinds.objectOf({
    filter: optional(subQuery("filter"), "The function applies only to documents that match this."),
    weight: WEIGHT,
    ...FUNCTIONS,
    _name: optional(kinds.string, "A label, shown in explanations."),
  }),
  (entry, { place }) => {
    const count = bindersOf(entry).length;
    if (count === 1 || (count === 0 && entry.weight !== undefined)) return entry;
    throw parsingError("Each of [functions] needs one function, a [weight], or both", { place });
  },
);

export const functionScore: QueryDefinition = defineQuery({
  name: "function_score",
  help: "Changes a query's scores by field values, distances, filters or scripts.",
  parameters: {
    query: optional(subQuery(), "The query that documents must match. Default: `match_all`."),
    functions: optional(kinds.listOf(entryKind), "The functions, each with an optional filter."),
    score_mode: optional(
      kinds.choice(...SCORE_MODE_NAMES),
      "How the functions combine.",
      "multiply",
    ),
    boost_mode: optional(
      kinds.choice(...BOOST_MODE_NAMES),
      "How the functions' result combines with the query's score.",
      "multiply",
    ),
    max_boost: optional(kinds.float, "Caps the functions' result.", LARGEST_FLOAT),
    min_score: optional(kinds.float, "Drops documents whose final score is lower."),
    weight: WEIGHT,
    ...FUNCTIONS,
  },
  check({ values }) {
    const count = bindersOf(values).length;
    if (count > 1 || (values.functions && (count > 0 || values.weight !== undefined))) {
      throw parsingError("[function_score] takes one function, or else a list in [functions]");
    }
  },
  bind({ values }, context) {
    const inner = values.query?.bind(context) ?? MATCH_ALL;
    const hasOwn = bindersOf(values).length > 0 || values.weight !== undefined;
    const written: readonly Entry[] =
      values.functions ?? (hasOwn ? [{ ...values, _name: undefined }] : []);
    const rescorer = functionScoring(
      written.map((entry) => bindEntry(entry, context)),
      {
        scoreMode: values.score_mode,
        boostMode: values.boost_mode,
        maxBoost: values.max_boost,
        minScore: values.min_score,
      },
    );
    return new RescoredPrimitive(inner, rescorer);
  },
});

function bindersOf(entry: Values<typeof FUNCTIONS>): FunctionBinder[] {
  return (Object.keys(FUNCTIONS) as (keyof typeof FUNCTIONS)[]).flatMap(
    (name) => entry[name] ?? [],
  );
}

function bindEntry(entry: Entry, context: QueryContext): FunctionEntry {
  const label = entry._name === undefined ? "" : `(_name: ${entry._name})`;
  const filter = entry.filter?.bind(withoutInnerHits(context));
  return {
    scorer: bindersOf(entry).at(0)?.(context, label),
    weight: entry.weight,
    filter: filter === MATCH_ALL || entry.filter?.type === "match_all" ? undefined : filter,
    label,
  };
}
