import { Fault, illegalArgument } from "../../errors";
import type { LiveIndex } from "../../indices/live-index";
import { JsonObject } from "../../json";
import { fitsPattern } from "../../patterns/name-pattern";
import { kinds, optional, readParameters } from "../../parameters";
import { conventions } from "../../runtime";
import type { Route } from "../route";
import { indicesOf, RESOLVE_PARAMETERS } from "./resolve-options";
import { canMatch, INDEX_FILTER } from "./can-match";
import type { UrlParameters } from "../url-parameters";

export const FIELD_CAPABILITIES_PARAMETERS = {
  fields: optional(kinds.oneOrMany(kinds.fieldName()), "The fields, or patterns with `*`."),
  runtime_mappings: optional(kinds.object, "Runtime fields to add, as in a search."),
  index_filter: INDEX_FILTER,
} as const;

type Mapped = Pick<LiveIndex, "name" | "mapping">;

/** One field in one index. */
interface Capability {
  readonly index: string;
  readonly type: string;
  readonly searchable: boolean;
  readonly aggregatable: boolean;
  readonly isMetadata?: boolean;
  readonly meta?: JsonObject;
}

export const fieldCapabilities: Route = {
  methods: ["GET", "POST"],
  paths: ["/_field_caps", "/{index}/_field_caps"],
  help: "Shows each field's type across indices, and whether it can be searched and aggregated.",
  parameters: [...RESOLVE_PARAMETERS, "fields", "include_unmapped", "types", "filters"],
  unsupportedParameters: ["include_empty_fields"],
  handle(request) {
    const options = { owner: "_field_caps", errorType: Fault.badMember };
    const json = request.json() ?? new JsonObject();
    const {
      fields: inBody,
      runtime_mappings: added,
      index_filter: filter,
    } = readParameters(json, FIELD_CAPABILITIES_PARAMETERS, options);
    const inUrl = request.url.list("fields");
    if (inBody && inUrl) throw illegalArgument("[fields] is both in the URL and in the body");
    const patterns = inBody ?? inUrl ?? [];
    if (patterns.length === 0) throw illegalArgument("The request needs [fields] in its URL");
    const named = indicesOf(request, {
      purpose: conventions().skipsClosedCapabilities ? "metadata" : "upkeep",
    }).filter((index) => !index.isClosed);
    const indices = named
      .filter((index) => canMatch(request, index, filter))
      .map(({ name, mapping }) => ({
        name,
        mapping: added ? mapping.withRuntimeFields(added) : mapping,
      }));
    const names = new Set(indices.flatMap((index) => chosenNames(index, patterns, request.url)));
    const includesUnmapped = request.url.boolean("include_unmapped");
    const fields = Array.from(names, (name) => {
      const all = indices.map((index) => capabilityOf(index, name));
      return [
        name,
        byType(all.filter(({ type }) => includesUnmapped || type !== "unmapped")),
      ] as const;
    });
    return { body: { indices: indices.map(({ name }) => name), fields: new Map(fields) } };
  },
};

/** The fields that fit, and the objects above them. */
function chosenNames(index: Mapped, patterns: readonly string[], url: UrlParameters): string[] {
  const { mapping } = index;
  const [types, filters = []] = [url.list("types"), url.list("filters")];
  const unknown = filters.find(
    (filter) => !/^([+-]metadata|-parent|-nested|-multifield)$/.test(filter.replace(" ", "+")),
  );
  if (unknown) throw illegalArgument(`[${unknown}] is not a filter of fields`);
  const fits = (name: string): boolean => {
    if (!patterns.some((pattern) => fitsPattern(pattern, name))) return false;
    const { type, isMetadata } = capabilityOf(index, name);
    const isLeftOut: Record<string, unknown> = {
      "-metadata": isMetadata,
      "-nested": mapping.field(name)?.nestedPath !== undefined,
      "-multifield": name.includes(".") && mapping.field(name.slice(0, name.lastIndexOf("."))),
      "-parent": false,
    };
    const passes = (filter: string): boolean =>
      filter in isLeftOut ? !isLeftOut[filter] : isMetadata === true;
    return (types?.includes(type) ?? true) && filters.every(passes);
  };
  return [...mapping.fieldNames("*"), ...Object.keys(conventions().metadataCapabilities)]
    .filter(fits)
    .flatMap((name) => {
      if (filters.includes("-parent")) return [name];
      const above = Array.from(name.matchAll(/\./g), (dot) => name.slice(0, dot.index));
      return [name, ...above.filter((each) => !mapping.field(each))];
    });
}

function capabilityOf({ name: index, mapping }: Mapped, name: string): Capability {
  const { metadataCapabilities, describesFieldsFully } = conventions();
  if (Object.hasOwn(metadataCapabilities, name)) {
    const [abilities, type = name] = metadataCapabilities[name].split(" ");
    const [searchable, aggregatable] = [abilities.includes("s"), abilities.includes("a")];
    return { index, type, searchable, aggregatable, isMetadata: true };
  }
  const field = mapping.field(name);
  if (!field) {
    const object = mapping.object(name);
    // A runtime field's name may pass through an object that is not mapped.
    const isObject = object || mapping.fieldNames(`${name}.*`).length > 0;
    const type = isObject ? (object?.isNested ? "nested" : "object") : "unmapped";
    return { index, type, searchable: false, aggregatable: false };
  }
  const node = mapping.nodes.get(field.name);
  const isMapped = node?.kind === "field" && !field.docValues?.isComputed;
  const meta = isMapped ? node.parameters.get("meta") : field.meta;
  return {
    index,
    type: field.type,
    searchable: field.isIndexed || (describesFieldsFully && field.hasDocValues),
    aggregatable: field.docValues !== undefined,
    meta: meta instanceof JsonObject ? meta : undefined,
  };
}

function byType(all: readonly Capability[]): Map<string, unknown> {
  const types = [...new Set(all.map(({ type }) => type))];
  return new Map(
    types.map((type) => {
      const group = all.filter((each) => each.type === type);
      const lacking = (ability: "searchable" | "aggregatable"): string[] | undefined => {
        const names = group.filter((each) => !each[ability]).map(({ index }) => index);
        return names.length > 0 && names.length < group.length ? names : undefined;
      };
      const summary = {
        type,
        metadata_field: conventions().describesFieldsFully
          ? group[0].isMetadata === true
          : undefined,
        searchable: group.every((each) => each.searchable),
        aggregatable: group.every((each) => each.aggregatable),
        inference: conventions().describesFieldsFully ? false : undefined,
        indices: types.length > 1 ? group.map(({ index }) => index) : undefined,
        non_searchable_indices: lacking("searchable"),
        non_aggregatable_indices: lacking("aggregatable"),
        meta: mergedMeta(group),
      };
      return [type, summary];
    }),
  );
}

function mergedMeta(group: readonly Capability[]): Map<string, string[]> | undefined {
  const merged = new Map<string, string[]>();
  for (const [key, note] of group.flatMap(({ meta }) => [...(meta ?? [])])) {
    merged.set(key, [...new Set([...(merged.get(key) ?? []), String(note)])].sort());
  }
  return merged.size > 0 ? merged : undefined;
}
