import { Fault } from "../../errors";
import { jsonDouble, type JsonObject } from "../../json";
import { kinds, readParameters, required } from "../../parameters";
import { scriptKind } from "../../script";
import type { ScriptInput } from "../../script/core/script";
import type { Matches } from "../../shards/matches";
import {
  afterNumber,
  modeOf,
  pick,
  requireNumbers,
  signOf,
  SORT_OPTIONS,
  valuesReader,
} from "./sort-options";
import { doubleColumn, type SortColumn, type SortRule, valueColumn } from "./sort-rule";

const PARAMETERS = {
  script: required(scriptKind, "Computes the value to sort by."),
  type: required(kinds.choice("number", "string"), "What the script returns."),
  ...SORT_OPTIONS,
};

export function scriptSort(body: JsonObject): SortRule {
  const options = readParameters(body, PARAMETERS, {
    owner: "_script",
    feature: "sort",
    errorType: Fault.badMember,
    missingType: Fault.badArgument,
  });
  const [sign, mode] = [signOf(options), modeOf(options)];
  const isText = options.type === "string";
  return {
    by: "_script",
    sign,
    bind(shard) {
      if (isText) requireNumbers(options.mode, "the script");
      const script = shard.compile(options.script, isText ? "string_sort" : "number_sort");
      const column = ({ docs, scoreOf }: Matches): SortColumn => {
        const inputOf = (doc: number): ScriptInput => {
          const score = script.usesScore ? scoreOf(doc) : undefined;
          return { documents: shard.documents, doc, score };
        };
        const read = valuesReader(shard, options, (doc) => [
          isText ? String(script.run(inputOf(doc))) : script.runAsNumber(inputOf(doc)),
        ]);
        return isText
          ? valueColumn(docs, sign, (doc) => pick(read(doc), mode, false) ?? null)
          : doubleColumn(docs, sign, (doc) =>
              Number(pick(read(doc), mode, false) ?? Number.MAX_VALUE),
            );
      };
      if (isText) return { isText, column, json: String, parse: String };
      return { column, json: (value) => jsonDouble(Number(value)), parse: afterNumber };
    },
  };
}
