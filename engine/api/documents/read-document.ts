import { illegalArgument } from "../../errors";
import type { LiveIndex } from "../../indices/live-index";
import { parseSource, PRIMARY_TERM, versionConflict } from "../../indices/writes";
import { type Json, type JsonObject, RawJson } from "../../json";
import { ignoredFields } from "../../mapping/metadata-fields";
import { filterSource, hidingVectors } from "../../mapping/source-filter";
import { storedValues } from "../../mapping/stored-fields";
import { conventions } from "../../runtime";
import type { ApiRequest } from "../route";
import { type SourceOption, WHOLE_SOURCE } from "../source-option";
import { routingThrough } from "./write-options";

/** These choose among copies of a shard, or wait for a refresh. Neither can matter here. */
export const READ_PARAMETERS: readonly string[] = ["routing", "preference", "realtime", "refresh"];

export interface ReadOptions {
  readonly index: string;
  readonly id: string;
  readonly routing?: string;
  readonly version?: number;
  readonly source?: SourceOption;
  readonly storedFields?: readonly string[];
}

export interface ReadDocument {
  readonly found: boolean;
  readonly _source?: RawJson | JsonObject;
  readonly [member: string]: unknown;
}

/** One document, as `GET /{index}/_doc/{id}` prints it. */
export function readDocument({ catalog }: ApiRequest, options: ReadOptions): ReadDocument {
  const { id, storedFields } = options;
  const reach = catalog.readTarget(options.index);
  const { index } = reach;
  const shard = index.shards[index.locate(id, routingThrough(reach, options.routing || undefined))];
  const doc = shard.find(id);
  if (doc < 0) return { _index: index.name, _id: id, found: false };
  const { version, seqNo, routing, source } = shard.document(doc);
  if (options.version !== undefined && options.version !== version) {
    throw versionConflict(index, id, `it is at version ${version}, and not ${options.version}`);
  }
  const wanted = options.source ?? ((storedFields?.includes("_source") ?? true) && WHOLE_SOURCE);
  const readsStore = wanted !== false || storedFields !== undefined;
  // The real server stops reading a routed document before it comes to `_ignored`.
  const readsToEnd = storedFields !== undefined || (readsStore && routing === undefined);
  const showsIgnored = conventions().getsIgnoredUnasked
    ? readsToEnd
    : storedFields?.includes("_ignored");
  const ignored = showsIgnored ? ignoredFields(shard, doc) : undefined;
  return {
    _index: index.name,
    _id: id,
    _version: version,
    _seq_no: seqNo,
    _primary_term: PRIMARY_TERM,
    _routing: readsStore ? routing : undefined,
    _ignored: ignored,
    found: true,
    _source: chosenSource(
      index.mapping.visibleSource(source),
      wanted && hidingVectors(wanted, index.mapping),
    ),
    fields: storedFields && readStoredFields(index, source, storedFields),
  };
}

export function chosenSource(
  source: string | undefined,
  wanted: SourceOption,
): RawJson | JsonObject | undefined {
  if (source === undefined || !wanted) return undefined;
  const isWhole = wanted.includes.length + wanted.excludes.length === 0;
  return isWhole ? new RawJson(source) : filterSource(parseSource(source), wanted);
}

function readStoredFields(
  { mapping }: LiveIndex,
  source: string,
  names: readonly string[],
): Map<string, Json[]> | undefined {
  const fields = new Map<string, Json[]>();
  const parsed = parseSource(source);
  for (const name of names) {
    if (mapping.object(name)) throw illegalArgument(`[${name}] is an object, and is never stored`);
    const field = mapping.field(name);
    const values = field?.name === name ? storedValues(field, parsed) : [];
    if (values.length > 0) fields.set(name, values);
  }
  return fields.size > 0 ? fields : undefined;
}
