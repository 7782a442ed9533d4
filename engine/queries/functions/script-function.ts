import { illegalArgument } from "../../errors";
import { kinds, required, type ValueKind } from "../../parameters";
import { conventions } from "../../runtime";
import { type ScriptInput, scriptKind, type ScriptSpec } from "../../script";
import { bindScript } from "../fields/bound-script";
import { matched } from "../primitives";
import type { QueryContext } from "../query";
import type { FunctionBinder, ScoreFunction } from "./score-function";

declare module "../../conventions/searching" {
  interface SearchQuirks {
    /** Script languages that a plugin brings, in which a score is all that can be asked for. */
    readonly scoreLanguages?: ReadonlyMap<
      string,
      (spec: ScriptSpec, context: QueryContext) => ScoreFunction
    >;
  }
}

/** How many results of vector functions an explanation lists, as a loop can call one often. */
const MAX_MEASURES = 8;

export const scriptFunction: ValueKind<FunctionBinder> = kinds.refine(
  kinds.objectOf({ script: required(scriptKind, "Returns a score. `_score` is the query's.") }),
  ({ script }): FunctionBinder =>
    (context, label) =>
      scoreByScript(script, context, label, true),
);

/** With `alwaysShowsScore`, an explanation has the query's own even if the script ignores it. */
export function scoreByScript(
  spec: ScriptSpec,
  context: QueryContext,
  label: string,
  alwaysShowsScore: boolean,
): ScoreFunction {
  const builtIn = conventions().scoreLanguages?.get(spec.lang);
  if (builtIn) return builtIn(spec, context);
  const script = bindScript(spec, "score", context);
  const description = `script score function${label}, computed with script:"${script.description}"`;
  const value = (doc: number, score: number, notes?: ScriptInput): number => {
    const result = script.asNumber(doc, score, notes);
    if (!(result < 0)) return result;
    throw illegalArgument(`A script gave the negative score [${result}]`, { place: spec.place });
  };
  return {
    description,
    value: (doc, score) => value(doc, score),
    explain(doc, inner) {
      const showsScore = alwaysShowsScore || script.usesScore;
      const details = showsScore ? [matched(inner.value, "_score: ", [inner])] : [];
      let own: string | undefined;
      const result = value(doc, inner.value, {
        describe: (text) => (own = text),
        measured(name, measure) {
          if (details.length < MAX_MEASURES) details.push(matched(Math.fround(measure), name));
        },
      });
      return matched(Math.fround(result), own ?? description, details);
    },
  };
}
