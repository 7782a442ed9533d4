// The `fvh` highlighter, and queries that only some servers have.
import { letters, word, words } from "./catalogue";
import { integer, maybe, pick } from "./random";

const withVectors = { type: "text", term_vector: "with_positions_offsets" };

export const WITH_VECTORS = {
  body: { ...withVectors, fields: { simple: { ...withVectors, analyzer: "simple" } } },
};

export function vectorHighlight() {
  const query = pick([
    { match: { body: words(1, 3) } },
    { match_phrase: { body: { query: `${pick(["the", "and"])} ${word()}`, slop: integer(0, 2) } } },
    { prefix: { body: letters().slice(0, 3) } },
    { multi_match: { query: words(1, 2), fields: ["body", "body.simple"] } },
  ]);
  const body = {
    type: pick(["fvh", "fvh", "fvh", "unified"]),
    fragment_size: maybe(0.6, integer(18, 60)),
    number_of_fragments: maybe(0.5, integer(0, 3)),
    order: maybe(0.3, "score"),
    boundary_scanner: maybe(0.2, pick(["word", "sentence"])),
    boundary_max_scan: maybe(0.1, 3),
    no_match_size: maybe(0.2, 25),
    matched_fields: maybe(0.3, ["body", "body.simple"]),
    ...(query.match && maybe(0.4, { pre_tags: ["<a>", "<b>"], post_tags: ["</a>", "</b>"] })),
  };
  return { query, highlight: { fields: { body } } };
}

export function commonWords() {
  const shared = { query: words(1, 5), minimum_should_match: maybe(0.3, pick([2, "50%"])) };
  const cutoff = { ...shared, cutoff_frequency: pick([0.05, 0.2, 60]) };
  const operator = () => maybe(0.3, "and");
  const query = pick([
    {
      common: {
        title: { ...cutoff, low_freq_operator: operator(), high_freq_operator: operator() },
      },
    },
    { match: { title: { ...cutoff, operator: operator() } } },
    {
      combined_fields: {
        ...shared,
        fields: [pick(["title", "title^2"]), "body"],
        operator: operator(),
      },
    },
  ]);
  return { query };
}
