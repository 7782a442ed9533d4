import { decodeBase64 } from "../../../bitmap";
import { badRequest, Fault, illegalArgument } from "../../../errors";
import { kinds, required, type ValueKind } from "../../../parameters";
import { defineQuery } from "../../define";
import { readQueryText } from "../../parse";
import type { Query, QueryDefinition } from "../../query";

const encodedQuery: ValueKind<Query> = kinds.refine(kinds.string, (base64, reading) => {
  const { place } = reading;
  if (base64 === "") throw illegalArgument("[query] in [wrapper] must not be empty", { place });
  const bytes = decodeBase64(base64.trim());
  if (!bytes) throw badRequest(Fault.brokenJson, "[query] in [wrapper] is not base64", { place });
  const text = new TextDecoder().decode(bytes);
  if (!text.trimStart().startsWith("{")) {
    throw badRequest(Fault.badMember, "[query] in [wrapper] does not encode JSON", {
      place,
    });
  }
  return readQueryText(text, reading);
});

const definition = defineQuery({
  name: "wrapper",
  help: "Runs a query that is given as base64-encoded JSON.",
  parameters: { query: required(encodedQuery, "The query's JSON, in base64.") },
  bind: ({ values }, context) => values.query.bind(context),
});

/** It has no `boost` or `_name` of its own. */
export const wrapper: QueryDefinition = {
  ...definition,
  parameters: { query: definition.parameters.query },
};
