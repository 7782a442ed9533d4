import { badRequest, EngineError, Fault, illegalArgument, parsingError } from "../errors";
import { type Json, JsonObject, kindOf } from "../json";
import type { Registry } from "../parameters";
import { placing, reportingAs } from "../queries/failures";
import type { Aggregation, AggregationDefinition } from "./aggregation";

/** Aggregations within aggregations. */
export const MAX_AGGREGATION_DEPTH = 100;

const CHILD_KEYS = ["aggs", "aggregations"];

export function parseAggregations(
  json: JsonObject,
  registry: Registry<AggregationDefinition>,
): Aggregation[] {
  return placed(parseLevel(json, registry, 1));
}

/** Checks where each aggregation stands, and puts each pipeline after those that it reads. */
function placed(siblings: readonly Aggregation[], parent?: Aggregation): Aggregation[] {
  const ordered = new Set<Aggregation>();
  const add = (aggregation: Aggregation, readers: readonly Aggregation[]): void => {
    const { name, definition, settings, body } = aggregation;
    if (ordered.has(aggregation)) return;
    const place = { object: body };
    if (readers.includes(aggregation) || readers.length > MAX_AGGREGATION_DEPTH) {
      const problem = `leads back to itself, or through more than ${MAX_AGGREGATION_DEPTH} others`;
      throw badRequest(Fault.invalidRequest, `The [buckets_path] of [${name}] ${problem}`, {
        place,
      });
    }
    const inputs = placing(place, () =>
      definition.place?.(settings, { aggregation, parent, siblings }),
    );
    for (const input of inputs || []) add(input, [...readers, aggregation]);
    ordered.add(aggregation);
  };
  for (const aggregation of siblings) add(aggregation, []);
  return Array.from(ordered, (each) => ({ ...each, children: placed(each.children, each) }));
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

function checkRequired(
  { name, body: { shape }, missingType }: AggregationDefinition,
  body: JsonObject,
): void {
  if (!missingType || shape.kind !== "object") return;
  for (const [key, { isRequired }] of Object.entries(shape.parameters)) {
    if (!isRequired || body.has(key)) continue;
    throw badRequest(missingType, `[${name}] needs [${key}]`, { place: { object: body } });
  }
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
  checkRequired(definition, body);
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
  if (childKey && definition.family === "pipeline") {
    throw illegalArgument(
      `[${name}] is a [${type}] pipeline, which cannot hold other aggregations`,
      {
        place: { object: json, key: childKey },
      },
    );
  }
  const meta = json.has("meta") ? objectAt("meta") : undefined;
  return { name, definition, settings, body, meta, children };
}
