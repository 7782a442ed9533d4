import { badRequest, Fault, illegalArgument } from "../../errors";
import { JsonObject } from "../../json";
import type { IndexMapping } from "../../mapping/index-mapping";
import { RESERVED_NAMES } from "../../mapping/metadata-fields";
import { fitsPattern } from "../../patterns/name-pattern";
import { lastPart } from "../../mapping/nodes";
import { printMapping, printNode } from "../../mapping/print-mapping";
import { modernMapping } from "../../old-syntax";
import type { ApiRequest, Route } from "../route";
import { CLUSTER_PARAMETERS, indicesOf, perIndex, RESOLVE_PARAMETERS } from "./resolve-options";
import type { LiveIndex } from "../../indices/live-index";

const parameters = [...RESOLVE_PARAMETERS, ...CLUSTER_PARAMETERS];

/** A request's mapping, in today's syntax. */
export function readMapping(given: JsonObject, { oldSyntax }: ApiRequest): JsonObject {
  const mappings = oldSyntax ? modernMapping(given, oldSyntax) : given;
  if (mappings.size !== 1 || !mappings.has("_doc")) return mappings;
  throw illegalArgument("A mapping cannot be nested under a type's name", {
    place: { object: mappings, key: "_doc" },
    hint: "Remove the `_doc` level, and give `properties` directly.",
  });
}

export function printedMapping({ mapping, dataStream }: LiveIndex): JsonObject {
  const printed = printMapping(mapping.tree);
  if (!dataStream) return printed;
  return new JsonObject([["_data_stream_timestamp", JsonObject.of({ enabled: true })], ...printed]);
}

export const getMapping: Route = {
  methods: ["GET"],
  paths: ["/_mapping", "/_mappings", "/{index}/_mapping", "/{index}/_mappings"],
  help: "Shows the fields of indices, those that were mapped dynamically included.",
  parameters,
  handle: (request) => ({
    body: perIndex(indicesOf(request), (index) => ({ mappings: printedMapping(index) })),
  }),
};

export const putMapping: Route = {
  methods: ["PUT", "POST"],
  paths: ["/{index}/_mapping", "/{index}/_mappings"],
  help: "Adds fields to a mapping. A field's type cannot change.",
  parameters: [...parameters, "write_index_only"],
  handle(request) {
    const given = request.json();
    if (!(given instanceof JsonObject)) {
      throw badRequest(Fault.unreadable, "The request needs a body: an object with [properties]");
    }
    const update = readMapping(given, request);
    const named = indicesOf(request, {
      allowNoIndices: false,
      expandWildcards: ["open", "closed"],
    });
    const written = request.url.boolean("write_index_only")
      ? request.catalog.writeTarget(request.path.index!)
      : undefined;
    const indices = written ? [written.index] : named;
    const mappings = indices.map((index) => index.mappingWith(update));
    indices.forEach((index, at) => index.change({ mapping: mappings[at] }));
    return { body: { acknowledged: true } };
  },
};

export const getFieldMapping: Route = {
  methods: ["GET"],
  paths: ["/_mapping/field/{fields}", "/{index}/_mapping/field/{fields}"],
  help: "Shows the mappings of some fields.",
  parameters,
  unsupportedParameters: ["include_defaults"],
  handle(request) {
    const patterns = request.path.fields?.split(",") ?? [];
    return {
      body: perIndex(indicesOf(request), ({ mapping }) => ({
        mappings: describeFields(mapping, patterns),
      })),
    };
  },
};

function describeFields(mapping: IndexMapping, patterns: readonly string[]): Map<string, unknown> {
  const mapped = mapping.fieldNames("*").filter((name) => mapping.nodes.has(name));
  const names = [...mapped, ...RESERVED_NAMES].filter((name) =>
    patterns.some((pattern) => fitsPattern(pattern, name)),
  );
  return new Map(
    names.map((name) => {
      const node = mapping.nodes.get(name);
      const printed = new Map(node && [[lastPart(name), printNode(node)]]);
      return [name, { full_name: name, mapping: printed }];
    }),
  );
}
