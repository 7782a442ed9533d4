import { badRequest, EngineError, Fault, illegalArgument } from "../../../errors";
import { isNumber, type Json, jsonFloat, JsonObject, parseJson, printJson } from "../../../json";
import { extractPath, filterSource } from "../../../mapping/source-filter";
import { kinds, modelParameter, optional, required } from "../../../parameters";
import { Regex } from "../../../patterns/java/regex";
import {
  CONTEXT_PREFIX,
  defineProcessor,
  type Found,
  originalSizeKey,
  type ProcessorType,
  type ResponseStep,
} from "./processor";

const FIELD = required(kinds.string, "A key at the top of `_source`, or one of a hit's `fields`.");
const TARGET = optional(kinds.string, "Where the result goes. Default: `field` itself.");

/** Copies of a hit's `_source` and `fields`. */
interface Parts {
  readonly source: JsonObject | undefined;
  readonly fields: Map<string, Json[]>;
}

function partsOf({ answer }: Found): Parts {
  const copy = (value: unknown): JsonObject | undefined =>
    value === undefined ? undefined : (parseJson(printJson(value)) as JsonObject);
  return {
    source: copy(answer._source),
    fields: new Map(copy(answer.fields) as Map<string, Json[]> | undefined),
  };
}

function edited(found: Found, edit: (parts: Parts) => void): Found {
  const parts = partsOf(found);
  edit(parts);
  const fields = parts.fields.size > 0 ? parts.fields : undefined;
  return { ...found, answer: { ...found.answer, _source: parts.source, fields } };
}

function badState(reason: string): EngineError {
  return new EngineError(500, Fault.badState, reason);
}

/** As Java splits a string. */
function splitAt(pattern: Regex, text: string, keepsTrailing: boolean): string[] {
  const pieces: string[] = [];
  let start = 0;
  for (const match of pattern.matches(text)) {
    if (match[1] > 0) pieces.push(text.slice(start, match[0]));
    start = match[1];
  }
  pieces.push(text.slice(start));
  while (!keepsTrailing && start > 0 && pieces.at(-1) === "") pieces.pop();
  return pieces;
}

function sorted(values: readonly Json[], field: string, sign: number): Json[] {
  const kind = (value: Json): string => (isNumber(value) ? "number" : typeof value);
  if (values.some((value) => kind(value) === "object" || kind(value) !== kind(values[0])))
    throw illegalArgument(`The values of [${field}] cannot be compared with each other`);
  const key = (value: Json): number | string => (isNumber(value) ? Number(value) : String(value));
  return values.toSorted(
    (left, right) => sign * (key(left) < key(right) ? -1 : key(left) > key(right) ? 1 : 0),
  );
}

