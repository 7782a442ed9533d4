import { Fault, illegalArgument } from "../../errors";
import { JsonObject } from "../../json";
import { kinds, optional, type ValueKind } from "../../parameters";
import { parseQuery } from "../../queries";
import type { SearchShard } from "../../shards/search-shard";
import { renderedJson, templateSourceKind } from "../../templates/rendered-json";

export interface Collate {
  /** Whether a phrase that matches nothing is marked, and not left out. */
  readonly prune: boolean;
  matches(shard: SearchShard, suggestion: string): boolean;
}

const templateKind = kinds.objectOf(
  {
    source: optional(templateSourceKind, "A query, with `{{suggestion}}` where the phrase goes."),
    inline: optional(templateSourceKind, "Deprecated: use `source`."),
    id: optional(kinds.string, "The id of a stored template."),
    lang: optional(kinds.choice("mustache"), "The template's language.", "mustache"),
    params: optional(kinds.object, "Has no effect here: give `params` beside `query`."),
    options: optional(kinds.object, "Has no effect here."),
  },
  { errorType: Fault.badMember },
);

const PARAMETERS = {
  query: optional(
    {
      shape: templateKind.shape,
      read: (value, reading) =>
        templateKind.read(
          typeof value === "string" ? JsonObject.of({ source: value }) : value,
          reading,
        ),
    } satisfies typeof templateKind,
    "The template of a query that each phrase must match.",
  ),
  params: optional(kinds.object, "More values for the template."),
  prune: optional(
    kinds.boolean,
    "Keep every phrase, and say in `collate_match` if it matched.",
    false,
  ),
};

export const collateKind: ValueKind<Collate | undefined> = kinds.refine(
  kinds.objectOf(PARAMETERS),
  ({ query, params, prune }, { place }) => {
    if (!query) return undefined;
    const { id, source = query.inline } = query;
    if (id === undefined && source === undefined) {
      throw illegalArgument("The [query] of [collate] needs a [source] or an [id]", { place });
    }
    return {
      prune,
      matches(shard, suggestion) {
        const { catalog, syntax } = shard.environment;
        const values = new JsonObject(params).set("suggestion", suggestion);
        const parsed = parseQuery(renderedJson({ id, source, params: values }, catalog), syntax);
        return shard.filter(parsed, shard.newContext()).matches().size > 0;
      },
    };
  },
);
