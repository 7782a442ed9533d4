import { badRequest, Fault, illegalArgument } from "../../errors";
import type { LiveIndex } from "../../indices/live-index";
import { isStaticSetting, nestSettings, readSettings } from "../../indices/settings";
import { JsonObject } from "../../json";
import { fitsPattern } from "../../patterns/name-pattern";
import type { ApiRequest, Route } from "../route";
import { CLUSTER_PARAMETERS, indicesOf, perIndex, RESOLVE_PARAMETERS } from "./resolve-options";

const parameters = [...RESOLVE_PARAMETERS, ...CLUSTER_PARAMETERS, "flat_settings"];

/** These are fixed even while the index is closed. */
const FINAL_SETTING =
  /^(number_of_(routing_)?shards|routing_partition_size|soft_deletes\.enabled|knn|sort\..+)$/;

/** The settings that were set, or those of them that the path names. */
export function printSettings({ settings }: LiveIndex, { path, url }: ApiRequest): JsonObject {
  const patterns = path.name === "_all" ? undefined : path.name?.split(",");
  const flat = Array.from(settings.values, ([name, value]) => [`index.${name}`, value] as const)

    .filter(([name]) => patterns?.some((pattern) => fitsPattern(pattern, name)) ?? true)
    .sort(([one], [other]) => (one < other ? -1 : 1));
  return url.boolean("flat_settings") ? new JsonObject(flat) : nestSettings(flat);
}

export const getSettings: Route = {
  methods: ["GET"],
  paths: ["/_settings", "/_settings/{name}", "/{index}/_settings", "/{index}/_settings/{name}"],
  help: "Shows the settings of indices.",
  parameters,
  unsupportedParameters: ["include_defaults"],
  handle(request) {
    const all = perIndex(indicesOf(request), (index) => ({
      settings: printSettings(index, request),
    }));
    return { body: new Map([...all].filter(([, { settings }]) => settings.size > 0)) };
  },
};

export const putSettings: Route = {
  methods: ["PUT"],
  paths: ["/_settings", "/{index}/_settings"],
  help: "Changes settings that may change, such as `max_result_window`. Null restores a default.",
  parameters: [...parameters, "preserve_existing", "reopen"],
  handle(request) {
    const json = request.json();
    if (!(json instanceof JsonObject)) {
      throw badRequest(Fault.unreadable, "The request needs a body: an object of settings");
    }
    const wrapped = json.get("settings");
    const changes = [...readSettings(wrapped instanceof JsonObject ? wrapped : json)];
    if (changes.length === 0) {
      throw badRequest(Fault.invalidRequest, "The request has no settings");
    }
    const expandWildcards = ["open", "closed"];
    const indices = indicesOf(request, { allowNoIndices: false, expandWildcards });
    const liftsBlock = changes.every(([name]) => name.startsWith("blocks.read_only"));
    if (!liftsBlock) for (const index of indices) index.checkUnblocked("metadata");
    const fixed = changes.map(([name]) => name).filter(isStaticSetting);
    const open = indices.find((index) => !index.isClosed);
    const final = fixed.find((name) => FINAL_SETTING.test(name));
    if (final) {
      throw badRequest(
        open ? Fault.badArgument : Fault.unknownSetting,
        `[index.${final}] cannot change`,
        {
          hint: "Give it when the index is created.",
        },
      );
    }
    if (fixed.length > 0 && open && !request.url.boolean("reopen")) {
      throw illegalArgument(`[index.${fixed[0]}] cannot change on an open index`, {
        hint: `Close it with \`POST /${open.name}/_close\`, change the setting, and open it again.`,
      });
    }
    const preserves = request.url.boolean("preserve_existing");
    const updates = indices.map((index) => {
      const applied = changes.filter(([name]) => !(preserves && index.settings.values.has(name)));
      const isLifted = applied.some(
        ([name, value]) => /^blocks\.(write|read_only)$/.test(name) && value !== "true",
      );
      if (isLifted) applied.push(["verified_read_only", null]);
      const settings = index.settings.with(new Map(applied));
      return { settings, mapping: fixed.length > 0 ? index.mappingUnder(settings) : index.mapping };
    });
    indices.forEach((index, at) => index.change(updates[at]));
    return { body: { acknowledged: true } };
  },
};