export const RESPONSE_PROCESSORS: Readonly<Record<string, ProcessorType<ResponseStep>>> = {
  rename_field: defineProcessor(
    "Renames a field in each hit.",
    {
      field: FIELD,
      target_field: required(kinds.string, "Its new name."),
      ignore_missing: optional(kinds.boolean, "Whether hits may lack it.", false),
    },
    ({ field, target_field: target, ignore_missing }): ResponseStep =>
      (hits) => {
        // The real server objects only until it has seen the field once.
        let isSeen = ignore_missing;
        return hits.map((found) =>
          edited(found, ({ source, fields }) => {
            for (const part of [source, fields as Map<string, Json>]) {
              const value = part?.get(field);
              if (value === undefined) continue;
              part!.delete(field);
              part!.set(target, value);
              isSeen = true;
            }
            if (!isSeen)
              throw illegalArgument(`The hit [${found.answer._id}] has no field [${field}]`);
          }),
        );
      },
  ),

  split: defineProcessor(
    "Cuts a string in each hit into a list.",
    {
      field: FIELD,
      separator: required(kinds.string, "A regular expression for where to cut."),
      preserve_trailing: optional(kinds.boolean, "Keeps empty strings at the end.", false),
      target_field: TARGET,
    },
    ({ field, separator, preserve_trailing, target_field: target = field }): ResponseStep =>
      (hits) => {
        const pattern = new Regex(separator);
        const split = (text: string): string[] => splitAt(pattern, text, preserve_trailing);
        return hits.map((found) =>
          edited(found, ({ source, fields }) => {
            const [own, fetched] = [source?.get(field), fields.get(field)?.[0]];
            if (typeof own === "string") source!.set(target, split(own));
            if (typeof fetched === "string") fields.set(target, split(fetched));
            else if (fetched !== undefined)
              throw illegalArgument(`[${field}] is no string, and cannot be split`);
          }),
        );
      },
  ),

  sort: defineProcessor(
    "Sorts a list in each hit.",
    {
      field: FIELD,
      order: optional(kinds.choice("asc", "desc"), "The direction.", "asc"),
      target_field: TARGET,
    },
    ({ field, order, target_field: target = field }): ResponseStep =>
      (hits) =>
        hits.map((found) =>
          edited(found, ({ source, fields }) => {
            for (const part of [source, fields as Map<string, Json>]) {
              const values = part?.get(field);
              if (Array.isArray(values))
                part!.set(target, sorted(values, field, order === "asc" ? 1 : -1));
            }
          }),
        ),
  ),

  collapse: defineProcessor(
    "Keeps only the first hit for each value of a field.",
    { field: FIELD, context_prefix: CONTEXT_PREFIX },
    ({ field }): ResponseStep =>
      (hits, { collapse }) => {
        if (collapse) throw badState(`The hits are already collapsed on [${collapse.field}]`);
        const seen = new Set<string>();
        return hits.filter((found) => {
          const { source, fields } = partsOf(found);
          const [value = source?.get(field), second] = fields.get(field) ?? [];
          if (second !== undefined)
            throw badState(`The hit [${found.answer._id}] has several values in [${field}]`);
          const key = typeof value === "string" ? value : printJson(value);
          return !seen.has(key) && seen.add(key);
        });
      },
  ),

  truncate_hits: defineProcessor(
    "Drops the hits past a number, as after `oversample`.",
    {
      target_size: optional(
        kinds.integer,
        "How many to keep. Default: the `size` before `oversample`.",
      ),
      context_prefix: CONTEXT_PREFIX,
    },
    ({ target_size: size, context_prefix }): ResponseStep => {
      if ((size ?? 0) < 0) throw badRequest(Fault.unreadable, "[target_size] cannot be negative");
      return (hits, _, { notes }) => {
        const kept = size ?? notes.get(originalSizeKey(context_prefix));
        if (isNumber(kept)) return hits.slice(0, Number(kept));
        throw badState("[truncate_hits] needs [target_size], or an [oversample] before it");
      };
    },
  ),

  rerank: defineProcessor(
    "Orders the hits by a number in their `_source`, which becomes their score.",
    {
      ml_opensearch: modelParameter,
      context: optional(kinds.object, "The fields that a model reads."),
      by_field: required(
        kinds.objectOf({
          target_field: required(kinds.string, "The number, by its dotted path."),
          remove_target_field: optional(kinds.boolean, "Takes it out of `_source`.", false),
          keep_previous_score: optional(
            kinds.boolean,
            "Adds `previous_score` to `_source`.",
            false,
          ),
        }),
        "Which number to order by.",
      ),
    },
    ({
      by_field: { target_field: path, remove_target_field, keep_previous_score },
    }): ResponseStep =>
      (hits) =>
        hits
          .map((found): Found => {
            let source = partsOf(found).source ?? new JsonObject();
            const value = extractPath(source, path);
            const score = Math.fround(
              isNumber(value) || typeof value === "string" ? Number(value) : NaN,
            );
            if (Number.isNaN(score))
              throw illegalArgument(`The hit [${found.answer._id}] has no number at [${path}]`);
            if (remove_target_field)
              source = filterSource(source, { includes: [], excludes: [path] });
            if (keep_previous_score) source.set("previous_score", jsonFloat(found.hit.score));
            return {
              hit: { ...found.hit, score },
              answer: { ...found.answer, _score: jsonFloat(score), _source: source },
            };
          })
          .sort((left, right) => right.hit.score - left.hit.score),
  ),

  hybrid_score_explanation: defineProcessor(
    "Makes `explain` show how a `hybrid` query's scores were normalized and combined.",
    {},
    // The fusion explains itself, once it knows that this is in the pipeline.
    (): ResponseStep => (hits) => hits,
  ),
};
