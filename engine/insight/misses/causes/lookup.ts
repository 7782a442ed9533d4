import { closest } from "../../../errors";
import type { Index } from "../../../indices/contracts";
import { type Json, JsonObject, parseJson } from "../../../json";
import { lookUpTerms, type TermsLookup } from "../../../queries/types/term-level/terms-lookup";
import type { Change } from "../evidence/report";
import type { FailedClause, Suspicion } from "../evidence/failed-clause";
import { code } from "../evidence/wording";

const MAX_COMPARED_IDS = 2000;
const MAX_TRIED_PATHS = 8;

/** A terms lookup that finds no values, which is no error. */
export function emptyLookup(failed: FailedClause): Suspicion | undefined {
  const { query, body, source, clause } = failed;
  const json = failed.is("terms") && body.get(query.field!);
  if (!(json instanceof JsonObject) || clause.error) return;
  const lookup = query.values.values as TermsLookup;
  if (lookUpTerms(lookup, clause.context).length > 0) return;
  const { index, routing } = clause.context.catalog.single(lookup.index);
  const document = index.get(lookup.id, lookup.routing ?? routing?.[0]);
  const use = (key: string, value: string): Change => ({
    label: `Look up the ${key} ${code(value)}`,
    edits: source.set(json, key, value),
  });

  if (!document) {
    const meant = closest(lookup.id, someIds(index));
    return {
      type: "lookup_document",
      remedies: meant === undefined ? [] : [use("id", meant)],
      confirm: () =>
        `The lookup finds no document ${code(lookup.id)} in ${code(lookup.index)}, which is no error: it gives no terms to seek.`,
    };
  }
  const paths = pathsIn(parseJson(index.mapping.visibleSource(document.source) ?? "{}"));
  const likely = new Set([closest(lookup.path, paths) ?? [], paths].flat());
  return {
    type: "lookup_path",
    remedies: [...likely].slice(0, MAX_TRIED_PATHS).map((path) => use("path", path)),
    confirm: () =>
      `The lookup's document ${code(lookup.id)} has no values at ${code(lookup.path)}, so there are no terms to seek.`,
  };
}

function someIds({ shards }: Index): string[] {
  const share = Math.ceil(MAX_COMPARED_IDS / shards.length);
  return shards.flatMap((shard) =>
    Array.from(shard.liveRoots().subarray(0, share), (doc) => shard.id(doc)),
  );
}

function pathsIn(json: Json, path: string = ""): string[] {
  if (Array.isArray(json)) return [...new Set(json.flatMap((each) => pathsIn(each, path)))];
  if (!(json instanceof JsonObject)) return json === null ? [] : [path];
  return [...json].flatMap(([key, value]) => pathsIn(value, path ? `${path}.${key}` : key));
}
