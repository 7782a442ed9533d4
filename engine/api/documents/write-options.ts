import { badRequest, EngineError, Fault, illegalArgument, unsupported } from "../../errors";
import type { LiveIndex } from "../../indices/live-index";
import { indexNotFound } from "../../indices/names";
import type { Reach } from "../../indices/resolve";
import { PRIMARY_TERM, type WriteConditions, type Written } from "../../indices/writes";
import { printJson, RawJson } from "../../json";
import { conventions } from "../../runtime";
import type { ApiReply, ApiRequest } from "../route";
import type { UrlParameters } from "../url-parameters";
import { createIndexForWrite } from "../indices/new-index";

export const MAX_ID_BYTES = 512;

export const WRITE_PARAMETERS: readonly string[] = [
  "routing",
  "refresh",
  "timeout",
  "wait_for_active_shards",
];

export const CONDITION_PARAMETERS: readonly string[] = [
  "version",
  "version_type",
  "if_seq_no",
  "if_primary_term",
];

const VERSION_TYPES = ["internal", "external", "external_gt", "external_gte"] as const;

export type WriteAction = "index" | "create" | "update" | "delete";

/** One write, as a URL or a bulk action line describes it. */
export interface WriteOptions extends WriteConditions {
  readonly action: WriteAction;
  readonly index: string;
  readonly id?: string;
  readonly routing?: string;
  readonly requiresAlias?: boolean;
  readonly pipeline?: string;
  /** Whether even a delete creates a missing index, as when the same bulk request fills it. */
  readonly createsIndex?: boolean;
}

export function invalidRequest(reason: string): EngineError {
  return badRequest(Fault.invalidRequest, reason);
}

export function toVersionType(name: string | undefined): WriteConditions["versionType"] {
  const found = VERSION_TYPES.find((each) => each === name);
  if (found || name === undefined) return found;
  throw illegalArgument(`[version_type] must be one of [${VERSION_TYPES}], but is [${name}]`);
}

export function writeOptionsFromUrl({ path, url }: ApiRequest, action: WriteAction): WriteOptions {
  return checkWrite({
    action,
    index: path.index ?? "",
    id: path.id,
    routing: url.string("routing") || undefined,
    requiresAlias: url.boolean("require_alias"),
    pipeline: url.string("pipeline"),
    mustBeNew: action === "create",
    version: url.integer("version"),
    versionType: toVersionType(url.string("version_type")),
    ifSeqNo: url.integer("if_seq_no"),
    ifPrimaryTerm: url.integer("if_primary_term"),
  });
}

export function checkWrite(options: WriteOptions): WriteOptions {
  const { version = 0, ifSeqNo = 0, ifPrimaryTerm = 0 } = options;
  if (ifSeqNo < 0 || ifPrimaryTerm < 0) {
    throw illegalArgument("[if_seq_no] and [if_primary_term] cannot be negative");
  }
  if (version > Number.MAX_SAFE_INTEGER) throw unsupported("versions above 2^53");
  const problem = findProblem(options);
  if (problem) throw invalidRequest(problem);
  return options;
}

function findProblem(options: WriteOptions): string | undefined {
  const { action, id, version, versionType = "internal", ifSeqNo, ifPrimaryTerm } = options;
  const isExternal = versionType !== "internal";
  if (!options.index) return "The index is missing";
  if (!id && (action === "update" || action === "delete")) return `To ${action}, give an id`;
  if (id && id.length > MAX_ID_BYTES / 3 && new TextEncoder().encode(id).length > MAX_ID_BYTES) {
    return `The id is over the limit of ${MAX_ID_BYTES} bytes`;
  }
  if (!isExternal && version === undefined && ifSeqNo === undefined && !ifPrimaryTerm) return;
  if (action === "create" || id === undefined) return "A new document has no version to check";
  if (isExternal ? action === "update" || ifSeqNo !== undefined : version !== undefined) {
    return "Use [if_seq_no] and [if_primary_term] alone, or else [version] with an external type";
  }
  if (isExternal)
    return (version ?? -1) < 0 ? "An external [version] must be 0 or more" : undefined;
  const isPair = ifSeqNo !== undefined && ifPrimaryTerm;
  return isPair ? undefined : "[if_seq_no] and [if_primary_term] go together";
}

