import { badRequest, Fault, illegalArgument, unsupported } from "../../errors";
import { CLUSTER_SETTINGS } from "../../indices/cluster-settings";
import { nestSettings, type SettingValue } from "../../indices/settings";
import { JsonObject } from "../../json";
import { kinds, optional, readParameters } from "../../parameters";
import { fitsPattern } from "../../patterns/name-pattern";
import { MAX_BUCKETS } from "../../aggregations/bucket-budget";
import { CLUSTER_PARAMETERS } from "../indices/resolve-options";
import type { ApiRequest, Route } from "../route";

const SCOPES = ["persistent", "transient"] as const;

const PARAMETERS = {
  persistent: optional(kinds.object, "Settings to keep. Null restores a default."),
  transient: optional(kinds.object, "Settings that win over the persistent ones."),
} as const;

/** The settings that Scorebook obeys, each with the form of its value. */
const OBEYED: ReadonlyMap<string, RegExp> = new Map([
  ["action.auto_create_index", /^\s*[+-]?[^\s,+-][^,]*(,\s*[+-]?[^\s,+-][^,]*)*$/],
  ["action.destructive_requires_name", /^(true|false)$/],
  ["search.max_buckets", /^\d{1,10}$/],
]);

/** Settings that are taken only with a value that leaves things as they are here. */
const FIXED: ReadonlyMap<string, RegExp> = new Map([
  ["search.allow_expensive_queries", /^true$/],
  ["search.default_allow_partial_results", /^true$/],
  ["cluster.blocks.read_only", /^false$/],
  ["cluster.blocks.read_only_allow_delete", /^false$/],
  ["cluster.blocks.create_index", /^false$/],
  ["cluster.indices.close.enable", /^true$/],
  ["cluster.routing.allocation.enable", /^(all|primaries|new_primaries)$/i],
  ["cluster.max_shards_per_node", /^[1-9]\d{3,}$/],
]);

/** About nodes, disks, memory and logs. They are kept, and can change no answer. */
const INERT =
  /^(cluster\.(routing|metadata|info|persistent_tasks)|indices\.(recovery|breaker|lifecycle)|logger|network\.breaker|script\.(max_compilations_rate|cache)|search\.(concurrent\w*|low_level_cancellation)|search_backpressure|shard_indexing_pressure|xpack\.monitoring)(\.|$)/;

/** The groups in which a real server has more. */
const REAL =
  /^(action|cluster|discovery|http|indices|ingest|knn|node|opendistro|plugins|script|search|slm|snapshot|transport|xpack)\./;

function flatten(json: JsonObject, prefix: string = ""): [string, SettingValue | null][] {
  return [...json].flatMap(([key, value]): [string, SettingValue | null][] => {
    if (value instanceof JsonObject) return flatten(value, `${prefix}${key}.`);
    return [[prefix + key, Array.isArray(value) ? value.map(String) : (value?.toString() ?? null)]];
  });
}

function check(name: string, value: SettingValue | null): void {
  if (value === null && (name.includes("*") || REAL.test(name))) return;
  const text = String(value);
  if (OBEYED.get(name)?.test(text) === false)
    throw illegalArgument(`[${name}] cannot be [${text}]`);
  if (
    FIXED.get(name)?.test(text) === false ||
    (name === "search.max_buckets" && Number(text) > MAX_BUCKETS)
  )
    throw unsupported(`[${text}] as the cluster setting [${name}]`);
  if (OBEYED.has(name) || FIXED.has(name) || (INERT.test(name) && name.length < 256)) return;
  if (REAL.test(name)) throw unsupported(`the cluster setting [${name}]`);
  throw badRequest(Fault.unknownSetting, `[${name}] is not a cluster setting`, {
    hint: name.startsWith("index.") ? "Give it to an index, or to an index template." : undefined,
  });
}

function print(flat: Iterable<readonly [string, unknown]>, { url }: ApiRequest): JsonObject {
  const set = [...flat].filter((entry): entry is [string, SettingValue] => entry[1] !== null);
  return url.boolean("flat_settings") ? new JsonObject(set) : nestSettings(set);
}

const route = {
  paths: ["/_cluster/settings"],
  parameters: [...CLUSTER_PARAMETERS, "flat_settings"],
};

export const settingsRoutes: readonly Route[] = [
  {
    ...route,
    methods: ["GET"],
    help: "Shows the cluster settings that were set.",
    unsupportedParameters: ["include_defaults"],
    handle(request) {
      const stored = request.catalog.definitions(CLUSTER_SETTINGS);
      return {
        body: new Map(SCOPES.map((scope) => [scope, print(stored.get(scope) ?? [], request)])),
      };
    },
  },
  {
    ...route,
    methods: ["PUT"],
    help: "Changes cluster settings, such as `action.auto_create_index`.",
    body: PARAMETERS,
    handle(request) {
      const { catalog } = request;
      const json = request.json();
      if (json === undefined) throw badRequest(Fault.unreadable, "The request needs a body");
      const body = readParameters(json, PARAMETERS, {
        owner: "_cluster/settings",
        errorType: Fault.invalidRequest,
      });
      const changes = SCOPES.map(
        (scope) => [scope, flatten(body[scope] ?? new JsonObject())] as const,
      );
      const all = changes.flatMap(([, flat]) => flat);
      if (all.length === 0) throw badRequest(Fault.invalidRequest, "The request has no settings");
      for (const [name, value] of all) check(name, value);
      for (const [scope, flat] of changes) {
        const kept = [...(catalog.definitions(CLUSTER_SETTINGS).get(scope) ?? [])].filter(
          ([name]) => !flat.some(([pattern]) => fitsPattern(pattern, name)),
        );
        catalog.putDefinition(
          CLUSTER_SETTINGS,
          scope,
          new Map([...kept, ...flat.filter(([, value]) => value !== null)]),
        );
      }
      const printed = changes.map(([scope, flat]) => [scope, print(flat, request)]);
      return { body: { acknowledged: true, ...Object.fromEntries(printed) } };
    },
  },
];
