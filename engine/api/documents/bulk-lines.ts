import { badRequest, didYouMean, EngineError, Fault, illegalArgument } from "../../errors";
import { isScalar, type Json, JsonObject, parseJson } from "../../json";
import type { Notes } from "../../old-syntax";
import { refusalOf, rulesFor } from "../../parameters";
import { checkInterrupt } from "../../runtime";
import type { ApiRequest } from "../route";
import { sourceFromUrl, type SourceOption, sourceOption } from "../source-option";
import { readUpdate, type Update } from "./update";
import {
  checkWrite,
  invalidRequest,
  toVersionType,
  type WriteAction,
  type WriteOptions,
} from "./write-options";

const ACTIONS: readonly WriteAction[] = ["index", "create", "update", "delete"];

const METADATA_KEYS = new Set(
  `_index _id routing op_type opType version version_type if_seq_no if_primary_term
  retry_on_conflict pipeline require_alias _source`.split(/\s+/),
);

/** The usual action line, which needs no JSON parser: at most an index and a short, plain id. */
const PLAIN_ACTION =
  /\{"index":\{(?:"_index":"([\w.-]+)"(?:,(?=")|(?=\})))?(?:"_id":(?:"([\w.-]{1,100})"|([1-9]\d{0,14})))?\}\}\n/y;

/** An action, and where the line after it lies in the body. */
export interface BulkItem {
  readonly options: WriteOptions;
  readonly start: number;
  readonly end: number;
  readonly update?: Update;
}

/** What the path and the URL give to actions that do not say. */
type Defaults = Pick<WriteOptions, "index" | "routing" | "requiresAlias" | "pipeline">;

interface Action {
  readonly options: WriteOptions;
  readonly source?: SourceOption;
}

/** Reads every action line before anything is written: one bad line refuses the whole request. */
export function readBulkItems({ text, path, url, oldSyntax }: ApiRequest): BulkItem[] {
  if (!text) throw badRequest(Fault.unreadable, "The request needs a body: lines of JSON");
  if (!text.endsWith("\n")) {
    throw illegalArgument("A bulk request must end with a line break", {
      place: { offset: text.length },
    });
  }
  const defaults = {
    index: path.index ?? "",
    routing: url.string("routing") || undefined,
    requiresAlias: url.boolean("require_alias"),
    pipeline: url.string("pipeline"),
  };
  const items: BulkItem[] = [];
  for (let offset = 0; offset < text.length;) {
    if (items.length % 4096 === 0) checkInterrupt();
    const lineStart = offset;
    const lineEnd = text.indexOf("\n", offset);
    offset = lineEnd + 1;
    if (text[lineStart] !== "{" && !text.slice(lineStart, lineEnd).trim()) continue;
    try {
      const { options, source } =
        readPlainAction(text, lineStart, defaults) ??
        readAction(parseJson(text, lineStart, lineEnd), defaults, oldSyntax);
      const { action } = options;
      const start = offset;
      if (action !== "delete") {
        // The real server drops a last action that has no line after it.
        if (offset === text.length) break;
        offset = text.indexOf("\n", start) + 1;
      }
      const end = offset - (text[offset - 2] === "\r" ? 2 : 1);

      const update =
        action === "update"
          ? readUpdate(parseJson(text, start, end), options, source ?? sourceFromUrl(url))
          : undefined;
      items.push({ options, start, end, update });
    } catch (error) {
      throw error instanceof EngineError ? error.at({ offset: lineStart }) : error;
    }
  }
  if (items.length === 0) throw invalidRequest("The bulk request has no complete action");
  const filled = new Set<string>();
  for (const { options } of items) if (options.action !== "delete") filled.add(options.index);
  return items.map((item) =>
    item.options.action === "delete" && filled.has(item.options.index)
      ? { ...item, options: { ...item.options, createsIndex: true } }
      : item,
  );
}

function readPlainAction(text: string, offset: number, defaults: Defaults): Action | undefined {
  PLAIN_ACTION.lastIndex = offset;
  const match = PLAIN_ACTION.exec(text);
  const index = match?.[1] ?? defaults.index;
  if (!match || !index) return undefined;
  const { routing, requiresAlias, pipeline } = defaults;
  return {
    options: { action: "index", index, id: match[2] ?? match[3], routing, requiresAlias, pipeline },
  };
}

function readAction(line: Json, defaults: Defaults, oldSyntax: Notes | undefined): Action {
  const [name, given = null]: [string?, Json?] = (line instanceof JsonObject && [...line][0]) || [];
  const metadata = oldSyntax?.dropType(given, "_type") ?? given;
  const action = ACTIONS.find((each) => each === name);
  if (action && metadata instanceof JsonObject) {
    return { options: readOptions(action, metadata, defaults), source: sourceOf(metadata) };
  }
  throw illegalArgument(`This line must be an action: one of [${ACTIONS}], holding an object`, {
    hint: 'Each document takes two lines: an action such as `{"index": {}}`, then the document.',
  });
}

function readOptions(given: WriteAction, metadata: JsonObject, defaults: Defaults): WriteOptions {
  for (const [key, value] of metadata) {
    if (value === null || key === "_source" || (METADATA_KEYS.has(key) && isScalar(value)))
      continue;
    const place = { object: metadata, key };
    const refusal = refusalOf(rulesFor("bulk action"), key, given, place);
    throw illegalArgument(`An action cannot hold this [${key}]`, {
      place,
      hint: METADATA_KEYS.has(key)
        ? "Give a single value."
        : (refusal ?? didYouMean(key, METADATA_KEYS)),
    });
  }
  const opType = textOf(metadata, "op_type") ?? textOf(metadata, "opType");
  const action = given === "index" && opType === "create" ? opType : given;
  const requiresAlias = textOf(metadata, "require_alias");
  return checkWrite({
    action,
    index: textOf(metadata, "_index") ?? defaults.index,
    id: textOf(metadata, "_id"),
    routing: (textOf(metadata, "routing") ?? defaults.routing) || undefined,
    requiresAlias: requiresAlias === undefined ? defaults.requiresAlias : requiresAlias === "true",
    pipeline: textOf(metadata, "pipeline") ?? defaults.pipeline,
    mustBeNew: action === "create",
    version: integerOf(metadata, "version"),
    versionType: toVersionType(textOf(metadata, "version_type")),
    ifSeqNo: integerOf(metadata, "if_seq_no"),
    ifPrimaryTerm: integerOf(metadata, "if_primary_term"),
  });
}

function sourceOf(object: JsonObject): SourceOption | undefined {
  const [key, value] = ["_source", object.get("_source")] as const;
  if (value === undefined || value === null) return undefined;
  const place = { object, key };
  return sourceOption.read(value, { owner: "update", key, place, errorType: Fault.malformed });
}

function textOf(metadata: JsonObject, key: string): string | undefined {
  return metadata.get(key)?.toString();
}

function integerOf(metadata: JsonObject, key: string): number | undefined {
  const text = textOf(metadata, key);
  if (text === undefined) return undefined;
  if (text.trim() && Number.isFinite(Number(text))) return Math.trunc(Number(text));
  throw illegalArgument(`[${key}] must be a whole number, but is [${text}]`);
}