/** Whether the answer says `forced_refresh`. Writes are searchable at once either way. */
export function forcesRefresh(url: UrlParameters): boolean {
  return url.string("refresh") !== "wait_for" && (url.boolean("refresh") ?? false);
}

/** An alias's own routing stands in for the request's, and must not disagree with it. */
export function routingThrough({ name, alias }: Reach, given?: string): string | undefined {
  const own = alias?.index_routing;
  if (own === undefined || given === undefined || own === given) return own ?? given;
  throw illegalArgument(`The alias [${name}] has the routing [${own}], and not [${given}]`);
}

/** Where a write goes. A missing index is created, unless the write only deletes. */
export function writeTarget(
  request: ApiRequest,
  options: WriteOptions,
): { index: LiveIndex; routing?: string } {
  const { catalog } = request;
  const name = options.index;
  const reach = catalog.writeTarget(name);
  if (options.requiresAlias && !reach?.alias && options.action !== "delete") {
    const reason = `[require_alias] is set, and [${name}] is not an alias`;
    throw new EngineError(404, Fault.missingIndex, reason, { members: { index: name } });
  }
  if (reach?.index.dataStream) checkStreamWrite(reach, options);
  if (reach) return { index: reach.index, routing: routingThrough(reach, options.routing) };
  const isExternal = options.versionType?.startsWith("external");
  if (options.action === "delete" && !isExternal && !options.createsIndex) {
    const names = catalog.allIndices().map((index) => index.name);
    throw indexNotFound(name, names);
  }
  const index = createIndexForWrite(request, name);
  if (index.dataStream) checkStreamWrite({ name, index, isDataStream: true }, options);
  return { index, routing: options.routing };
}

/** A data stream only takes new documents, and only under its own name. */
function checkStreamWrite({ name, index, isDataStream }: Reach, options: WriteOptions): void {
  const { action, routing, ifSeqNo } = options;
  if (!isDataStream) {
    if (action === "update" || action === "delete" || ifSeqNo !== undefined) return;
    throw illegalArgument(
      `[${name}] backs a data stream, so it takes no new documents by its own name`,
      {
        hint: `Write to \`${index.dataStream?.name}\`, or give \`if_seq_no\` and \`if_primary_term\`.`,
      },
    );
  }
  if (action !== "create") {
    throw illegalArgument(`The data stream [${name}] takes only writes that create a document`, {
      hint: "Use `POST /_doc`, `_create`, or the `create` action of `_bulk`.",
    });
  }
  if (routing !== undefined && !index.dataStream?.takesRouting)
    throw illegalArgument(`The data stream [${name}] takes no [routing]`);
}

export function statusOf({ result }: Written): number {
  return result === "created" ? 201 : result === "not_found" ? 404 : 200;
}

/** The members of a write's answer, as JSON text without braces: a bulk has very many. */
export function printWritten(written: Written, isRefreshed: boolean): string {
  const { index, id, version, seqNo, result, get } = written;
  const isNoop = result === "noop";
  const copies = isNoop || !index.settings ? 0 : 1 + index.settings.integer("number_of_replicas");
  return (
    `"_index":${JSON.stringify(index.name)},"_id":${JSON.stringify(id)},"_version":${version},` +
    `"result":"${result}",${isRefreshed ? '"forced_refresh":true,' : ""}` +
    `"_shards":{"total":${copies},"successful":${isNoop ? 0 : 1},"failed":0}` +
    (seqNo < 0 ? "" : `,"_seq_no":${seqNo},"_primary_term":${PRIMARY_TERM}`) +
    (get ? `,"get":${printJson(get)}` : "")
  );
}

export function writeReply(written: Written, isRefreshed: boolean): ApiReply {
  return {
    status: statusOf(written),
    body: new RawJson(`{${printWritten(written, isRefreshed && written.result !== "noop")}}`),
  };
}

const LONG_LIST = /\[(?:\s*-?\d[\d.eE+-]*\s*,){127}/;

/** A document needs only what its mapping has loaded, unless a list in it may become a vector. */
export function documentCues(text: string): string {
  return conventions().dynamicVectorLengths[0] < Infinity && LONG_LIST.test(text)
    ? '"dense_vector"'
    : "";
}
