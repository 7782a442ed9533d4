import { badValue, distinctScores, errorType, hits, ids, scores, total, varying } from "./readers";

export const SURPRISES = {
  "the-filter-that-adds-hits": [
    ["with a score of 0", 2, (answer) => [ids(answer), scores(answer)[1]], [["1", "2"], 0]],
    ["Only the cat", 3, ids, ["1"]],
  ],
  "the-blue-pen": [
    ["It finds order 1", 1, ids, ["1"]],
    ["Only the second", 2, ids, ["2"]],
  ],
  "half-a-second-late": [
    ["and the event is found", 1, total, 1, [":00Z", ":00.000Z"]],
    ["to say what you mean", 3, total, 1, ['"gte"', '"format": "dd/MM/yyyy", "gte"']],
  ],
  "the-value-that-does-not-exist": [
    ["One. A value longer", 1, ids, ["1"]],
    [
      "names the field under `_ignored`",
      1,
      (answer) => hits(answer)[1]._ignored,
      varying(["label"], undefined, undefined),
      [/"exists": \{.*?\}/, '"match_all": {}'],
    ],
  ],
  "unequal-twins": [
    [
      "Document 8, by a wide margin",
      1,
      (answer) => [ids(answer), distinctScores(answer).length],
      [["8", "1", "2"], 2],
    ],
  ],
  "off-by-one": [
    ["The first, and rightly", 1, ids, ["1"]],
    ["It has a mapping now", 2, errorType, badValue],
    [
      "a repeated key is an error",
      3,
      errorType,
      varying("x_content_parse_exception", "json_parse_exception", "json_parse_exception"),
    ],
  ],
};
