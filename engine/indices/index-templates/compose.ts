import { illegalArgument } from "../../errors";
import { JsonObject } from "../../json";
import { readAliases } from "../alias";
import type { NewIndex } from "../catalog";
import type { DataStream } from "../live-index";
import { readSettings } from "../settings";
import { composeMappings, overlayMappings } from "./merge-mappings";
import { type Named, namesIn, objectIn } from "./stored";

type Merge = (earlier: JsonObject, later: JsonObject) => JsonObject;

/**
 * Reads an object with `settings`, `mappings` and `aliases`. An alias that the request has `given`
 * under the same name, before `{index}` is filled in, is left out.
 */
export function layerOf(body: JsonObject | undefined, index: string, given?: NewIndex): NewIndex {
  const aliases = [...readAliases(body?.get("aliases"))]
    .filter(([name]) => !given?.aliases?.has(name))
    .map(([name, alias]) => [name.replaceAll("{index}", index), alias] as const);
  return {
    settings: readSettings(objectIn(body, "settings") ?? new JsonObject()),
    mappings: objectIn(body, "mappings"),
    aliases: new Map(aliases),
  };
}

/** Later layers win. */
function stack(layers: readonly NewIndex[], merge: Merge): NewIndex {
  return {
    settings: new Map(layers.flatMap(({ settings }) => [...(settings ?? [])])),
    mappings: layers.flatMap(({ mappings }) => mappings ?? []).reduce(merge, new JsonObject()),
    aliases: new Map(layers.flatMap(({ aliases }) => [...(aliases ?? [])])),
  };
}

/** What a composable template and its components make of an index, under what its request gave. */
export function composed(
  template: JsonObject,
  components: ReadonlyMap<string, JsonObject>,
  index: string,
  given: NewIndex = {},
): NewIndex {
  const used = namesIn(template, "composed_of").flatMap((name) => components.get(name) ?? []);
  const layers = [...used, template].map((each) =>
    layerOf(objectIn(each, "template"), index, given),
  );
  const field = streamOptionsOf(template)?.timestampField;
  const time = field && new JsonObject([[field, JsonObject.of({ type: "date" })]]);
  const first = time ? [{ mappings: JsonObject.of({ properties: time }) }] : [];
  return stack([...first, ...layers, given], composeMappings);
}

/** The same for legacy templates, lowest order first. */
export function overlaid(templates: readonly Named[], index: string, given: NewIndex): NewIndex {
  return stack(
    [...templates.map(([, each]) => layerOf(each, index, given)), given],
    overlayMappings,
  );
}

/** `undefined` if the template is for plain indices. */
export function streamOptionsOf(
  template: JsonObject,
): Omit<DataStream, "name" | "generation"> | undefined {
  const options = objectIn(template, "data_stream");
  return (
    options && {
      timestampField: String(objectIn(options, "timestamp_field")?.get("name") ?? "@timestamp"),
      isHidden: options.get("hidden") === true,
      takesRouting: options.get("allow_custom_routing") === true,
    }
  );
}

export function checkTimestampType(field: string, type: string | undefined): void {
  if (type === "date" || type === "date_nanos") return;
  throw illegalArgument(
    `A data stream's [${field}] must be a [date] or a [date_nanos], not [${type}]`,
  );
}
