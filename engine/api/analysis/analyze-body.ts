import type { Reference } from "../../analysis/custom-analyzer";
import { badRequest, Fault } from "../../errors";
import { type Json, JsonObject } from "../../json";
import {
  kinds,
  optional,
  readParameters,
  type ValueKind,
  type Values,
  wrongKind,
} from "../../parameters";

const text: ValueKind<string> = {
  shape: { kind: "string" },
  read(value, reading) {
    if (typeof value !== "string") throw wrongKind(value, "a string", reading);
    return value;
  },
};

const texts: ValueKind<string[]> = {
  shape: text.shape,
  read: (value, reading) =>
    Array.isArray(value)
      ? kinds.listOf(kinds.string).read(value, reading)
      : [text.read(value, reading)],
};

const reference: ValueKind<Reference> = {
  shape: { kind: "any" },
  read(value, reading) {
    if (typeof value === "string" || value instanceof JsonObject) return value;
    throw wrongKind(value, "a name or a definition", reading);
  },
};

export const ANALYZE_PARAMETERS = {
  text: optional(texts, "The text, or a list of the values of one field.", []),
  analyzer: optional(
    { ...text, shape: kinds.analyzerName.shape },
    "A built-in analyzer, or one of the index.",
  ),
  field: optional({ ...text, shape: kinds.fieldName().shape }, "Use this field's analyzer."),
  normalizer: optional(text, "A normalizer of the index."),
  char_filter: optional(kinds.listOf(reference), "Character filters: names or definitions.", []),
  tokenizer: optional(reference, "A tokenizer: a name or a definition."),
  filter: optional(kinds.listOf(reference), "Token filters: names or definitions.", []),
  explain: optional(kinds.boolean, "Show the tokens after each stage.", false),
  attributes: optional(texts, "With `explain`, the only extra attributes to show.", []),
};

export type AnalyzeBody = Values<typeof ANALYZE_PARAMETERS>;

function problemWith(body: AnalyzeBody, hasIndex: boolean): string | undefined {
  const hasStages =
    body.tokenizer !== undefined || body.filter.length + body.char_filter.length > 0;
  if (body.text.length === 0) return "needs [text]";
  if (body.normalizer !== undefined && !hasIndex) return "needs an index to find a [normalizer]";
  if (body.normalizer !== undefined && body.analyzer !== undefined) {
    return "cannot have both [normalizer] and [analyzer]";
  }
  const whole = (["analyzer", "normalizer", "field"] as const).find(
    (key) => body[key] !== undefined,
  );
  return whole && hasStages ? `cannot add a tokenizer or filters to a named [${whole}]` : undefined;
}

export function readAnalyzeBody(json: Json | undefined, hasIndex: boolean): AnalyzeBody {
  if (json === undefined) throw badRequest(Fault.unreadable, "[_analyze] needs a body with [text]");
  const options = { owner: "_analyze", errorType: Fault.badMember };
  const body = readParameters(json, ANALYZE_PARAMETERS, options);
  const problem = problemWith(body, hasIndex);
  if (problem) throw badRequest(Fault.invalidRequest, `[_analyze] ${problem}`);
  return body;
}
