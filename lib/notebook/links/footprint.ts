import { type Json, JsonObject } from "@/engine/json/value";
import { bulkIndices } from "../../answers/bulk";
import { textAt } from "../../answers/members";
import { jsonOrNothing } from "../../answers/read";
import type { PlainRequest } from "../../console";
import { rawPathParts } from "../../targets/request-path";

/**
 * What a request touches, as expressions over the names of indices and aliases: lists with
 * wildcards and exclusions. Stored scripts and scrolls have names too, which start with `#`.
 * Where it cannot be told, it errs towards too much.
 */
export interface Footprint {
  /** What must be as it was for the request to give the same answer. */
  readonly reads: readonly string[];
  /** What it changes, if it is a write. `undefined` where that could be anything. */
  readonly changes: readonly string[] | undefined;
}

const SCROLLS = "#scrolls";
const NAMING_KEY = /^(?:_?index|indices|alias|aliases|indices_boost)$/;
const DOCUMENT_API = /^_(?:doc|create|update)$/;
/** These make an index, or a view of some, under a name that the path's index does not tell. */
const FAR_REACHING_API = /^_(?:rollover|clone|shrink|split|pit)$/;
/** Without an index in the path, these read none but those that their bodies name. */
const INDEXLESS_API = /^(?:|_analyze|_render|_mget|_mtermvectors)$/;

export function footprintOf({ path, body = "" }: PlainRequest): Footprint {
  const parts = rawPathParts(path).map(decoded);
  const hasTarget = parts.length > 0 && (parts[0] === "_all" || !parts[0].startsWith("_"));
  const [target, rest] = hasTarget ? [parts.slice(0, 1), parts.slice(1)] : [[], parts];
  // Old syntax has a type between the index and the API.
  const apiAt = rest.findIndex((part) => part.startsWith("_"));
  const [api = "", argument] = apiAt < 0 ? [] : rest.slice(apiAt);

  if (api === "_bulk") return { reads: [], changes: [...target, ...bulkIndices(body)] };
  if (DOCUMENT_API.test(api) || (api === "" && rest.length > 0)) {
    return { reads: [...target, ...namesIn(body).filter(isScript)], changes: target };
  }
  const named = [...namesIn(body), ...(rest.some(isTemplated) ? wordsIn(body) : [])];
  if (api === "_scripts") {
    const script = `#script ${argument}`;
    return { reads: [script, ...named], changes: [script] };
  }
  if (api === "_search" && argument === "scroll") return { reads: [SCROLLS], changes: [SCROLLS] };
  if (api === "_render" && rest[2]) return { reads: [`#script ${rest[2]}`], changes: [] };
  if (api === "_cat") return { reads: [rest[2] ?? "*"], changes: [] };
  if (api === "_alias" || api === "_aliases") {
    const names = [...target, ...(argument ? [argument] : []), ...named];
    return { reads: names.length > 0 ? names : ["*"], changes: names };
  }
  // A script or a pipeline can send a document to any index, so any write may then matter.
  const redirects = /\b(?:_index|date_index_name)\b/.test(body);
  if (api === "_reindex") return { reads: named, changes: redirects ? undefined : named };
  if (api === "_ingest") {
    const isSimulation = rest.includes("_simulate");
    return {
      reads: redirects && !isSimulation ? ["*"] : named,
      changes: isSimulation ? [] : undefined,
    };
  }
  if (FAR_REACHING_API.test(api) || argument === "point_in_time")
    return { reads: hasTarget ? target : ["*"], changes: undefined };
  if (api === "_refresh") return { reads: target, changes: target };

  const readsAll = !hasTarget && !INDEXLESS_API.test(api) && !namesEachIndex(api, body);
  const reads = [...(readsAll ? ["*"] : target), ...named];
  if (api === "_search") return { reads, changes: /[?&]scroll=/.test(path) ? [SCROLLS] : [] };
  if (!hasTarget) return { reads, changes: undefined };
  // A new index's aliases change what their names mean.
  return { reads, changes: api === "" ? [...target, ...named] : target };
}

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

function isScript(name: string): boolean {
  return name.startsWith("#script ");
}

/** In a template, any parameter may become an index's name. */
function isTemplated(part: string): boolean {
  return part === "template" || part === "_rank_eval";
}

function linesOf(body: string): string[] {
  return body.split("\n").filter((line) => line.trim() !== "");
}

function namesEachIndex(api: string, body: string): boolean {
  if (api !== "_msearch") return false;
  return linesOf(body).every((line, at) => at % 2 === 1 || /"index"\s*:/.test(line));
}

function wordsIn(text: string): string[] {
  return text.match(/[^\s"'\\{}[\]:,*]+/g) ?? [];
}

/** The indices, aliases and stored scripts that a body names, as in a terms lookup. */
function namesIn(body: string): string[] {
  const whole = jsonOrNothing(body);
  const values = whole === undefined ? linesOf(body).map(jsonOrNothing) : [whole];
  if (values.includes(undefined)) return wordsIn(body);
  return values.flatMap((value) => [...namesWithin(value ?? null, "")]);
}

function* namesWithin(value: Json, key: string): Generator<string> {
  if (Array.isArray(value)) {
    for (const item of value) yield* namesWithin(item, key);
  } else if (value instanceof JsonObject) {
    if (key === "aliases" || key === "indices_boost") yield* value.keys();
    if (key === "wrapper") yield* namesIn(unwrapped(textAt(value, "query") ?? ""));
    for (const [member, inner] of value) yield* namesWithin(inner, member);
  } else if (typeof value === "string") {
    if (NAMING_KEY.test(key)) yield value;
    else if (key === "id") yield `#script ${value}`;
    // A stored template may be JSON in a string.
    else if (key === "source" && value.includes('index"')) yield* wordsIn(value);
  }
}

function unwrapped(base64: string): string {
  try {
    return atob(base64);
  } catch {
    return "";
  }
}
