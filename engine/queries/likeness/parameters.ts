import { badRequest, Fault } from "../../errors";
import { JsonObject } from "../../json";
import {
  kinds,
  notSupported,
  optional,
  required,
  type ValueKind,
  type Values,
} from "../../parameters";
import { ANALYZER } from "../text/parameters";

const ITEM_PARAMETERS = {
  _index: optional(kinds.indexName, "The document's index. Default: the one being searched."),
  _id: optional(kinds.string, "The document's id."),
  doc: optional(kinds.object, "A document given here, instead of an id."),
  fields: optional(kinds.listOf(kinds.fieldName()), "The fields to take its terms from."),
  per_field_analyzer: optional(kinds.object, "Analyzers to use on it, by field."),
  routing: optional(kinds.string, "The document's routing value."),
  version: notSupported,
  version_type: notSupported,
};

export type LikedDocument = Values<typeof ITEM_PARAMETERS>;

const documentKind = kinds.objectOf(ITEM_PARAMETERS, { errorType: Fault.unreadable });

const exampleKind: ValueKind<string | LikedDocument> = {
  shape: documentKind.shape,
  read(value, reading) {
    if (!(value instanceof JsonObject)) return kinds.string.read(value, reading);
    const item = documentKind.read(value, reading);
    if ((item._id === undefined) !== (item.doc === undefined)) return item;
    const reason = `A document in [${reading.key}] needs either [_id] or [doc]`;
    throw badRequest(Fault.unreadable, reason, { place: { object: value } });
  },
};

export const LIKENESS_PARAMETERS = {
  like: required(kinds.oneOrMany(exampleKind), "Texts or documents to find the likes of."),
  unlike: optional(
    kinds.oneOrMany(exampleKind),
    "Texts or documents whose terms to leave out.",
    [],
  ),
  fields: optional(kinds.listOf(kinds.fieldName("text", "keyword")), "The fields to compare."),
  max_query_terms: optional(kinds.atLeast(1, kinds.integer), "How many terms to search for.", 25),
  min_term_freq: optional(kinds.integer, "Skips terms that the example has fewer times.", 2),
  min_doc_freq: optional(kinds.integer, "Skips terms that fewer documents have.", 5),
  max_doc_freq: optional(kinds.integer, "Skips terms that more documents have."),
  min_word_length: optional(kinds.integer, "Skips shorter terms.", 0),
  max_word_length: optional(kinds.integer, "Skips longer terms. 0 means no limit.", 0),
  stop_words: optional(kinds.listOf(kinds.string), "Terms to skip.", []),
  analyzer: ANALYZER,
  minimum_should_match: optional(kinds.string, "How many of the chosen terms must match.", "30%"),
  boost_terms: optional(kinds.float, "Boosts each term by how telling it is, times this.", 0),
  include: optional(kinds.boolean, "Lets the example documents themselves match.", false),
  fail_on_unsupported_field: optional(
    kinds.boolean,
    "Fails on a field that is not text or keyword, rather than skipping it.",
    true,
  ),
} as const;

export type LikenessValues = Values<typeof LIKENESS_PARAMETERS>;
