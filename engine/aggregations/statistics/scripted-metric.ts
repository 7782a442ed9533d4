import { illegalArgument } from "../../errors";
import { type Json, JsonObject } from "../../json";
import { kinds, optional } from "../../parameters";
import { checkInterrupt } from "../../runtime";
import {
  type CompiledScript,
  type ScriptContext,
  scriptKind,
  type ScriptSpec,
  type ScriptState,
} from "../../script";
import type { Matches, Selection } from "../../shards/matches";
import { type AggregationDefinition, defineAggregation } from "../aggregation";

export const scriptedMetric: AggregationDefinition = defineAggregation({
  name: "scripted_metric",
  help: "Any figure that four scripts compute: to begin, for each document, for each shard, and last.",
  family: "metric",
  parameters: {
    init_script: optional(scriptKind, "Prepares the map `state`, once in each shard."),
    map_script: optional(scriptKind, "Adds each `doc` to `state`. It is needed."),
    combine_script: optional(scriptKind, "Turns `state` into a shard's result. It is needed."),
    reduce_script: optional(scriptKind, "Turns the shards' `states` into one. It is needed."),
    params: optional(kinds.object, "Values that all four scripts read as `params.name`."),
  },
  prepare(values, { shards, name }) {
    const compile = (script: ScriptSpec | undefined, stage: string): CompiledScript => {
      if (!script) throw illegalArgument(`[${name}] needs a [${stage}_script]`);
      const shared = [...(values.params ?? [])];
      const [repeated] = shared.find(([key]) => script.params.has(key)) ?? [];
      if (repeated !== undefined) {
        throw illegalArgument(`[${repeated}] is in the [params] of [${name}] and of its script`);
      }
      const params = new JsonObject([...shared, ...script.params]);
      return shards[0].compile({ ...script, params }, `metric_${stage}` as ScriptContext);
    };
    const init = values.init_script && compile(values.init_script, "init");
    const map = compile(values.map_script, "map");
    const combine = compile(values.combine_script, "combine");
    const reduce = compile(values.reduce_script, "reduce");

    const resultOf = ({ shard, docs, scoreOf }: Matches): unknown => {
      const state: ScriptState = { items: 0 };
      const { documents } = shard;
      init?.run({ state });
      for (const doc of docs) {
        checkInterrupt();
        map.run({ state, documents, doc, score: map.usesScore ? scoreOf(doc) : undefined });
      }
      combine.run({ state });
      return state.value;
    };
    const valueOf = (selection: Selection): Json => {
      const results = selection.map((matches) => matches.shard.guard(() => resultOf(matches)));
      // A bucket that only fills a gap was in no shard.
      return reduce.run({ state: { value: results.length > 0 ? results : [null], items: 0 } });
    };
    return { answer: (selection) => ({ value: valueOf(selection) }) };
  },
});
