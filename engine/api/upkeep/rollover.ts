import { parseDuration } from "../../dates/durations";
import { badRequest, EngineError, Fault, illegalArgument } from "../../errors";
import type { Alias } from "../../indices/alias";
import { withDateMath } from "../../indices/date-math-name";
import {
  backingIndexName,
  createBackingIndex,
  createFromTemplates,
  withTemplates,
} from "../../indices/index-templates/creation";
import type { LiveIndex } from "../../indices/live-index";
import type { Reach } from "../../indices/resolve";
import { JsonObject } from "../../json";
import { kinds, optional, readParameters, type ValueKind } from "../../parameters";
import { conventions } from "../../runtime";
import { CREATE_INDEX_PARAMETERS, readNewIndex } from "../indices/create-index";
import { CLUSTER_PARAMETERS } from "../indices/resolve-options";
import type { ApiRequest, Route } from "../route";

const SIZE_UNITS = ["b", "kb", "mb", "gb", "tb", "pb"];

interface Condition {
  /** The limit as the answer prints it. */
  readonly text: string;
  isMet(index: LiveIndex, now: number): boolean;
}

const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);
const most = (values: number[]): number => Math.max(...values);

const age: ValueKind<Condition> = kinds.refine(kinds.string, (text, { key }) => {
  const millis = parseDuration(text, key);
  return { text, isMet: ({ settings }, now) => now - settings.integer("creation_date") >= millis };
});

function documents(total: typeof sum): ValueKind<Condition> {
  return kinds.refine(kinds.double, (limit) => ({
    text: String(limit),
    isMet: ({ shards }) => total(shards.map((each) => each.docLimit - each.deletedCount)) >= limit,
  }));
}

function size(total: typeof sum): ValueKind<Condition> {
  return kinds.refine(kinds.string, (given, { key, place }) => {
    const [, count, unit] = /^(\d+(?:\.\d+)?)\s*([kmgtp]b?|b)$/.exec(given.toLowerCase()) ?? [];
    if (!count)
      throw badRequest(Fault.unreadable, `[${key}] must be a size such as 5gb, but is [${given}]`, {
        place,
      });
    const power = SIZE_UNITS.findIndex((each) => each[0] === unit[0]);
    return {
      text: `${count}${SIZE_UNITS[power]}`,
      isMet: ({ shards }) =>
        total(shards.map((each) => each.byteLength)) >= Number(count) * 1024 ** power,
    };
  });
}

const CONDITIONS = {
  max_age: optional(age, "Roll over once the index is this old."),
  max_docs: optional(documents(sum), "Roll over once it has this many documents."),
  max_size: optional(size(sum), "Roll over once it is this large."),
  max_primary_shard_size: optional(size(most), "Roll over once a shard is this large."),
  max_primary_shard_docs: optional(
    documents(most),
    "Roll over once a shard has this many documents.",
  ),
  min_age: optional(age, "Wait until the index is this old."),
  min_docs: optional(documents(sum), "Wait until it has this many documents."),
  min_size: optional(size(sum), "Wait until it is this large."),
  min_primary_shard_size: optional(size(most), "Wait until a shard is this large."),
  min_primary_shard_docs: optional(documents(most), "Wait until a shard has this many documents."),
} as const;

const { settings, mappings, aliases } = CREATE_INDEX_PARAMETERS;
const PARAMETERS = {
  conditions: optional(
    kinds.objectOf(CONDITIONS),
    "One `max_` condition and every `min_` one must hold. With none, it always rolls over.",
  ),
  ...{ settings, mappings, aliases },
} as const;

/** The old name with its number raised, and with any date math that it was given with. */
function nextName({ name, settings }: LiveIndex): string {
  const provided = settings.strings("provided_name").join(",");
  const [, stem, number, end] = /^(.*-)(\d+)(>?)$/.exec(provided) ?? [];
  if (stem !== undefined) return `${stem}${String(Number(number) + 1).padStart(6, "0")}${end}`;
  throw illegalArgument(`The name [${name}] does not end in a dash and a number`, {
    hint: "Name the new index in the path, after `_rollover/`.",
  });
}

