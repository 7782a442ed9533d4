import { EngineError, Fault, illegalArgument, unsupported } from "../../errors";
import { fitsPattern } from "../../patterns/name-pattern";
import { conventions } from "../../runtime";
import type { Catalog, NewIndex } from "../catalog";
import { clusterSetting } from "../cluster-settings";
import { withDateMath } from "../date-math-name";
import type { LiveIndex } from "../live-index";
import { composed, overlaid, streamOptionsOf } from "./compose";
import { COMPONENT, COMPOSABLE, LEGACY, matching, type Named } from "./stored";

/** The composable template with the highest priority for a name. */
export function templateFor(catalog: Catalog, name: string, isHidden?: boolean): Named | undefined {
  return matching(catalog.definitions(COMPOSABLE), name, isHidden).at(-1);
}

/** What an index of this name would be made of. Legacy templates count only if no other fits. */
export function withTemplates(catalog: Catalog, name: string, given: NewIndex = {}): NewIndex {
  const isHidden = given.settings?.get("hidden") === "true";
  const [, template] = templateFor(catalog, name, isHidden) ?? [];
  if (template) return composed(template, catalog.definitions(COMPONENT), name, given);
  return overlaid(matching(catalog.definitions(LEGACY), name, isHidden), name, given);
}

export function createFromTemplates(
  catalog: Catalog,
  provided: string,
  given: NewIndex,
  now: number,
): LiveIndex {
  const name = withDateMath(provided, now);
  catalog.checkNewName(name);
  const [owner, template] = templateFor(catalog, name) ?? [];
  if (template?.has("data_stream")) {
    throw illegalArgument(`[${name}] fits the template [${owner}], which makes only data streams`, {
      hint: `Use \`PUT /_data_stream/${name}\`.`,
    });
  }
  return catalog.createIndex(provided, withTemplates(catalog, name, given), now);
}

/** For a write to a name that nothing has. */
export function createForWrite(catalog: Catalog, provided: string, now: number): LiveIndex {
  const name = withDateMath(provided, now);
  const [owner, template] = templateFor(catalog, name) ?? [];
  const byTemplate = template?.get("allow_auto_create") as boolean | undefined;
  if (!(byTemplate ?? allowsCreating(clusterSetting(catalog, "action.auto_create_index"), name))) {
    const rule = byTemplate === false ? `the template [${owner}]` : "[action.auto_create_index]";
    const reason = `There is no index [${name}], and ${rule} forbids a write to create it`;
    throw new EngineError(404, Fault.missingIndex, reason, { members: { index: name } });
  }
  if (!template?.has("data_stream")) return createFromTemplates(catalog, provided, {}, now);
  return createBackingIndex(catalog, name, 1, now);
}

/** `rule` is a boolean, or patterns of which the first that fits decides; `-` forbids. */
function allowsCreating(rule: string = "true", name: string): boolean {
  if (rule === "true" || rule === "false") return rule === "true";
  const patterns = rule.split(",").map((each) => each.trim());
  const found = patterns.find((each) => fitsPattern(each.replace(/^[+-]/, ""), name));
  return found !== undefined && !found.startsWith("-");
}

export function backingIndexName(stream: string, generation: number, now: number): string {
  const day = conventions().datesBackingIndices ? withDateMath("<{now/d}->", now) : "";
  return `.ds-${stream}-${day}${String(generation).padStart(6, "0")}`;
}

/** The first generation makes the stream. */
export function createBackingIndex(
  catalog: Catalog,
  name: string,
  generation: number,
  now: number,
): LiveIndex {
  const [, template] = templateFor(catalog, name) ?? [];
  const options = template && streamOptionsOf(template);
  if (!options) {
    throw illegalArgument(`No index template with [data_stream] fits [${name}]`, {
      hint: 'Put one first: `{"index_patterns": […], "data_stream": {}}`.',
    });
  }
  if (generation === 1) catalog.checkNewName(name);
  if (name.startsWith(".ds-"))
    throw illegalArgument("A data stream's name cannot start with [.ds-]");
  const {
    settings = [],
    mappings,
    aliases,
  } = composed(template, catalog.definitions(COMPONENT), name);
  if (aliases?.size) throw unsupported("aliases of data streams");
  const tier = conventions().datesBackingIndices
    ? [["routing.allocation.include._tier_preference", "data_hot"] as const]
    : [];
  const index: NewIndex = {
    settings: new Map([...tier, ...settings, ["hidden", "true"]]),
    mappings,
    dataStream: { name, generation, ...options },
  };
  return catalog.createIndex(backingIndexName(name, generation, now), index, now);
}
