import { printJson } from "../../json";
import { compileScript, type ScriptContext, type ScriptInput, type ScriptSpec } from "../../script";
import type { QueryContext } from "../query";
import { scriptDocuments } from "./doc-values";

/** A script that is ready to run on one shard's documents. */
export interface BoundScript {
  /** Tells it from every other script. */
  readonly description: string;
  readonly usesScore: boolean;
  asNumber(doc: number, score?: number, notes?: Pick<ScriptInput, "describe" | "measured">): number;
  asBoolean(doc: number): boolean;
}

export function bindScript(
  spec: ScriptSpec,
  use: ScriptContext,
  context: QueryContext,
): BoundScript {
  const script = compileScript(spec, use, context.catalog.scripts);
  const documents = scriptDocuments(context);
  const origin =
    spec.id === undefined
      ? `type=inline, lang='${spec.lang}', idOrCode='${spec.source}', options={}`
      : `type=stored, lang='null', idOrCode='${spec.id}', options=null`;
  const params = Array.from(spec.params, ([name, value]) => `${name}=${printJson(value)}`);
  return {
    description: `Script{${origin}, params={${params.join(", ")}}}`,
    usesScore: script.usesScore,
    asNumber: (doc, score, notes) => script.runAsNumber({ documents, doc, score, ...notes }),
    asBoolean: (doc) => script.runAsBoolean({ documents, doc }),
  };
}