/** A write alias stays on the old index, for searching. Any other moves. */
function moveAlias({ catalog }: ApiRequest, { name, index, alias }: Reach, next: LiveIndex): void {
  const kept = new Map<string, Alias>(index.aliases);
  if (alias!.is_write_index) kept.set(name, { ...alias!, is_write_index: false });
  else kept.delete(name);
  const narrowing = { filter: undefined, index_routing: undefined, search_routing: undefined };
  const moved = conventions().rollsAliasFilters ? alias! : { ...alias!, ...narrowing };
  const changes = new Map([
    [index, kept],
    [next, new Map(next.aliases).set(name, moved)],
  ]);
  catalog.changeAliases(changes, new Set());
}

export const rollover: Route = {
  methods: ["POST"],
  paths: ["/{index}/_rollover", "/{index}/_rollover/{target}"],
  help: "Gives an alias or a data stream a new index to write to.",
  parameters: [...CLUSTER_PARAMETERS, "dry_run", "wait_for_active_shards"],
  body: PARAMETERS,
  handle(request) {
    const { catalog, path, url, now } = request;
    const options = { owner: "_rollover", errorType: Fault.badMember };
    const body = readParameters(request.json() ?? new JsonObject(), PARAMETERS, options);
    const conditions = Object.entries(body.conditions ?? {}).flatMap(([name, each]) =>
      each ? [{ name, ...each }] : [],
    );
    if (conditions.length > 0 && conditions.every(({ name }) => name.startsWith("min_")))
      throw badRequest(Fault.invalidRequest, "A [min_] condition needs a [max_] one beside it");
    const reach = catalog.writeTarget(path.index!);
    if (!reach && conventions().missesDataStreams)
      throw new EngineError(
        404,
        Fault.missingResource,
        `There is no alias or data stream [${path.index}]`,
      );
    if (!reach?.alias && !reach?.isDataStream)
      throw illegalArgument(`[${path.index}] is neither an alias nor a data stream`);
    const { index: old } = reach;
    const stream = reach.isDataStream ? old.dataStream : undefined;
    if (stream && (path.target || body.settings || body.mappings || body.aliases))
      throw illegalArgument(
        "A data stream's next index takes its name and all else from its template",
      );
    const given = readNewIndex(body, request);
    const provided = stream
      ? backingIndexName(stream.name, stream.generation + 1, now)
      : (path.target ?? nextName(old));
    const name = withDateMath(provided, now);
    old.checkUnblocked("metadata");
    catalog.checkNewName(name);
    if (withTemplates(catalog, name, given).aliases?.has(reach.name))
      throw illegalArgument(
        `The new index would get the alias [${reach.name}] twice: a template or the body has it too`,
      );
    const results = conditions.map((each) => ({ ...each, holds: each.isMet(old, now) }));
    const isDue =
      results.length === 0 ||
      (results.some(({ name, holds }) => holds && name.startsWith("max_")) &&
        results.every(({ name, holds }) => holds || name.startsWith("max_")));
    const isDryRun = url.boolean("dry_run") ?? false;
    const rolls = isDue && !isDryRun;
    if (rolls && stream) createBackingIndex(catalog, stream.name, stream.generation + 1, now);
    else if (rolls) moveAlias(request, reach, createFromTemplates(catalog, provided, given, now));
    return {
      body: {
        acknowledged: rolls,
        shards_acknowledged: rolls,
        old_index: old.name,
        new_index: name,
        rolled_over: rolls,
        dry_run: isDryRun,
        lazy: conventions().rollsOverLazily ? false : undefined,
        conditions: new Map(results.map(({ name, text, holds }) => [`[${name}: ${text}]`, holds])),
      },
    };
  },
};
