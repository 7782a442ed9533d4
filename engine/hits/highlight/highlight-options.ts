import { Fault, illegalArgument, parsingError } from "../../errors";
import type { JsonObject } from "../../json";
import { kinds, optional, type Reading, type ValueKind, type Values } from "../../parameters";
import { subQuery } from "../../queries";
import { reportingAs } from "../../queries/failures";

const TABLE_ERROR = Fault.badMember;
const STYLED_TAGS = Array.from({ length: 10 }, (_, at) => `<em class="hlt${at + 1}">`);
const tags = kinds.refine(kinds.oneOrMany(kinds.string), (list) => {
  if (list.length > 0) return list;
  throw illegalArgument("A list of tags cannot be empty");
});

/** Given for all fields, for one, or both. No defaults here, so that a field's can fall back. */
const SHARED = {
  type: optional(
    { ...kinds.string, shape: { kind: "choice", choices: ["unified", "plain", "fvh"] } },
    "The highlighter: `unified` by default.",
  ),
  pre_tags: optional(tags, "What goes before a matched word: `<em>` by default."),
  post_tags: optional(tags, "What goes after it."),
  fragment_size: optional(
    kinds.integer,
    "About how many characters a passage has: 100 by default.",
  ),
  number_of_fragments: optional(
    kinds.integer,
    "The most passages: 5 by default, or 0 for the whole.",
  ),
  no_match_size: optional(kinds.integer, "How much of the start to return when nothing matches."),
  order: optional(kinds.string, "`score` puts the best passage first."),
  require_field_match: optional(kinds.boolean, "If false, marks words sought in other fields too."),
  highlight_query: optional(subQuery(), "Marks this query's words instead of the search's."),
  boundary_scanner: optional(
    kinds.choice("sentence", "word", "chars"),
    "Where passages may be cut.",
  ),
  boundary_scanner_locale: optional(kinds.string, "The language in which boundaries are found."),
  fragmenter: optional(kinds.string, "How `plain` cuts passages: `span` or `simple`."),
  max_analyzer_offset: optional(kinds.integer, "Marks nothing that starts past this character."),
  max_analyzed_offset: optional(kinds.integer, "Marks nothing that starts past this character."),
  force_source: optional(kinds.boolean, "Reads the text from the source even if it is stored."),
  boundary_chars: optional(kinds.string, "The characters at which `fvh` cuts."),
  boundary_max_scan: optional(kinds.integer, "How far `fvh` looks for one: 20 by default."),
  phrase_limit: optional(kinds.integer, "The most matches that `fvh` weighs: 256 by default."),
  highlight_filter: optional(kinds.boolean, "Has no effect."),
  options: optional(kinds.object, "Options for a plugin's highlighter."),
};

export type HighlightSettings = Values<typeof SHARED> & {
  readonly fragment_offset?: number;
  readonly matched_fields?: readonly string[];
};

export interface HighlightOptions {
  /** Each with the shared settings filled in. */
  readonly fields: readonly { readonly pattern: string; readonly settings: HighlightSettings }[];
  readonly escapesHtml: boolean;
}

const fieldKind = kinds.objectOf(
  {
    ...SHARED,
    fragment_offset: optional(
      kinds.integer,
      "The margin that `fvh` leaves before a match: 6 by default.",
    ),
    matched_fields: optional(
      kinds.oneOrMany(kinds.fieldName("text")),
      "Also marks what matches in these fields, which hold the same text.",
    ),
  },
  { feature: "highlight field" },
);

const fieldsKind = kinds.refine(
  kinds.oneOrMany(kinds.object),
  (objects: JsonObject[], reading: Reading) =>
    objects.flatMap((object) =>
      Array.from(object, ([key, value]) => ({
        pattern: key,
        settings: fieldKind.read(value, { ...reading, key, place: { object, key } }),
      })),
    ),
);

const tableKind = kinds.objectOf(
  {
    fields: optional(fieldsKind, "The fields to highlight, each with any settings of its own.", []),
    ...SHARED,
    encoder: optional(kinds.string, "`html` escapes the text around the tags."),
    tags_schema: optional(kinds.choice("default", "styled"), "`styled` gives the tags a class."),
  },
  { errorType: TABLE_ERROR },
);

export const highlightKind: ValueKind<HighlightOptions> = {
  shape: tableKind.shape,
  read(value, reading) {
    kinds.object.read(value, reading);
    const { fields, encoder, tags_schema, ...shared } = reportingAs(
      TABLE_ERROR,
      reading.place,
      () => tableKind.read(value, reading),
    );
    if (
      [shared, ...fields.map(({ settings }) => settings)].some(
        (own) => own.pre_tags && !own.post_tags,
      )
    ) {
      throw parsingError("[pre_tags] needs [post_tags] beside it", { place: reading.place });
    }
    const styled = tags_schema === "styled" ? { pre_tags: STYLED_TAGS } : {};
    return {
      escapesHtml: encoder === "html",
      fields: fields.map(({ pattern, settings }) => ({
        pattern,
        settings: { ...shared, ...styled, ...given(shared), ...given(settings) },
      })),
    };
  },
};

function given(settings: HighlightSettings): Partial<HighlightSettings> {
  // -1 asks for the index's own limit.
  const { max_analyzed_offset: asked, max_analyzer_offset: other } = settings;
  const offset = asked === -1 ? undefined : (asked ?? other);
  const all = { ...settings, max_analyzer_offset: offset };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
}
