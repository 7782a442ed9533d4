import { Fault } from "../../../errors";
import { floatToString } from "../../../json";
import { kinds, required } from "../../../parameters";
import { defineQuery } from "../../define";
import { subQuery } from "../../parse";
import { matched, type Primitive } from "../../primitives";
import { RescoredPrimitive, type Rescorer } from "../../primitives/rescored";
import type { QueryDefinition } from "../../query";
import { failingAs } from "../../failures";

export const boosting: QueryDefinition = defineQuery({
  name: "boosting",
  help: "Matches one query, and lowers the score of what also matches another.",
  parameters: {
    positive: required(subQuery(), "The query that documents must match."),
    negative: required(subQuery("filter"), "The query that marks the documents to push down."),
    negative_boost: required(
      failingAs(Fault.malformed, kinds.atLeast(0, kinds.float)),
      "Multiplies the score of those documents; usually between 0 and 1.",
    ),
  },
  bind({ values }, context) {
    const positive = values.positive.bind(context);
    const negative = values.negative.bind(context);
    return new RescoredPrimitive(positive, demotion(negative, values.negative_boost));
  },
});

function demotion(negative: Primitive, factor: number): Rescorer {
  const source = (): string => `score(${negative.describe()})`;
  return {
    key: () => `boosting(${factor},${negative.key})`,
    describe: (inner) =>
      `FunctionScoreQuery(${inner}, scored by boost(queryboost(${source()})^${floatToString(factor)}))`,
    boostsInner: false,
    start(view, boost, description) {
      const weight = view.filter(negative.rewrite());
      return {
        apply(docs, scores) {
          const demoted = weight.matchesAmong(docs);
          for (let at = 0, next = 0; at < docs.length; at++) {
            const isDemoted = demoted[next] === docs[at];
            if (isDemoted) next++;
            scores[at] = (isDemoted ? scores[at] * factor : scores[at]) * boost;
          }
        },
        explain(doc, inner, score) {
          const reason = matched(factor, `Matched boosting query ${source()}`);
          const own = weight.isMatch(doc)
            ? matched(inner.value * factor, "product of:", [inner, reason])
            : inner;
          return boost === 1
            ? matched(score, `weight(${description()}), result of:`, [own])
            : matched(score, `weight(${description()}), product of:`, [
                matched(boost, "boost"),
                own,
              ]);
        },
      };
    },
  };
}
