import { Fault, illegalArgument } from "../../../errors";
import { kinds, optional, required, type ValueKind } from "../../../parameters";
import { scriptKind, type ScriptSpec } from "../../../script";
import { defineQuery } from "../../define";
import type { ScoreFunction } from "../../functions/score-function";
import { scoreByScript } from "../../functions/script-function";
import { subQuery } from "../../parse";
import { matched } from "../../primitives";
import { RescoredPrimitive, type Rescorer } from "../../primitives/rescored";
import type { QueryDefinition } from "../../query";

/** Unlike most places, this one does not take a script as a bare string. */
const scriptObject: ValueKind<ScriptSpec> = {
  shape: scriptKind.shape,
  read: (value, reading) => scriptKind.read(kinds.object.read(value, reading), reading),
};

export const scriptScore: QueryDefinition = defineQuery({
  name: "script_score",
  help: "Replaces a query's scores with what a script returns.",
  parameters: {
    query: required(subQuery(), "The query that documents must match."),
    script: required(scriptObject, "Returns a score of 0 or more. `_score` is the query's."),
    min_score: optional(kinds.float, "Drops documents whose final score is lower."),
  },
  errorType: Fault.badMember,
  missingType: Fault.badArgument,
  bind({ name, values }, context) {
    const script = scoreByScript(values.script, context, name ? `(_name: ${name})` : "", false);
    return new RescoredPrimitive(values.query.bind(context), scoring(script, values.min_score));
  },
});

function scoring(script: ScoreFunction, minScore: number | undefined): Rescorer {
  return {
    key: () => JSON.stringify(script.description),
    describe: (inner) => `script_score (${inner}, script: {${script.description}})`,
    minScore,
    boostsInner: false,
    start: (_, boost) => ({
      apply(docs, scores) {
        const all = script.values?.(docs);
        for (let at = 0; at < docs.length; at++) {
          scores[at] = Math.fround(all ? all[at] : script.value(docs[at], scores[at])) * boost;
          if (Number.isNaN(scores[at])) throw illegalArgument("A script gave the score [NaN]");
        }
      },
      explain(doc, inner, score) {
        const own = script.explain(doc, inner);
        if (boost === 1) return own;
        return matched(score, "Boosted score, product of:", [matched(boost, "boost"), own]);
      },
    }),
  };
}
