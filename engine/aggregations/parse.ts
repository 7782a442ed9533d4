import { EngineError, Fault, parsingError } from "../errors";
import { type Json, JsonObject, kindOf } from "../json";
import { kinds, type Registry, type ValueKind } from "../parameters";
import { placing, reportingAs } from "../queries/failures";
import type { Aggregation, AggregationDefinition } from "./aggregation";

/** Aggregations within aggregations. */
export const MAX_AGGREGATION_DEPTH = 100;

const CHILD_KEYS = ["aggs", "aggregations"];

/** Aggregations by name. Read it inside `withSyntax`, since some of them hold queries. */
export function aggregationsKind(
  registry: Registry<AggregationDefinition>,
): ValueKind<Aggregation[]> {
  return {
    shape: { kind: "aggregations" },
    read: (value, reading) => parseLevel(kinds.object.read(value, reading), registry, 1),
  };
}

function parseLevel(
  level: JsonObject,
  registry: Registry<AggregationDefinition>,
  depth: number,
): Aggregation[] {
  if (depth > MAX_AGGREGATION_DEPTH) {
    throw parsingError(
      `Aggregations are nested deeper than the limit of ${MAX_AGGREGATION_DEPTH} levels`,
      { place: { object: level } },
    );
  }
  return Array.from(level, ([name, json]) =>
    placing({ object: level, key: name }, () => parseAggregation(name, json, registry, depth)),
  );
}

function parseAggregation(
  name: string,
  json: Json,
  registry: Registry<AggregationDefinition>,
  depth: number,
): Aggregation {
  if (!/^[^[\]>]+$/.test(name)) {
    throw parsingError(`[${name}] cannot name an aggregation: [, ] and > are kept for paths`);
  }
  if (!(json instanceof JsonObject)) {
    throw parsingError(`The aggregation [${name}] must be an object, but is ${kindOf(json)}`);
  }
  const objectAt = (key: string): JsonObject => {
    const value = json.get(key);
    if (value instanceof JsonObject) return value;
    throw parsingError(`[${key}] in [${name}] must be an object, but is ${kindOf(value)}`, {
      place: { object: json, key },
      hint: registry.names.has(name) ? `Give it a name: {"my_name": {"${name}": …}}.` : undefined,
    });
  };
  const keys = [...json.keys()];
  keys.forEach(objectAt);
  const [type, secondType] = keys.filter((key) => key !== "meta" && !CHILD_KEYS.includes(key));
  const [childKey, secondChildKey] = keys.filter((key) => CHILD_KEYS.includes(key));
  if (type === undefined) throw parsingError(`The aggregation [${name}] has no type`);

  const place = { object: json, key: type };
  const definition = registry.find(type, place);
  if (!definition) {
    const hint = registry.hintFor(type);
    throw parsingError(`There is no aggregation called [${type}]`, { place, hint });
  }
  const body = objectAt(type);
  const { errorType = Fault.badMember } = definition;
  const read = (): unknown =>
    definition.body.read(body, { owner: name, key: type, place, errorType });
  const isTableDriven = definition.errorType === undefined;
  const settings = isTableDriven ? reportingAs(errorType, place, read) : placing(place, read);
  placing(place, () => definition.check?.(settings));

  const extra = secondType ?? secondChildKey;
  if (extra !== undefined) {
    throw parsingError(
      `[${name}] has both [${extra === secondType ? type : childKey}] and [${extra}]`,
      {
        place: { object: json, key: extra },
        hint: "Give each aggregation a name of its own, beside this one or under its `aggs`.",
      },
    );
  }
  const children = childKey ? parseLevel(objectAt(childKey), registry, depth + 1) : [];
  if (childKey && definition.family === "metric") {
    const reason = `[${name}] is a [${type}] metric, which cannot hold other aggregations`;
    throw new EngineError(500, Fault.misplacedAggregation, reason, {
      place: { object: json, key: childKey },
    });
  }
  const meta = json.has("meta") ? objectAt("meta") : undefined;
  return { name, definition, settings, body, meta, children };
}
