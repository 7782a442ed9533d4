import { didYouMean, EngineError, Fault, illegalArgument, unsupported } from "../errors";
import { definePart } from "../runtime";
import type { CompiledScript, ScriptContext, ScriptSpec, StoredScript } from "./core/script";

export type * from "./core/script";
export { scriptKind } from "./script-kind";

/** The real server's `script.max_size_in_bytes`. */
export const MAX_SCRIPT_BYTES: number = 65_535;

const interpreter = definePart(/script\b|_scripts\//, () => import("./interpreter"));

export function compileScript(
  spec: ScriptSpec,
  context: ScriptContext,
  stored: ReadonlyMap<string, StoredScript>,
): CompiledScript {
  const { place } = spec;
  const { lang, source = "" } = spec.id === undefined ? spec : findStored(spec.id, stored, spec);
  if (lang === "expression") throw unsupported("scripts in the [expression] language", place);
  if (lang !== "painless") {
    const hint = "Write the script in `painless`, the default language.";
    throw illegalArgument(`A script in the language [${lang}] cannot run here`, { place, hint });
  }
  if (new TextEncoder().encode(source).length > MAX_SCRIPT_BYTES) {
    const reason = `The script is longer than the limit of ${MAX_SCRIPT_BYTES} bytes`;
    throw illegalArgument(reason, { place });
  }
  return new (interpreter().PainlessScript)(source, context, spec);
}

function findStored(
  id: string,
  stored: ReadonlyMap<string, StoredScript>,
  { place }: ScriptSpec,
): StoredScript {
  const script = stored.get(id);
  if (script) return script;
  throw new EngineError(404, Fault.missingResource, `There is no stored script [${id}]`, {
    place,
    hint: didYouMean(id, stored.keys()),
  });
}
