import { badRequest, didYouMean, EngineError, Fault, parsingError, type Place } from "../errors";
import { JsonObject, kindOf } from "../json";
import { type ParameterTable, readParameters, warnIfDeprecated } from "../parameters";
import type { ClauseBody } from "./parsed-query";
import type { QueryDefinition } from "./query";

/** The types for which the real server reports a list in the shorthand as a fault of its own. */
const FAULTS_ON_LISTS = /^(match(_phrase|_phrase_prefix|_bool_prefix)?|prefix|wildcard|regexp)$/;

/** Reads what stands under a query type's name, in whichever shape its definition allows. */
export function readBody(definition: QueryDefinition, body: JsonObject): ClauseBody {
  const { name: owner, parameters: table, fieldKey, synonyms, errorType, missingType } = definition;
  const options = { owner, feature: `query:${owner}`, errorType, missingType };
  if (!fieldKey) {
    for (const key in synonyms) if (body.has(key)) warnIfDeprecated(options.feature, key);
    return { values: readParameters(renamed(body, synonyms), table, options), parameters: body };
  }

  const isParameter = (key: string): boolean =>
    fieldKey.style === "beside" && key !== fieldKey.holds && Object.hasOwn(table, key);
  const field = onlyField(definition, body, isParameter);
  const value = body.get(field) ?? null;
  const fieldPlace: Place = { object: body, key: field, part: "value" };
  if (fieldKey.style === "keyed" && value instanceof JsonObject) {
    const values = readParameters(renamed(value, synonyms), table, options);
    return { field, fieldPlace, values, parameters: value };
  }

  const held = fieldKey.style === "keyed" ? fieldKey.shorthand : fieldKey.holds;
  if (held === undefined) {
    const reason = `[${field}] in [${owner}] must hold an object, but holds ${kindOf(value)}`;
    throw parsingError(reason, { place: fieldPlace });
  }
  if (Array.isArray(value) && FAULTS_ON_LISTS.test(owner)) {
    const reason = `[${owner}] takes one value for [${field}], but was given a list`;
    const hint = "Use a `terms` query, or a clause for each value in a `bool` query.";
    throw new EngineError(500, Fault.listForValue, reason, { place: fieldPlace, hint });
  }
  const reading = { owner, key: field, place: fieldPlace, errorType: Fault.malformed };
  const heldValue = table[held].kind.read(value, reading);
  const beside = { ...options, except: [field] };
  const values: Record<string, unknown> = readParameters(body, tableWithout(table, held), beside);
  values[held] = heldValue;
  return { field, fieldPlace, values, parameters: fieldKey.style === "keyed" ? undefined : body };
}

const REDUCED_TABLES = new WeakMap<ParameterTable, ParameterTable>();

/** Copying a table costs more than reading a clause. A table always lacks the same `held` key. */
function tableWithout(table: ParameterTable, held: string): ParameterTable {
  let reduced = REDUCED_TABLES.get(table);
  if (!reduced) {
    reduced = Object.fromEntries(Object.entries(table).filter(([key]) => key !== held));
    REDUCED_TABLES.set(table, reduced);
  }
  return reduced;
}

/** The object itself, unless it uses a synonym. */
function renamed(object: JsonObject, synonyms: QueryDefinition["synonyms"]): JsonObject {
  const used = Object.entries(synonyms ?? {}).filter(([synonym]) => object.has(synonym));
  if (used.length === 0) return object;
  const names = new Map(used);
  return new JsonObject(Array.from(object, ([key, value]) => [names.get(key) ?? key, value]));
}

function onlyField(
  { name, parameters, missingType }: QueryDefinition,
  body: JsonObject,
  isParameter: (key: string) => boolean,
): string {
  const [field, second] = [...body.keys()].filter((key) => !isParameter(key));
  if (second !== undefined) {
    throw parsingError(`[${name}] takes one field, but has [${field}] and [${second}]`, {
      place: { object: body, key: second },
      hint: Object.hasOwn(parameters, second)
        ? `Put \`${second}\` in an object under \`${field}\`, with the other parameters.`
        : (didYouMean(second, Object.keys(parameters).filter(isParameter)) ??
          "Write a clause for each field, and list them in a `bool` query."),
    });
  }
  if (field) return field;
  const type = field === "" ? Fault.badArgument : (missingType ?? Fault.malformed);
  throw badRequest(type, `[${name}] needs a field`, { place: { object: body } });
}
