import { EngineError, Fault, illegalArgument, unsupported } from "../errors";
import { type Json, JsonObject } from "../json";
import { kinds, optional, readParameters } from "../parameters";
import { compileWholeRegex } from "../patterns/java";
import { conventions } from "../runtime";
import { mappingError } from "./field-type";
import { fitsPattern } from "../patterns/name-pattern";
import { lastPart } from "./nodes";

/** What a new field's value looks like. */
export type DetectedType = "object" | "string" | "long" | "double" | "boolean" | "date";

export const DYNAMIC_TEMPLATE_PARAMETERS = {
  match: optional(kinds.string, "A pattern that the field's own name must fit."),
  path_match: optional(kinds.string, "A pattern that its full dotted name must fit."),
  unmatch: optional(kinds.string, "A pattern that its own name must not fit."),
  path_unmatch: optional(kinds.string, "A pattern that its full name must not fit."),
  match_mapping_type: optional(
    kinds.choice("*", "object", "string", "long", "double", "boolean", "date", "binary"),
    "The JSON type that its value must have.",
  ),
  match_pattern: optional(kinds.choice("simple", "regex"), "How patterns are read.", "simple"),
  mapping: optional(kinds.object, "The field's mapping. May hold `{name}` and `{dynamic_type}`."),
  runtime: optional(kinds.object, "In place of `mapping`, to make it a runtime field."),
} as const;

export interface DynamicTemplate {
  readonly printed: JsonObject;
  readonly isRuntime: boolean;
  fits(name: string, detected: DetectedType): boolean;
  /** The mapping for a field that fits, whose type would otherwise be `dynamicType`. */
  mappingFor(name: string, dynamicType: string): JsonObject;
}

export function parseDynamicTemplate(named: JsonObject): DynamicTemplate {
  if (named.size !== 1) {
    throw mappingError("A dynamic template must be an object with one key, its name", {
      place: { object: named },
    });
  }
  const [[owner, json]] = named;
  const { takesTemplateLists } = conventions();
  if (takesTemplateLists && json instanceof JsonObject && [...json.values()].some(Array.isArray)) {
    throw unsupported("lists of conditions in a dynamic template", { object: json });
  }
  const values = readParameters(json, DYNAMIC_TEMPLATE_PARAMETERS, {
    owner,
    feature: "dynamic template",
    errorType: Fault.badArgument,
    missingType: Fault.badMapping,
  });
  if ((values.match ?? values.path_match ?? values.match_mapping_type) === undefined) {
    if (takesTemplateLists)
      throw unsupported("a dynamic template with no condition", { object: named });
    throw mappingError(`[${owner}] needs [match], [path_match] or [match_mapping_type]`, {
      place: { object: named, key: owner },
    });
  }
  const definition = values.mapping ?? values.runtime;
  if (!definition || (values.mapping && values.runtime)) {
    const problem = definition ? "cannot have both [mapping] and [runtime]" : "needs [mapping]";
    throw mappingError(`[${owner}] ${problem}`, { place: { object: json as JsonObject } });
  }
  const isRuntime = values.runtime !== undefined;
  const isRegex = values.match_pattern === "regex";
  const [match, pathMatch, unmatch, pathUnmatch] = (
    [values.match, values.path_match, values.unmatch, values.path_unmatch] as const
  ).map((pattern) => (pattern === undefined ? undefined : compile(pattern, isRegex)));
  const type = values.match_mapping_type === "*" ? undefined : values.match_mapping_type;
  const printed = JsonObject.of({
    ...values,
    match_mapping_type: type ?? (match || pathMatch ? undefined : "*"),
    match_pattern: isRegex ? "regex" : undefined,
  });
  return {
    printed: new JsonObject([[owner, printed]]),
    isRuntime,
    fits: (name, detected) =>
      !(isRuntime && detected === "object") &&
      (type ?? detected) === detected &&
      (match?.(lastPart(name)) ?? true) &&
      (pathMatch?.(name) ?? true) &&
      !unmatch?.(lastPart(name)) &&
      !pathUnmatch?.(name),
    mappingFor(name, dynamicType) {
      const fill = (text: string): string =>
        text.replace(/\{(name|dynamic_type|dynamicType)\}/g, (_, variable) =>
          variable === "name" ? lastPart(name) : dynamicType,
        );
      const mapping = mapStrings(definition, fill) as JsonObject;
      return mapping.has("type") ? mapping : mapping.set("type", dynamicType);
    },
  };
}

function compile(pattern: string, isRegex: boolean): (name: string) => boolean {
  if (!isRegex) return (name) => fitsPattern(pattern, name);
  try {
    return compileWholeRegex(pattern);
  } catch (error) {
    const isMistake = error instanceof EngineError && error.fault === Fault.badPattern;
    throw isMistake ? illegalArgument(error.message) : error;
  }
}

function mapStrings(json: Json, convert: (text: string) => string): Json {
  if (typeof json === "string") return convert(json);
  if (Array.isArray(json)) return json.map((item) => mapStrings(item, convert));
  if (!(json instanceof JsonObject)) return json;
  return new JsonObject(
    Array.from(json, ([key, value]) => [convert(key), mapStrings(value, convert)]),
  );
}
