import { EngineError, Fault, illegalArgument } from "../../errors";
import type { LiveIndex } from "../../indices/live-index";
import { Routing } from "../../indices/routing";
import { type GivenSettings, Settings, type SettingValue } from "../../indices/settings";
import { parseSource } from "../../indices/writes";
import { JsonObject } from "../../json";
import { printMapping } from "../../mapping/print-mapping";
import { readParameters } from "../../parameters";
import { checkInterrupt, conventions } from "../../runtime";
import { CREATE_INDEX_PARAMETERS, readNewIndex } from "../indices/create-index";
import { CLUSTER_PARAMETERS } from "../indices/resolve-options";
import type { ApiRequest, Route } from "../route";

type Resizing = "clone" | "shrink" | "split";

const PARAMETERS = {
  settings: CREATE_INDEX_PARAMETERS.settings,
  aliases: CREATE_INDEX_PARAMETERS.aliases,
};
const NOT_COPIED =
  /^(uuid|provided_name|creation_date|number_of_\w+|auto_expand_replicas|verified_\w+|resize\..+)$/;

function shardCountFor(kind: Resizing, from: number, given: GivenSettings): number {
  const asked = given.get("number_of_shards");
  const to = Number(asked ?? (kind === "clone" ? from : 1));
  const [fits, wanted] = {
    clone: [to === from, "the same"],
    shrink: [from % to === 0 && from > 1, "a factor of that, which must be more than one"],
    split: [to % from === 0 && to > from, "a multiple of that"],
  }[kind];
  if (fits) return to;
  throw illegalArgument(`The source has ${from} shards, so a ${kind} needs ${wanted}, not ${to}`);
}

function settingsFor(kind: Resizing, source: LiveIndex, given: GivenSettings): GivenSettings {
  const from = source.shards.length;
  const to = shardCountFor(kind, from, given);
  const settings = new Map<string, SettingValue | null>(
    [...source.settings.values].filter(([name]) => !NOT_COPIED.test(name)),
  );
  settings.set("number_of_shards", String(to));
  // Ids keep their slots, unless one shard held them all.
  const { slotCount, usesSlots } = new Routing(source.settings);
  const usual = new Routing(new Settings(new Map([["number_of_shards", String(to)]]))).slotCount;
  if (from > 1 && slotCount !== usual) {
    if (slotCount % to !== 0) {
      throw new EngineError(
        500,
        Fault.badState,
        `The source's ${slotCount} routing shards cannot be parted among ${to} shards`,
      );
    }
    if (usesSlots) settings.set("number_of_routing_shards", String(slotCount));
  }
  settings.set("routing_partition_size", String(source.settings.integer("routing_partition_size")));
  if (conventions().namesResizeSource) {
    settings.set("resize.source.name", source.name).set("resize.source.uuid", source.uuid);
    settings.set("version.upgraded", source.settings.values.get("version.created") ?? null);
  }
  return new Map([...settings, ...given]);
}

function copyDocuments(source: LiveIndex, target: LiveIndex): void {
  for (const shard of source.shards) {
    for (const doc of shard.liveRoots()) {
      checkInterrupt();
      const stored = shard.document(doc);
      target.put(target.locate(stored.id, stored.routing), stored, parseSource(stored.source));
    }
  }
}

function resize(kind: Resizing, request: ApiRequest): LiveIndex {
  const { catalog, path, now } = request;
  const body = readParameters(request.json() ?? new JsonObject(), PARAMETERS, {
    owner: "resize",
    errorType: Fault.badMember,
  });
  const { settings: given = new Map(), aliases } = readNewIndex(body, request);
  const prefixed = body.settings?.get("index");
  const isCounted =
    body.settings?.has("index.number_of_shards") ||
    (prefixed instanceof JsonObject && prefixed.has("number_of_shards"));
  if (kind === "split" && !isCounted)
    throw new EngineError(
      400,
      Fault.invalidRequest,
      "A split needs [index.number_of_shards], with its [index.]",
    );
  const [{ index: source }] = catalog.resolve(path.index, {
    refusesAliases: true,
    allowNoIndices: false,
    purpose: "upkeep",
  });
  if (source.name !== path.index) throw illegalArgument(`A ${kind} takes the name of one index`);
  const settings = settingsFor(kind, source, given);
  catalog.checkNewName(path.target!);
  if (!source.settings.boolean("blocks.write") && !source.settings.boolean("blocks.read_only")) {
    throw new EngineError(
      500,
      Fault.badState,
      `[${source.name}] must refuse writes before a ${kind}`,
      {
        hint: `Block them with \`PUT /${source.name}/_block/write\`.`,
      },
    );
  }
  const mappings = printMapping(source.mapping.tree);
  const target = catalog.createIndex(path.target!, { settings, mappings, aliases }, now);
  try {
    copyDocuments(source, target);
  } catch (error) {
    catalog.deleteIndex(target.name);
    throw error;
  }
  return target;
}

function resizeRoute(kind: Resizing, help: string): Route {
  return {
    methods: ["PUT", "POST"],
    paths: [`/{index}/_${kind}/{target}`],
    help,
    parameters: [...CLUSTER_PARAMETERS, "wait_for_active_shards"],
    unsupportedParameters: ["wait_for_completion", "task_execution_timeout", "copy_settings"],
    body: PARAMETERS,
    handle: (request) => ({
      body: { acknowledged: true, shards_acknowledged: true, index: resize(kind, request).name },
    }),
  };
}

export const resizeRoutes: readonly Route[] = [
  resizeRoute("clone", "Copies an index that is blocked for writes."),
  resizeRoute("shrink", "Copies an index that is blocked for writes into fewer shards."),
  resizeRoute("split", "Copies an index that is blocked for writes into more shards."),
];
