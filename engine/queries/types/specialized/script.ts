import { required } from "../../../parameters";
import { scriptKind } from "../../../script";
import { bindScript } from "../../fields/bound-script";
import { defineQuery } from "../../define";
import { documentsWhere } from "../../primitives/documents-where";
import type { QueryDefinition } from "../../query";

export const script: QueryDefinition = defineQuery({
  name: "script",
  help: "Matches the documents for which a script returns true.",
  parameters: { script: required(scriptKind, "Returns a boolean. It reads fields through `doc`.") },
  bind({ values }, context) {
    const bound = bindScript(values.script, "filter", context);
    return documentsWhere(`ScriptQuery(${bound.description})`, bound.asBoolean);
  },
});
