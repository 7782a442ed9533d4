import { badRequest, EngineError, Fault, unsupported } from "../../errors";
import { createBackingIndex, templateFor } from "../../indices/index-templates/creation";
import type { LiveIndex } from "../../indices/live-index";
import { fitsPattern } from "../../patterns/name-pattern";
import { conventions } from "../../runtime";
import { healthOf } from "../cluster/health";
import { shardSummary } from "../indices/maintenance";
import { CLUSTER_PARAMETERS, resolveOptions } from "../indices/resolve-options";
import { measure } from "../indices/stats";
import type { ApiRequest, Route } from "../route";

type Stream = readonly [name: string, indices: LiveIndex[]];

const parameters = [...CLUSTER_PARAMETERS, "expand_wildcards"];

/** The streams that the path names, each with its backing indices, oldest first. */
function streamsOf({ catalog, path, url }: ApiRequest, mustExist: boolean = true): Stream[] {
  const patterns = (path.name ?? "*").replace(/^_all$/, "*").split(",");
  const showsHidden = resolveOptions(url).expandWildcards?.some(
    (each) => each === "all" || each === "hidden",
  );
  const streams = new Map<string, LiveIndex[]>();
  const backing = catalog.allIndices().filter((index) => index.dataStream);
  for (const index of backing.sort((a, b) => a.dataStream!.generation - b.dataStream!.generation)) {
    const { name, isHidden } = index.dataStream!;
    const isChosen =
      isHidden && !showsHidden
        ? patterns.includes(name)
        : patterns.some((each) => fitsPattern(each, name));
    if (isChosen) streams.set(name, [...(streams.get(name) ?? []), index]);
  }
  const missing = patterns.find((each) => !each.includes("*") && !streams.has(each));
  if (mustExist && missing !== undefined) {
    throw new EngineError(404, Fault.missingIndex, `There is no data stream [${missing}]`, {
      members: { index: missing },
    });
  }
  return [...streams].sort(([one], [other]) => (one < other ? -1 : 1));
}

function describe({ catalog }: ApiRequest, [name, indices]: Stream): Record<string, unknown> {
  const { generation, timestampField, isHidden, takesRouting } = indices.at(-1)!.dataStream!;
  const [templateName, template] = templateFor(catalog, name) ?? [];
  const hasModes = conventions().describesIndexModes;
  const management = { prefer_ilm: true, index_mode: "standard" };
  const policyOf = ({ settings }: LiveIndex): unknown => settings.values.get("lifecycle.name");
  const manager = (index: LiveIndex): string =>
    policyOf(index) ? "Index Lifecycle Management" : "Unmanaged";
  return {
    name,
    timestamp_field: { name: timestampField },
    indices: indices.map((index) => ({
      index_name: index.name,
      index_uuid: index.uuid,
      ...(hasModes && { ...management, ilm_policy: policyOf(index), managed_by: manager(index) }),
    })),
    generation,
    status: healthOf(indices).toUpperCase(),
    template: templateName,
    ...(hasModes && {
      _meta: template?.get("_meta"),
      ...management,
      ilm_policy: policyOf(indices.at(-1)!),
      next_generation_managed_by: manager(indices.at(-1)!),
      hidden: isHidden,
      system: false,
      allow_custom_routing: takesRouting,
      replicated: false,
      rollover_on_write: false,
    }),
  };
}

function latestTime(indices: readonly LiveIndex[]): number {
  let latest = 0;
  for (const { shards, dataStream, mapping } of indices) {
    const field = dataStream!.timestampField;
    if (mapping.field(field)?.type !== "date")
      throw unsupported("statistics of a data stream in nanoseconds");
    for (const shard of shards) {
      const column = shard.numbers(field);
      if (!column) continue;
      for (const doc of shard.liveRoots())
        latest = Math.max(latest, column.values[column.ranges.start(doc)]);
    }
  }
  return latest;
}

export const dataStreamRoutes: readonly Route[] = [
  {
    methods: ["PUT"],
    paths: ["/_data_stream/{name}"],
    help: "Creates a data stream, from an index template with `data_stream`.",
    parameters: CLUSTER_PARAMETERS,
    handle({ catalog, path, now }) {
      if (catalog.allIndices().some((index) => index.dataStream?.name === path.name))
        throw badRequest(Fault.indexExists, `The data stream [${path.name}] already exists`);
      createBackingIndex(catalog, path.name!, 1, now);
      return { body: { acknowledged: true } };
    },
  },
  {
    methods: ["GET"],
    paths: ["/_data_stream", "/_data_stream/{name}"],
    help: "Shows data streams, with their backing indices.",
    parameters,
    unsupportedParameters: ["include_defaults", "verbose"],
    handle: (request) => ({
      body: { data_streams: streamsOf(request).map((each) => describe(request, each)) },
    }),
  },
  {
    methods: ["DELETE"],
    paths: ["/_data_stream/{name}"],
    help: "Deletes data streams, with all their backing indices.",
    parameters,
    handle(request) {
      const indices = streamsOf(request, conventions().missesDataStreams).flatMap(
        ([, each]) => each,
      );
      for (const { name } of indices) request.catalog.deleteIndex(name);
      return { body: { acknowledged: true } };
    },
  },
  {
    methods: ["GET"],
    paths: ["/_data_stream/_stats", "/_data_stream/{name}/_stats"],
    help: "Gives the size and the latest time of data streams.",
    parameters: ["expand_wildcards"],
    handle(request) {
      const streams = streamsOf(request);
      const all = streams.flatMap(([, indices]) => indices);
      return {
        body: {
          _shards: shardSummary(all),
          data_stream_count: streams.length,
          backing_indices: all.length,
          total_store_size_bytes: measure(all).bytes,
          data_streams: streams.map(([name, indices]) => ({
            data_stream: name,
            backing_indices: indices.length,
            store_size_bytes: measure(indices).bytes,
            maximum_timestamp: latestTime(indices),
          })),
        },
      };
    },
  },
];
