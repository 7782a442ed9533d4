// Runs the script of a runtime or derived field.
import { illegalArgument } from "../../errors";
import type { Json } from "../../json";
import type { Mapping } from "../../mapping/field";
import type { MappingContext } from "../../mapping/field-type";
import { scriptDocuments } from "../../queries/fields/doc-values";
import {
  compileScript,
  type ScriptContext,
  type ScriptDocuments,
  type ScriptSpec,
} from "../../script";
import type { Shard } from "../../store";

export type PerDocument<T> = (store: Shard, doc: number) => T;

/** How many runtime fields may read one another in a chain. */
const MAX_CHAIN = 5;

/** The fields whose scripts are running, outermost first. */
const running: string[] = [];

export function emitter(
  name: string,
  spec: ScriptSpec,
  scriptContext: ScriptContext,
  mapping: Mapping,
  { indexName }: MappingContext,
): PerDocument<Json[]> {
  const script = compileScript(spec, scriptContext, new Map());
  const readable = new WeakMap<Shard, ScriptDocuments>();
  return (shard, doc) => {
    if (running.includes(name) || running.length >= MAX_CHAIN) {
      const problem = running.includes(name) ? "a circle" : `a chain of over ${MAX_CHAIN}`;
      throw illegalArgument(`Runtime fields form ${problem}: ${[...running, name].join(" -> ")}`);
    }
    if (!readable.has(shard)) {
      readable.set(
        shard,
        scriptDocuments({ index: { name: indexName, mapping }, view: { shard } }),
      );
    }
    running.push(name);
    try {
      return script.run({ documents: readable.get(shard), doc }) as Json[];
    } finally {
      running.pop();
    }
  };
}

/** Remembers the answer for the last document, which several readers ask about in a row. */
export function lastOnly<T>(compute: PerDocument<T>): PerDocument<T> {
  let last: { store: Shard; generation: number; doc: number; value: T } | undefined;
  return (store, doc) => {
    const { generation } = store;
    if (last?.store !== store || last.generation !== generation || last.doc !== doc) {
      last = { store, generation, doc, value: compute(store, doc) };
    }
    return last.value;
  };
}
